package turbodos.z80.link;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** The 64K that modules are loaded into. */
final class LinkMemory {
    static final int SIZE = 0x10000;

    private final byte[] bytes = new byte[SIZE];
    private final BitSet loaded = new BitSet();
    /** Where relocated words start, so that a chain can tell a link to address 0 from its own end. */
    private final BitSet relocated = new BitSet();

    void put(int address, int value) {
        if (address >= SIZE) {
            throw new RelFault("it does not fit below address FFFFH");
        }
        bytes[address] = (byte) value;
        loaded.set(address);
        relocated.clear(address);
    }

    void putWord(int address, int value) {
        put(address, value);
        put(address + 1, value >> 8);
        relocated.set(address);
    }

    int word(int address) {
        return (bytes[address % SIZE] & 0xFF) | (bytes[(address + 1) % SIZE] & 0xFF) << 8;
    }

    /** The places in a chain: each holds the address of the next, and the last an absolute zero. */
    Set<Integer> chain(int head) {
        Set<Integer> places = new LinkedHashSet<>();
        for (int at = head; places.add(at); at = word(at)) {
            if (word(at) == 0 && !relocated.get(at)) {
                return places;
            }
        }
        throw new RelFault("a chain of references runs in a circle; assemble it again");
    }

    /** The lowest address loaded, or {@link #SIZE}. */
    int bottom() {
        return loaded.isEmpty() ? SIZE : loaded.nextSetBit(0);
    }

    /** One past the highest address loaded. */
    int top() {
        return loaded.length();
    }

    byte[] copy(int from, int to) {
        return Arrays.copyOfRange(bytes, from, to);
    }
}
