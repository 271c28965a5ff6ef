package turbodos.commands.files;

import java.text.Normalizer;
import turbodos.commands.support.ListingOutput;
import turbodos.commands.support.Wording;

/** Shows the pieces of a text file in ASCII, whether WordStar or a modern editor saved it. */
final class ReadableText {
    private static final char END = 0x1A;
    /** Opens a WordStar 5 sequence: a length word follows, then that many bytes. */
    private static final char SEQUENCE = 0x1D;

    private static final char BINDING_SPACE = 0x0F;
    private static final char SOFT_HYPHEN = 0x1F;
    private static final char ESCAPE = 0x1B;

    private final ListingOutput out;
    private final TextEncoding encoding = new TextEncoding();
    private boolean first = true;
    private boolean sequences;
    private boolean hasLineFeeds;
    private char previous;
    private int lengthBytes;
    private int skip;

    ReadableText(ListingOutput out) {
        this.out = out;
    }

    /** Shows the next piece; false once the text has ended. */
    boolean show(byte[] piece) {
        String text = encoding.decode(piece);
        if (first) {
            sequences = text.startsWith(String.valueOf(SEQUENCE));
            hasLineFeeds = text.indexOf('\n') >= 0;
            first = false;
        }
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (skipped(character)) {
                continue;
            }
            // U+1A1A is what the padding of a last record looks like in UTF-16.
            if (character == END || character == 0x1A1A) {
                return false;
            }
            if (encoding.marksBit7()) {
                put((char) (character & 0x7F));
            } else if (character < 0x80) {
                put(character);
            } else {
                for (char plain : ascii(character).toCharArray()) {
                    put(plain);
                }
            }
        }
        return true;
    }

    private boolean skipped(char character) {
        if (lengthBytes > 0) {
            lengthBytes--;
            skip |= lengthBytes == 1 ? character : character << 8;
        } else if (skip > 0) {
            skip--;
        } else if (sequences && character == SEQUENCE) {
            lengthBytes = 2;
        } else {
            return false;
        }
        return true;
    }

    private void put(char character) {
        if (previous == '\r' && hasLineFeeds && character != '\n' && character != '\r') {
            out.write('\r');
        } // Overprinting.
        switch (character) {
            case '\r' -> {
                if (!hasLineFeeds) {
                    out.write('\n');
                }
            }
            case '\n' -> {
                if (hasLineFeeds || previous != '\r') {
                    out.write('\n');
                }
            }
            case '\f' -> {
                if (out.printed()) {
                    out.write(character);
                } else {
                    out.endLine();
                }
            }
            case BINDING_SPACE -> out.write(' ');
            case SOFT_HYPHEN -> out.write('-');
            case '\t', '\b', '\7', ESCAPE -> out.write(character);
            default -> {
                if (character >= ' ' && character <= '~') {
                    out.write(character);
                }
            }
        }
        previous = character;
    }

    /** The nearest that a 7-bit terminal can show. */
    private static String ascii(char character) {
        return switch (character) {
            case '\uFEFF', '\u00AD', '\u200B' -> "";
            case '‘', '’', '‚', '′' -> "'";
            case '“', '”', '„', '«', '»' -> "\"";
            case '‐', '‑', '–', '—', '−', '─', '═' -> "-";
            case '│', '║' -> "|";
            case '•', '·' -> "*";
            case '×' -> "x";
            case 'ß' -> "ss";
            case 'æ' -> "ae";
            case 'Æ' -> "AE";
            case 'ø' -> "o";
            case 'Ø' -> "O";
            case '©' -> "(c)";
            case '€' -> "EUR";
            case '\u2028', '\u2029' -> "\n";
            default -> {
                if (Character.isLowSurrogate(character)) {
                    yield "";
                }
                if (Character.UnicodeBlock.BOX_DRAWING.equals(Character.UnicodeBlock.of(character))) {
                    yield "+";
                }
                yield Wording.visible(Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFKD)
                        .replaceAll("\\p{M}", ""));
            }
        };
    }
}
