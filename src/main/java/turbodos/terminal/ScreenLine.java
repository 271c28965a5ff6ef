package turbodos.terminal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One row of cells. It never changes, and a row that stays the same is the same object in the next snapshot. */
public final class ScreenLine {
    public static final ScreenLine EMPTY = new ScreenLine(new int[0]);

    private final int[] cells;

    private ScreenLine(int[] cells) {
        this.cells = cells;
    }

    static ScreenLine of(int[] row) {
        int length = row.length;
        while (length > 0 && row[length - 1] == Cell.BLANK) {
            length--;
        }
        return length == 0 ? EMPTY : new ScreenLine(Arrays.copyOf(row, length));
    }

    /** The {@link Cell} in a column; blank beyond {@link #length()}. */
    public int cell(int column) {
        return column < cells.length ? cells[column] : Cell.BLANK;
    }

    /** The number of cells up to the last that is not a plain blank. */
    public int length() {
        return cells.length;
    }

    /** The characters, one a column, without trailing spaces. */
    public String text() {
        char[] text = new char[cells.length];
        for (int i = 0; i < text.length; i++) {
            text[i] = Cell.has(cells[i], Cell.HIDDEN) ? ' ' : Cell.character(cells[i]);
        }
        return new String(text).stripTrailing();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ScreenLine line && Arrays.equals(cells, line.cells);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(cells);
    }
}
