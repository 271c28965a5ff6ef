package turbodos.machine.debug;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.system.Resident;

/**
 * A slave at one moment. When its program has ended, registers and memory are as that left them.
 *
 * @param reason why it is stopped
 * @param stops how often it has stopped
 * @param registers empty until a program has been seen
 * @param call the call that it is in, or is stopped before
 */
public record DebugSnapshot(
        State state,
        String program,
        String reason,
        long stops,
        Map<Register, Integer> registers,
        ByteBuffer memory,
        Symbols symbols,
        List<StopPoint> points,
        List<TraceLine> trace,
        @Nullable TraceLine call) {
    /** {@code STOPPING} is a step or a pause that has yet to end, as while the program waits for a key. */
    public enum State {
        NO_PROGRAM,
        RUNNING,
        STOPPING,
        STOPPED
    }

    public int register(Register register) {
        return registers.getOrDefault(register, 0);
    }

    public int word(int address) {
        return (memory.get(address & 0xFFFF) & 0xFF) | (memory.get((address + 1) & 0xFFFF) & 0xFF) << 8;
    }

    /** The program's next instruction: PC, or within a system call the address that it returns to. */
    public int next() {
        return call != null && register(Register.PC) >= Resident.BASE
                ? word(register(Register.SP))
                : register(Register.PC);
    }

    /** A copy of the memory. */
    public byte[] bytes() {
        byte[] copy = new byte[memory.limit()];
        memory.get(0, copy);
        return copy;
    }

    public CodeListing listing() {
        return new CodeListing(bytes(), symbols, next());
    }

    public FcbView fcbAt(int address) {
        return FcbView.of("FCB at %04XH".formatted(address), FcbView.read(bytes(), address), false);
    }

    /** The value of a register's name, a symbol or hex digits. */
    public OptionalInt resolve(String text) {
        return Arrays.stream(Register.values())
                .filter(register -> register.title().equalsIgnoreCase(text.strip()))
                .findFirst()
                .map(register -> OptionalInt.of(register(register)))
                .orElseGet(() -> symbols.resolve(text));
    }

    public boolean breaksAt(int address) {
        return points.stream()
                .anyMatch(point -> point.kind() == StopPoint.Kind.BREAK
                        && symbols.resolve(point.where()).equals(OptionalInt.of(address)));
    }
}
