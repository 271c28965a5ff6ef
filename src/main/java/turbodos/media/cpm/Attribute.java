package turbodos.media.cpm;

/** The six attributes that TurboDOS defines. A set of them is a mask whose bit n is bit 7 of name byte n. */
public enum Attribute {
    EXCLUSIVE('E', 0),
    SHARED('S', 1),
    FIFO('F', 2),
    READ_ONLY('R', 8),
    GLOBAL('G', 9),
    ARCHIVED('A', 10);

    private final char letter;
    private final int position;

    Attribute(char letter, int position) {
        this.letter = letter;
        this.position = position;
    }

    /** The mask held in bit 7 of the eleven name bytes at an offset. */
    public static int maskAt(byte[] bytes, int offset) {
        int mask = 0;
        for (int i = 0; i < FileName.LENGTH; i++) {
            mask |= (bytes[offset + i] >> 7 & 1) << i;
        }
        return mask;
    }

    /** The letters of a mask, such as {@code RG}. */
    public static String letters(int mask) {
        StringBuilder letters = new StringBuilder();
        for (Attribute attribute : values()) {
            if (attribute.in(mask)) {
                letters.append(attribute.letter);
            }
        }
        return letters.toString();
    }

    public char letter() {
        return letter;
    }

    public int bit() {
        return 1 << position;
    }

    public boolean in(int mask) {
        return (mask & bit()) != 0;
    }
}
