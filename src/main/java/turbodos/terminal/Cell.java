package turbodos.terminal;

/** A cell of the screen is an int: a character in the low half, and these attributes above it. */
public final class Cell {
    public static final int BOLD = 1 << 16;
    public static final int DIM = 1 << 17;
    public static final int UNDERLINE = 1 << 18;
    public static final int BLINK = 1 << 19;
    public static final int REVERSE = 1 << 20;
    public static final int HIDDEN = 1 << 21;
    public static final int BLANK = ' ';

    /** The Braille patterns stand for the Kaypro's 2x4 blocks of pixels. */
    public static final char PIXELS = 0x2800;

    /** Marks a TeleVideo attribute cell, which shows blank and styles all that follows it. */
    static final int COOKIE = 1 << 22;

    private static final int[] PIXEL_BITS = {0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80};

    private Cell() {}

    public static char character(int cell) {
        return (char) cell;
    }

    public static int attributes(int cell) {
        return cell & ~0xFFFF;
    }

    public static boolean has(int cell, int attribute) {
        return (cell & attribute) != 0;
    }

    public static boolean isPixels(char c) {
        return (c & 0xFF00) == PIXELS;
    }

    /** The bit of a pixel block that stands for column {@code x} (0-1) and row {@code y} (0-3). */
    public static int pixelBit(int x, int y) {
        return PIXEL_BITS[y * 2 + x];
    }
}
