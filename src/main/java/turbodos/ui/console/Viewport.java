package turbodos.ui.console;

import static turbodos.terminal.ScreenSnapshot.COLUMNS;
import static turbodos.terminal.ScreenSnapshot.ROWS;

import java.util.List;
import java.util.function.IntUnaryOperator;
import turbodos.terminal.Cell;
import turbodos.terminal.ScreenLine;
import turbodos.terminal.ScreenSnapshot;
import turbodos.terminal.Terminal;
import turbodos.terminal.Transcript;
import turbodos.ui.console.tube.Tube;

/** The 24 lines of a terminal's transcript that are in view, with what is selected and what was found. */
final class Viewport {
    private static final long LIVE = Long.MAX_VALUE;

    private final Terminal terminal;
    private long top = LIVE;
    private long shownTop;
    private long from;
    private long to;
    private boolean blinks;
    private List<Long> matches = List.of();
    private int matchLength;

    Viewport(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Fills in the cells to show. */
    void compose(ScreenSnapshot screen, boolean focused, boolean blinkOff, int[] cells) {
        Transcript transcript = top == LIVE ? new Transcript(screen.scrolled(), screen.lines()) : terminal.scrollback();
        shownTop = Math.max(transcript.first(), Math.min(top, screen.scrolled()));
        long origin = Transcript.position(shownTop, 0);
        blinks = false;
        for (int row = 0; row < ROWS; row++) {
            ScreenLine line = transcript.line(shownTop + row);
            for (int column = 0; column < COLUMNS; column++) {
                int cell = line.cell(column);
                if (Cell.has(cell, Cell.BLINK)) {
                    blinks = true;
                    cell = (cell & ~Cell.BLINK) | (blinkOff ? Cell.HIDDEN : 0);
                }
                cells[row * COLUMNS + column] = cell;
            }
        }
        for (long match : matches) {
            mark(cells, match - origin, match + matchLength - origin, cell -> cell | Cell.UNDERLINE | Cell.BOLD);
        }
        mark(cells, from - origin, to - origin, cell -> cell ^ Cell.REVERSE);
        long cursor = Transcript.position(screen.scrolled() + screen.cursorRow(), screen.cursorColumn()) - origin;
        if (screen.cursorVisible()) {
            mark(cells, cursor, cursor + 1, cell -> focused ? cell ^ Cell.REVERSE : cell | Tube.OUTLINE);
        }
    }

    /** Whether anything that was last composed blinks. */
    boolean blinks() {
        return blinks;
    }

    /** How many lines above the live screen the view is. */
    long linesBack(ScreenSnapshot screen) {
        return screen.scrolled() - shownTop;
    }

    void scroll(int lines) {
        Transcript transcript = terminal.scrollback();
        moveTo(transcript, Math.min(top, liveTop(transcript)) + lines);
    }

    /** Returns to the live screen, with nothing selected. */
    void follow() {
        top = LIVE;
        to = from;
    }

    /** The place in the transcript of a cell in view. */
    long position(int cell) {
        return Transcript.position(shownTop, 0) + cell;
    }

    /** Selects two places and all between them. */
    void select(long one, long other) {
        from = Math.min(one, other);
        to = Math.max(one, other) + 1;
    }

    void selectNothing() {
        to = from;
    }

    void selectWord(long position) {
        String text = terminal.scrollback().line(position / COLUMNS).text();
        int column = (int) (position % COLUMNS);
        if (column >= text.length() || text.charAt(column) == ' ') {
            return;
        }
        from = position - column + text.lastIndexOf(' ', column) + 1;
        to = position - column + (text + " ").indexOf(' ', column);
    }

    void selectLine(long position) {
        from = position - position % COLUMNS;
        to = from + COLUMNS;
    }

    void selectAll() {
        Transcript transcript = terminal.scrollback();
        from = Transcript.position(transcript.first(), 0);
        to = from + (long) transcript.lines().size() * COLUMNS;
    }

    /** The selected text, or with no selection all that is in view. */
    String text() {
        return (from < to
                        ? terminal.scrollback().text(from, to)
                        : terminal.scrollback().text(position(0), position(ROWS * COLUMNS)))
                .replaceFirst("\n+$", "\n");
    }

    /** Goes to an older (-1) or newer (1) match, or with 0 to the newest. Returns words such as "3 of 7". */
    String find(String wanted, int step) {
        Transcript transcript = terminal.scrollback();
        matches = transcript.find(wanted);
        matchLength = wanted.length();
        if (matches.isEmpty()) {
            selectNothing();
            return wanted.isEmpty() ? "" : "Not found";
        }
        int current = matches.indexOf(from);
        int index = step == 0 || current < 0 ? matches.size() - 1 : Math.floorMod(current + step, matches.size());
        from = matches.get(index);
        to = from + matchLength;
        moveTo(transcript, from / COLUMNS >= liveTop(transcript) ? LIVE : from / COLUMNS - ROWS / 2);
        return (index + 1) + " of " + matches.size();
    }

    private void moveTo(Transcript transcript, long line) {
        long wanted = Math.max(transcript.first(), line);
        top = wanted >= liveTop(transcript) ? LIVE : wanted;
    }

    private static long liveTop(Transcript transcript) {
        return transcript.first() + transcript.lines().size() - ROWS;
    }

    private static void mark(int[] cells, long start, long end, IntUnaryOperator change) {
        for (long i = Math.max(0, start); i < Math.min(cells.length, end); i++) {
            cells[(int) i] = change.applyAsInt(cells[(int) i]);
        }
    }
}
