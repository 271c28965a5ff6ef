package turbodos.z80.asm;

import java.util.HexFormat;

/** The lines of a pass with their addresses and bytes, and the errors under the lines that they are about. */
final class AssemblyListing {
    private static final int BYTES_A_ROW = 4;
    private static final int MAX_ROWS = 8;
    /** A multiple of eight, so that the source's tabs still line up. */
    private static final int MARGIN = 24;

    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    private final StringBuilder text = new StringBuilder();

    /** {@code value} is the line's address or the value it defines, or -1 for neither. */
    void add(SourceLine line, int value, byte[] bytes) {
        String number = line.number() + (line.macro().isEmpty() ? " " : "+");
        String row = " ".repeat(Math.max(0, 6 - number.length())) + number + (value < 0 ? "" : row(value, bytes, 0));
        text.append((row + " ".repeat(Math.max(1, MARGIN - row.length())) + line.text()).stripTrailing())
                .append('\n');
        for (int at = BYTES_A_ROW; at < Math.min(bytes.length, BYTES_A_ROW * MAX_ROWS); at += BYTES_A_ROW) {
            text.append("      ").append(row(value, bytes, at)).append('\n');
        }
    }

    void add(AssemblyError error) {
        text.append("***** ").append(error).append('\n');
    }

    private static String row(int address, byte[] bytes, int from) {
        return HEX.toHexDigits((short) (address + from)) + " "
                + HEX.formatHex(bytes, from, Math.min(bytes.length, from + BYTES_A_ROW));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
