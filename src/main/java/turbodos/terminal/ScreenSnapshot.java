package turbodos.terminal;

import java.util.List;

/**
 * The screen at one moment.
 *
 * @param bells how often the bell has rung since the terminal was made
 * @param scrolled how many lines have left the top, which is also the number of the first row in a {@link Transcript}
 */
public record ScreenSnapshot(
        List<ScreenLine> lines,
        int cursorRow,
        int cursorColumn,
        boolean cursorVisible,
        long bells,
        long scrolled,
        long version) {
    public static final int ROWS = 24;
    public static final int COLUMNS = 80;

    /** The {@link Cell} at a place, counted from 0. */
    public int cell(int row, int column) {
        return lines.get(row).cell(column);
    }

    /** All 24 lines, trimmed on the right, each ended by a newline. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (ScreenLine line : lines) {
            text.append(line.text()).append('\n');
        }
        return text.toString();
    }
}
