package turbodos.terminal;

import static turbodos.terminal.ScreenSnapshot.COLUMNS;
import static turbodos.terminal.ScreenSnapshot.ROWS;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells, the cursor and the editing operations that all makes of terminal share. */
final class Screen {
    static final int SCROLLBACK = 5000;

    /** What happens when the last column has been written. */
    enum Wrap {
        NEVER,
        AT_ONCE,
        BEFORE_NEXT
    }

    int row;
    int column;
    int attributes;
    boolean cursorVisible = true;
    boolean inserting;
    boolean inverted;
    long bells;
    final BitSet tabs = new BitSet();

    private final int[][] cells = new int[ROWS][COLUMNS];
    private final @Nullable ScreenLine[] frozen = new ScreenLine[ROWS];
    private final ArrayDeque<ScreenLine> scrollback = new ArrayDeque<>();
    private long scrolled;
    private int top;
    private int bottom;
    private boolean wrapPending;
    private boolean hasCookies;

    Screen() {
        resetModes();
        clear();
    }

    void resetModes() {
        attributes = 0;
        cursorVisible = true;
        inserting = false;
        inverted = false;
        top = 0;
        bottom = ROWS - 1;
        tabs.clear();
        for (int stop = 8; stop < COLUMNS; stop += 8) {
            tabs.set(stop);
        }
    }

    void put(char c, Wrap wrap) {
        if (wrapPending && wrap != Wrap.NEVER) {
            newLine();
        }
        if (inserting) {
            insertCells(1);
        }
        set(row, column, c | attributes);
        if (column < COLUMNS - 1) {
            column++;
        } else if (wrap == Wrap.AT_ONCE) {
            newLine();
        } else {
            wrapPending = wrap == Wrap.BEFORE_NEXT;
        }
    }

    void putCookie(int style) {
        int before = attributes;
        attributes = style | Cell.COOKIE;
        put(' ', Wrap.AT_ONCE);
        attributes = before;
        hasCookies = true;
    }

    int get(int atRow, int atColumn) {
        return cells[atRow][atColumn];
    }

    void set(int atRow, int atColumn, int cell) {
        cells[atRow][atColumn] = cell;
        frozen[atRow] = null;
    }

    void setAttribute(int attribute, boolean on) {
        attributes = on ? attributes | attribute : attributes & ~attribute;
    }

    void moveTo(int toRow, int toColumn) {
        row = Math.max(0, Math.min(ROWS - 1, toRow));
        column = Math.max(0, Math.min(COLUMNS - 1, toColumn));
        wrapPending = false;
    }

    /** Moves without scrolling; a cursor inside the scrolling region stays inside it. */
    void moveBy(int rows, int columns) {
        moveTo(
                Math.max(row >= top ? top : 0, Math.min(row <= bottom ? bottom : ROWS - 1, row + rows)),
                column + columns);
    }

    void tab() {
        int stop = tabs.nextSetBit(column + 1);
        moveTo(row, stop < 0 ? COLUMNS : stop);
    }

    void backTab() {
        moveTo(row, tabs.previousSetBit(column - 1));
    }

    void newLine() {
        column = 0;
        lineFeed();
    }

    void lineFeed() {
        if (row != bottom) {
            moveTo(row + 1, column);
            return;
        }
        wrapPending = false;
        if (top == 0) {
            if (scrollback.size() == SCROLLBACK) {
                scrollback.removeFirst();
            }
            scrollback.addLast(freeze(0));
            scrolled++;
        }
        rotate(top, bottom);
    }

    void reverseLineFeed() {
        if (row == top) {
            insertLines(1);
        } else {
            moveTo(row - 1, column);
        }
    }

    int top() {
        return top;
    }

    int bottom() {
        return bottom;
    }

    void setRegion(int first, int last) {
        top = first;
        bottom = last;
    }

    void insertLines(int count) {
        for (int i = 0; i < Math.min(count, ROWS) && row >= top && row <= bottom; i++) {
            rotate(bottom, row);
        }
    }

    void deleteLines(int count) {
        for (int i = 0; i < Math.min(count, ROWS) && row >= top && row <= bottom; i++) {
            rotate(row, bottom);
        }
    }

    void insertCells(int count) {
        int n = Math.min(count, COLUMNS - column);
        System.arraycopy(cells[row], column, cells[row], column + n, COLUMNS - column - n);
        erase(row, column, column + n);
    }

    void deleteCells(int count) {
        int n = Math.min(count, COLUMNS - column);
        System.arraycopy(cells[row], column + n, cells[row], column, COLUMNS - column - n);
        erase(row, COLUMNS - n, COLUMNS);
    }

    void erase(int atRow, int from, int to) {
        Arrays.fill(cells[atRow], from, Math.min(to, COLUMNS), Cell.BLANK);
        frozen[atRow] = null;
    }

    void eraseLine() {
        erase(row, 0, COLUMNS);
    }

    void eraseRight() {
        erase(row, column, COLUMNS);
    }

    void eraseLeft() {
        erase(row, 0, column + 1);
    }

    void eraseBelow() {
        eraseRight();
        eraseRows(row + 1, ROWS);
    }

    void eraseAbove() {
        eraseLeft();
        eraseRows(0, row);
    }

    void eraseRows(int from, int to) {
        for (int r = from; r < to; r++) {
            erase(r, 0, COLUMNS);
        }
    }

    void clear() {
        eraseRows(0, ROWS);
        hasCookies = false;
        moveTo(0, 0);
    }

    ScreenSnapshot snapshot(long version) {
        return new ScreenSnapshot(lines(), row, column, cursorVisible, bells, scrolled, version);
    }

    Transcript transcript() {
        List<ScreenLine> all = new ArrayList<>(scrollback);
        all.addAll(lines());
        return new Transcript(scrolled - scrollback.size(), Collections.unmodifiableList(all));
    }

    /** Takes out the row at {@code from}, closes the gap, and puts a blank row at {@code to}. */
    private void rotate(int from, int to) {
        int[] spare = cells[from];
        int step = from < to ? 1 : -1;
        for (int r = from; r != to; r += step) {
            cells[r] = cells[r + step];
            frozen[r] = frozen[r + step];
        }
        cells[to] = spare;
        erase(to, 0, COLUMNS);
    }

    private ScreenLine freeze(int atRow) {
        ScreenLine line = frozen[atRow];
        if (line == null) {
            line = ScreenLine.of(cells[atRow]);
            frozen[atRow] = line;
        }
        return line;
    }

    private List<ScreenLine> lines() {
        ScreenLine[] lines = new ScreenLine[ROWS];
        int carried = 0;
        for (int r = 0; r < ROWS; r++) {
            if (!hasCookies && !inverted) {
                lines[r] = freeze(r);
                continue;
            }
            int[] shown = cells[r].clone();
            for (int c = 0; c < COLUMNS; c++) {
                boolean cookie = Cell.has(shown[c], Cell.COOKIE);
                if (cookie) {
                    carried = Cell.attributes(shown[c]) & ~Cell.COOKIE;
                }
                shown[c] = (cookie ? Cell.BLANK : shown[c] | carried) ^ (inverted ? Cell.REVERSE : 0);
            }
            lines[r] = ScreenLine.of(shown);
        }
        return List.of(lines);
    }
}
