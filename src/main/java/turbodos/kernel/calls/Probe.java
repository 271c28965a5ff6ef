package turbodos.kernel.calls;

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

    /** Whether {@link #beforeInstruction} is wanted, which is slow. */
    boolean watchesInstructions();

    void beforeInstruction(Z80 cpu);

    /** The number is C, or for the BIOS the entry's place in its table. */
    void beforeCall(Z80 cpu, Entry entry, int number, int dma);

    void afterCall(Z80 cpu, Entry entry, int number);

    /** A file call that one of the system's commands has made. */
    void commandCall(FileFunction function, Fcb fcb, int result);
}
