package turbodos.terminal;

import static turbodos.terminal.ScreenSnapshot.COLUMNS;
import static turbodos.terminal.ScreenSnapshot.ROWS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the top 24 rows of a host's ANSI terminal equal to a series of snapshots. For one thread. */
public final class AnsiPainter {
    private static final String CSI = "\033[";
    private static final int[] ATTRIBUTES = {Cell.BOLD, Cell.DIM, Cell.UNDERLINE, Cell.BLINK, Cell.REVERSE, Cell.HIDDEN
    };
    private static final String CODES = "124578";

    private final List<ScreenLine> shown = new ArrayList<>(Collections.nCopies(ROWS, ScreenLine.EMPTY));
    private @Nullable ScreenSnapshot previous;

    /** The text that brings the host from the previous snapshot to this one. The first call clears its screen. */
    public String paint(ScreenSnapshot next) {
        StringBuilder out = new StringBuilder();
        ScreenSnapshot before = previous;
        previous = next;
        if (before == null) {
            out.append(CSI + "0m" + CSI + "H" + CSI + "2J");
        } else {
            scroll(next.scrolled() - before.scrolled(), out);
        }
        for (int row = 0; row < ROWS; row++) {
            ScreenLine line = next.lines().get(row);
            if (!line.equals(shown.get(row))) {
                paintRow(row, shown.set(row, line), line, out);
            }
        }
        if (before == null
                || !out.isEmpty()
                || before.cursorRow() != next.cursorRow()
                || before.cursorColumn() != next.cursorColumn()) {
            move(next.cursorRow(), next.cursorColumn(), out);
        }
        if (next.cursorVisible() != (before == null || before.cursorVisible())) {
            out.append(CSI).append(next.cursorVisible() ? "?25h" : "?25l");
        }
        if (before != null && next.bells() != before.bells()) {
            out.append('\007');
        }
        return out.toString();
    }

    /** The text that hands the host terminal back: plain, with its cursor visible and below all that was painted. */
    public String finish() {
        int last = ROWS - 1;
        while (last > 0 && shown.get(last).length() == 0) {
            last--;
        }
        return CSI + "0m" + CSI + "?25h" + (previous == null ? "" : CSI + (last + 1) + ";1H\r\n");
    }

    private void scroll(long lines, StringBuilder out) {
        if (lines <= 0 || lines >= ROWS) {
            return;
        }
        out.append(CSI + "1;" + ROWS + "r");
        move(ROWS - 1, 0, out);
        for (int i = 0; i < lines; i++) {
            out.append('\n');
            shown.remove(0);
            shown.add(ScreenLine.EMPTY);
        }
        out.append(CSI + "r");
    }

    private static void paintRow(int row, ScreenLine old, ScreenLine line, StringBuilder out) {
        int column = 0;
        while (column < COLUMNS - 1 && old.cell(column) == line.cell(column)) {
            column++;
        }
        move(row, column, out);
        int attributes = 0;
        for (; column < line.length(); column++) {
            int cell = line.cell(column);
            if (Cell.attributes(cell) != attributes) {
                attributes = Cell.attributes(cell);
                style(attributes, out);
            }
            out.append(Cell.character(cell));
        }
        if (attributes != 0) {
            style(0, out);
        }
        if (line.length() < old.length()) {
            out.append(CSI + "K");
        }
    }

    private static void style(int attributes, StringBuilder out) {
        out.append(CSI + "0");
        for (int i = 0; i < ATTRIBUTES.length; i++) {
            if (Cell.has(attributes, ATTRIBUTES[i])) {
                out.append(';').append(CODES.charAt(i));
            }
        }
        out.append('m');
    }

    private static void move(int row, int column, StringBuilder out) {
        out.append(CSI).append(row + 1).append(';').append(column + 1).append('H');
    }
}
