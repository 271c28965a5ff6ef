package turbodos.z80.asm;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.function.Consumer;

/** The bytes of one pass, and the location counter. */
final class CodeImage {
    private static final int TOP = 0x10000;
    private static final int DEFAULT_ORIGIN = 0x100;

    private final byte[] memory = new byte[TOP];
    private final ByteArrayOutputStream recent = new ByteArrayOutputStream();
    private final Consumer<String> errors;
    private int next = DEFAULT_ORIGIN;
    private int low = TOP;
    private int high;
    /** How far the address that code runs at is from where it is stored. */
    private int phase;

    CodeImage(Consumer<String> errors) {
        this.errors = errors;
    }

    int here() {
        return (next + phase) & 0xFFFF;
    }

    void moveTo(int address) {
        next = (address - phase) & 0xFFFF;
    }

    void phase(int address) {
        phase = address - next;
    }

    void dephase() {
        phase = 0;
    }

    /** Takes 0 to 255, or a negative number down to -256. */
    void putByte(int value) {
        if (value > 0xFF && value < 0xFF00) {
            errors.accept(value + " does not fit in a byte");
        }
        put(value);
    }

    void putWord(int value) {
        put(value);
        put(value >> 8);
    }

    void put(int value) {
        if (next >= TOP) {
            throw new SourceFault("The program runs past address FFFFH");
        }
        low = Math.min(low, next);
        memory[next++] = (byte) value;
        high = Math.max(high, next);
        recent.write(value);
    }

    /** The bytes put since the last call. */
    byte[] takeRecent() {
        byte[] bytes = recent.toByteArray();
        recent.reset();
        return bytes;
    }

    int origin() {
        return low == TOP ? DEFAULT_ORIGIN : low;
    }

    byte[] code() {
        return low == TOP ? new byte[0] : Arrays.copyOfRange(memory, low, high);
    }
}
