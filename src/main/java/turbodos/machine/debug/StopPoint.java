package turbodos.machine.debug;

import java.util.Locale;

/**
 * A reason to stop. An address is kept as it was written, so one that names a symbol follows it to the next assembly.
 *
 * @param where an address, or for a call its words, or {@link #ANY_CALL}
 * @param length the bytes that are watched; 1 for the other kinds
 */
public record StopPoint(Kind kind, String where, int length) {
    public static final String ANY_CALL = "Any call";
    private static final int LONGEST = 0x1000;

    /** Before an instruction, after a change of memory, before an instruction that uses memory, or before a call. */
    public enum Kind {
        BREAK,
        WATCH,
        ACCESS,
        CALL
    }

    public static StopPoint breakAt(String address) {
        return new StopPoint(Kind.BREAK, address(address), 1);
    }

    /** Reads an address, or an address, a comma and a decimal length. */
    public static StopPoint watch(String text) {
        return range(Kind.WATCH, text);
    }

    /** Reads what {@link #watch} does. */
    public static StopPoint access(String text) {
        return range(Kind.ACCESS, text);
    }

    private static StopPoint range(Kind kind, String text) {
        String[] parts = text.split(",", 2);
        String length = parts.length == 1 ? "1" : parts[1].strip();
        if (!length.matches("\\d{1,4}") || Integer.parseInt(length) < 1 || Integer.parseInt(length) > LONGEST) {
            throw new IllegalArgumentException(
                    "After the comma give the number of bytes to watch, from 1 to " + LONGEST + ".");
        }
        return new StopPoint(kind, address(parts[0]), Integer.parseInt(length));
    }

    /** Takes {@link CallName#words} or {@link #ANY_CALL}. */
    public static StopPoint call(String words) {
        return new StopPoint(Kind.CALL, words, 1);
    }

    private static String address(String text) {
        String address = text.strip().toUpperCase(Locale.ROOT);
        if (!Symbols.wellFormed(address)) {
            throw new IllegalArgumentException(
                    "\"" + text + "\" is no address. Give up to four hex digits or a symbol, such as 1A0 or LOOP+3.");
        }
        return address;
    }
}
