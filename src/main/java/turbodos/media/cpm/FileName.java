package turbodos.media.cpm;

import java.util.Locale;

/** A CP/M name as a directory holds it: eight characters and three, padded with spaces, without attribute bits. */
public record FileName(String padded) implements Comparable<FileName> {
    public static final int LENGTH = 11;
    public static final FileName ANY = new FileName("???????????");
    private static final int STEM = 8;

    public FileName {
        if (padded.length() != LENGTH) {
            throw new IllegalArgumentException("not 11 characters: " + padded);
        }
    }

    /** Reads {@code NAME.TYP} in any case. A star fills its field with question marks; a long field is cut. */
    public static FileName of(String text) {
        String upper = text.toUpperCase(Locale.ROOT);
        int dot = upper.indexOf('.');
        return new FileName(field(dot < 0 ? upper : upper.substring(0, dot), STEM)
                + field(dot < 0 ? "" : upper.substring(dot + 1), 3));
    }

    /** Whether {@link #of} would drop characters after a star, and so cover more files than the text seems to. */
    public static boolean goesOnAfterStar(String text) {
        for (int star = text.indexOf('*'); star >= 0 && star + 1 < text.length(); star = text.indexOf('*', star + 1)) {
            if (".*".indexOf(text.charAt(star + 1)) < 0) {
                return true;
            }
        }
        return false;
    }

    /** The eleven bytes at an offset, with bit 7 masked. */
    public static FileName at(byte[] bytes, int offset) {
        char[] name = new char[LENGTH];
        for (int i = 0; i < LENGTH; i++) {
            name[i] = (char) (bytes[offset + i] & 0x7F);
        }
        return new FileName(new String(name));
    }

    private static String field(String text, int width) {
        int star = text.indexOf('*');
        String filled = star < 0 ? text + " ".repeat(width) : text.substring(0, star) + "?".repeat(width);
        return filled.substring(0, width);
    }

    /** Writes the name at an offset, with the {@link Attribute} bits in bit 7. */
    public void store(byte[] bytes, int offset, int attributes) {
        for (int i = 0; i < LENGTH; i++) {
            bytes[offset + i] = (byte) ((padded.charAt(i) & 0x7F) | ((attributes >> i & 1) << 7));
        }
    }

    public String stem() {
        return padded.substring(0, STEM).stripTrailing();
    }

    public String type() {
        return padded.substring(STEM).stripTrailing();
    }

    public FileName withType(String type) {
        return new FileName(padded.substring(0, STEM) + field(type, 3));
    }

    public boolean isWild() {
        return padded.indexOf('?') >= 0;
    }

    public boolean isBlank() {
        return padded.isBlank();
    }

    /** Whether renaming a file to this name sets its attributes instead. */
    public boolean spellsAttributes() {
        return !isBlank() && padded.chars().allMatch(c -> "+-# ".indexOf(c) >= 0);
    }

    /** Whether this name, as a pattern, covers another. */
    public boolean matches(FileName name) {
        for (int i = 0; i < LENGTH; i++) {
            if (padded.charAt(i) != '?' && padded.charAt(i) != name.padded.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** This pattern with each question mark replaced from a name. */
    public FileName filledFrom(FileName name) {
        char[] filled = padded.toCharArray();
        for (int i = 0; i < LENGTH; i++) {
            if (filled[i] == '?') {
                filled[i] = name.padded.charAt(i);
            }
        }
        return new FileName(new String(filled));
    }

    @Override
    public int compareTo(FileName other) {
        return padded.compareTo(other.padded);
    }

    // Written out, since the generated pair is linked at first use and slows every start.
    @Override
    public boolean equals(Object other) {
        return other instanceof FileName name && padded.equals(name.padded);
    }

    @Override
    public int hashCode() {
        return padded.hashCode();
    }

    @Override
    public String toString() {
        return type().isEmpty() ? stem() : stem() + "." + type();
    }
}
