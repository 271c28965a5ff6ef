package turbodos.kernel.calls;

import java.util.function.IntSupplier;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileFunction;
import turbodos.z80.Z80;

/** A debugger's view of a processor. It is called on the processor's own thread, and may wait there on its signals. */
public interface Probe {
    /** The three ways into the kernel. */
    enum Entry {
        CALL_5,
        CALL_50,
        BIOS
    }

    void programStarted(Z80 cpu);

    void programEnded();

    /** Whether it keeps the program stopped. For any thread. */
    boolean holding();

    /** Whether {@link #beforeInstruction} is wanted, which is slow. */
    boolean watchesInstructions();

    void beforeInstruction(Z80 cpu);

    /** Stands around a call, which {@code serve} carries out. The number is C, or for the BIOS the entry's place in its table. */
    void call(Z80 cpu, Entry entry, int number, Runnable serve);

    /** Stands around a file call that one of the system's commands makes, and returns its result. */
    int commandCall(FileFunction function, Fcb fcb, IntSupplier serve);

    /** The function that a number stands for under call 50H; FFH if none. */
    static int functionOfT(int number) {
        return CallTable.functionOfT(number);
    }
}
