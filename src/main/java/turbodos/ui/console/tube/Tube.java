package turbodos.ui.console.tube;

import static turbodos.terminal.ScreenSnapshot.COLUMNS;
import static turbodos.terminal.ScreenSnapshot.ROWS;

import java.util.Arrays;
import java.util.BitSet;
import turbodos.terminal.Cell;

/** A tube in its case, as an array of opaque ARGB pixels. Only the rows that changed are computed again. */
public final class Tube {
    /** One more attribute for a cell: a frame round it, for the cursor of a console that lacks the keyboard. */
    public static final int OUTLINE = 1 << 24;

    public static final int LEAST_WIDTH = 200;
    public static final int LEAST_HEIGHT = 100;

    /** The raster is indexed with 24 bits. */
    public static final int MOST_PIXELS = 1 << 24;

    /** The lines of pixels from {@code from} up to {@code to}. */
    public record Band(int from, int to) {
        public boolean isEmpty() {
            return to <= from;
        }
    }

    private final Look look;
    private final Glass glass;
    private final Glyphs glyphs;
    private final Glow glow;
    private final Face face;
    private final int[] pixels;
    private final short[] light;
    private final short[] raster;
    private final int[] shown = new int[ROWS * COLUMNS];
    private final boolean[] fading = new boolean[ROWS];
    private final BitSet changed = new BitSet();

    public Tube(int width, int height, Look look) {
        this.look = look;
        glass = new Glass(width, height, look.curvature());
        glyphs = new Glyphs(glass.cellWidth, glass.cellHeight);
        glow = new Glow(glass, look.glow());
        pixels = new int[width * height];
        light = new short[pixels.length];
        raster = new short[pixels.length];
        face = new Face(glass, look, pixels);
        Arrays.fill(shown, Cell.BLANK);
        changed.set(0, height);
    }

    public int[] pixels() {
        return pixels;
    }

    public int width() {
        return glass.width;
    }

    public int height() {
        return glass.height;
    }

    public Look look() {
        return look;
    }

    /** The index of the cell at a pixel, or of the nearest one. */
    public int cellAt(double x, double y) {
        int column = (int) Math.floor((glass.rasterX(x, y) - glass.left) / glass.cellWidth);
        int row = (int) Math.floor((glass.rasterY(x, y) - glass.top) / glass.cellHeight);
        return Math.max(0, Math.min(ROWS - 1, row)) * COLUMNS + Math.max(0, Math.min(COLUMNS - 1, column));
    }

    /** Shows 24x80 cells, {@code millis} after the last call, and says which pixels changed. */
    public Band show(int[] cells, double millis) {
        int kept =
                look.persistence() == 0 ? 0 : (int) Math.min(250, 256 * Math.exp(-millis / (look.persistence() * 90)));
        for (int row = 0; row < ROWS; row++) {
            int start = row * COLUMNS;
            if (fading[row] || !Arrays.equals(cells, start, start + COLUMNS, shown, start, start + COLUMNS)) {
                paintRow(row, cells, kept);
            }
        }
        for (int y = changed.nextSetBit(0); y >= 0; y = changed.nextSetBit(y + 1)) {
            glow.add(y, light, raster);
        }
        int first = glass.height;
        int last = 0;
        for (int y = 0; y < glass.height; y++) {
            if (face.shows(y, changed)) {
                face.paint(y, raster, pixels);
                first = Math.min(first, y);
                last = y + 1;
            }
        }
        changed.clear();
        return new Band(first, last);
    }

    private void paintRow(int row, int[] cells, int kept) {
        int top = glass.top + row * glass.cellHeight;
        int afterglow = 0;
        for (int column = 0; column < COLUMNS; column++) {
            int index = row * COLUMNS + column;
            if (cells[index] == shown[index] && !fading[row]) {
                continue;
            }
            shown[index] = cells[index];
            Glyphs.Glyph glyph = glyphs.of(cells[index]);
            glow.set(row, column, glyph.coarse);
            afterglow |= strike(glyph.light, top * glass.width + glass.left + column * glass.cellWidth, kept);
        }
        fading[row] = afterglow != 0;
        glow.rowChanged(row);
        int reach = look.glow() > 0 ? glass.cellHeight : 0;
        changed.set(Math.max(0, top - reach), Math.min(glass.height, top + glass.cellHeight + reach));
    }

    /** Lights a cell over what is left of its old light; returns other than 0 if any of that still shows. */
    private int strike(short[] glyph, int corner, int kept) {
        int afterglow = 0;
        int across = glass.cellWidth;
        for (int from = 0, to = corner; from < glyph.length; from += across, to += glass.width) {
            for (int x = 0; x < across; x++) {
                int excess = Math.max(0, ((light[to + x] * kept) >> 8) - 4 - glyph[from + x]);
                light[to + x] = (short) (glyph[from + x] + excess);
                afterglow |= excess;
            }
        }
        return afterglow;
    }
}
