package turbodos.ui.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.IntStream;
import turbodos.kernel.api.FileCalls;
import turbodos.text.TextFile;

/**
 * A file's bytes as the editor shows them.
 *
 * @param unicode whether it holds UTF-8, and so may be saved with more than ASCII
 */
record Document(Kind kind, String text, boolean unicode) {
    /** Only plain text can be edited as it is. */
    enum Kind {
        PLAIN(""),
        MARKED(
                "This file has bit 7 set in places, as WordStar's documents and 8-bit code pages have, or is UTF-16. Saving it as plain text would lose that."),
        TRAILING("This file has data after its end-of-text mark. Saving it as plain text would lose that."),
        BINARY("This is no text, so it is shown in hex.");

        final String caution;

        Kind(String caution) {
            this.caution = caution;
        }
    }

    private static final int RECORD = FileCalls.RECORD;
    private static final byte END = 0x1A;
    private static final char PICTURES = '\u2400';
    private static final char DELETE = 0x7F;
    private static final char DELETE_PICTURE = '\u2421';
    private static final int SAMPLE = 1024;
    private static final int ROW = 16;

    static Document of(byte[] bytes) {
        int end = 0;
        while (end < bytes.length && bytes[end] != END) {
            end++;
        }
        boolean trailing = IntStream.range(Math.min(bytes.length, (end / RECORD + 1) * RECORD), bytes.length)
                .anyMatch(at -> bytes[at] != END && bytes[at] != 0);
        while (end > 0 && bytes[end - 1] == 0) {
            end--;
        }
        byte[] body = Arrays.copyOf(bytes, end);
        String utf8 = new String(body, UTF_8);
        boolean valid = Arrays.equals(utf8.getBytes(UTF_8), body);
        if (TextFile.isUnicode(bytes) && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE)) {
            return new Document(Kind.MARKED, shown(TextFile.text(bytes)), true);
        }
        if (isBinary(body) || (trailing && end < RECORD)) {
            return new Document(Kind.BINARY, hex(bytes), false);
        }
        if (!valid || utf8.chars().anyMatch(c -> c >= PICTURES && c <= DELETE_PICTURE)) {
            for (int at = 0; at < body.length && !valid; at++) {
                body[at] &= 0x7F;
            }
            return new Document(Kind.MARKED, shown(new String(body, UTF_8)), valid);
        }
        return new Document(trailing ? Kind.TRAILING : Kind.PLAIN, shown(utf8), !isAscii(utf8));
    }

    /** The bytes to save: CR LF line ends, control characters as they were, and Ctrl-Z to the end of the record. */
    static byte[] encode(String text) {
        byte[] bytes = stored(text).getBytes(UTF_8);
        byte[] padded = Arrays.copyOf(bytes, (bytes.length / RECORD + 1) * RECORD);
        Arrays.fill(padded, bytes.length, padded.length, END);
        return padded;
    }

    /** Why CP/M programs would not read this text as it looks, if they would not. */
    Optional<String> objection(String edited) {
        String stored = stored(edited);
        if (stored.indexOf(END) >= 0) {
            return Optional.of("It holds a Ctrl-Z, at which programs stop reading.");
        }
        return unicode
                ? Optional.empty()
                : stored.codePoints()
                        .filter(c -> c > DELETE)
                        .mapToObj(Character::toString)
                        .findFirst()
                        .map(first -> "It holds characters beyond ASCII, such as " + first
                                + ". They are saved as UTF-8, which CP/M programs show as other characters.");
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c <= DELETE);
    }

    /** Control characters are shown as their pictures. In a file without line feeds, a carriage return ends a line. */
    private static String shown(String text) {
        char[] shown = (text.indexOf('\n') < 0 ? text.replace('\r', '\n') : text.replace("\r\n", "\n")).toCharArray();
        for (int at = 0; at < shown.length; at++) {
            if (shown[at] == DELETE) {
                shown[at] = DELETE_PICTURE;
            } else if (shown[at] < ' ' && shown[at] != '\n' && shown[at] != '\t') {
                shown[at] = (char) (PICTURES + shown[at]);
            }
        }
        return new String(shown);
    }

    private static String stored(String text) {
        char[] stored = text.replace("\n", "\r\n").toCharArray();
        for (int at = 0; at < stored.length; at++) {
            if (stored[at] == DELETE_PICTURE) {
                stored[at] = DELETE;
            } else if (stored[at] >= PICTURES && stored[at] < PICTURES + ' ') {
                stored[at] = (char) (stored[at] - PICTURES);
            }
        }
        return new String(stored);
    }

    private static boolean isBinary(byte[] body) {
        int sample = Math.min(SAMPLE, body.length);
        long odd = IntStream.range(0, sample)
                .map(at -> body[at] & 0x7F)
                .filter(c -> c < ' ' && "\t\r\n\f\b\33\2\23".indexOf(c) < 0)
                .count();
        return odd > 1 + sample / 12;
    }

    private static String hex(byte[] bytes) {
        StringBuilder dump = new StringBuilder();
        HexFormat digits = HexFormat.ofDelimiter(" ").withUpperCase();
        for (int row = 0; row < bytes.length; row += ROW) {
            int end = Math.min(bytes.length, row + ROW);
            dump.append(digits.toHexDigits(row, 6))
                    .append("  ")
                    .append(digits.formatHex(bytes, row, end))
                    .append("  ");
            for (int at = row; at < end; at++) {
                dump.append(bytes[at] >= ' ' && bytes[at] < DELETE ? (char) bytes[at] : '.');
            }
            dump.append('\n');
        }
        return dump.toString();
    }
}
