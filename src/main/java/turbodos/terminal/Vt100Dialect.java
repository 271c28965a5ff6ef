package turbodos.terminal;

import static turbodos.terminal.ScreenSnapshot.COLUMNS;
import static turbodos.terminal.ScreenSnapshot.ROWS;

import java.util.Arrays;

/** The DEC VT100, with the editing sequences of the VT102. Double-size lines show at normal size. */
final class Vt100Dialect implements Dialect {
    /** The special graphics, from '_' on. */
    private static final String GRAPHICS = " ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

    private static final String IDENTITY = "\033[?1;2c";

    private record Saved(int row, int column, int attributes, int g0, int g1, int shift, boolean origin) {}

    private final Screen screen;
    private final Decoder decoder;
    private final int[] sets = {'B', 'B'};
    private int shift;
    private boolean wraps = true;
    private boolean origin;
    private boolean applicationKeys;
    private boolean newLineMode;
    private Saved saved = new Saved(0, 0, 0, 'B', 'B', 0, false);

    Vt100Dialect(Screen screen, Decoder decoder) {
        this.screen = screen;
        this.decoder = decoder;
    }

    @Override
    public void print(char c) {
        char shown = c;
        if (sets[shift] == '0' && c >= '_') {
            shown = GRAPHICS.charAt(c - '_');
        } else if (sets[shift] == 'A' && c == '#') {
            shown = '£';
        }
        screen.put(shown, wraps ? Screen.Wrap.BEFORE_NEXT : Screen.Wrap.NEVER);
    }

    @Override
    public void control(int c) {
        switch (c) {
            case '\b' -> screen.moveBy(0, -1);
            case '\t' -> screen.tab();
            case '\n', 0x0B, '\f' -> {
                if (newLineMode) {
                    screen.newLine();
                } else {
                    screen.lineFeed();
                }
            }
            case '\r' -> screen.moveTo(screen.row, 0);
            case 0x0E -> shift = 1;
            case 0x0F -> shift = 0;
            default -> {}
        }
    }

    @Override
    public void escape(char c) {
        switch (c) {
            case '[' -> ControlSequence.read(decoder, this::perform);
            case '(', ')' -> decoder.expect(set -> designate(c, set));
            case '#' ->
                decoder.expect(code -> {
                    if (code == '8') {
                        alignmentPattern();
                    }
                });
            case '7' -> save();
            case '8' -> restore();
            case 'D' -> screen.lineFeed();
            case 'E' -> screen.newLine();
            case 'H' -> screen.tabs.set(screen.column);
            case 'M' -> screen.reverseLineFeed();
            case 'Z' -> decoder.reply(IDENTITY);
            case 'c' -> reset();
            default -> {}
        }
    }

    /** Chooses the character set that ESC ( or ESC ) names. */
    void designate(char bracket, int set) {
        sets[bracket - '('] = set;
    }

    @Override
    public String arrow(Arrow arrow) {
        return (applicationKeys ? "\033O" : "\033[") + arrow.letter();
    }

    private void perform(ControlSequence sequence, int letter) {
        int n = sequence.count(0);
        switch (letter) {
            case 'A' -> screen.moveBy(-n, 0);
            case 'B' -> screen.moveBy(n, 0);
            case 'C' -> screen.moveBy(0, n);
            case 'D' -> screen.moveBy(0, -n);
            case 'G' -> screen.moveTo(screen.row, n - 1);
            case 'H', 'f' -> address(n - 1, sequence.count(1) - 1);
            case 'J' -> erase(sequence.get(0), screen::eraseBelow, screen::eraseAbove, () -> screen.eraseRows(0, ROWS));
            case 'K' -> erase(sequence.get(0), screen::eraseRight, screen::eraseLeft, screen::eraseLine);
            case 'L' -> screen.insertLines(n);
            case 'M' -> screen.deleteLines(n);
            case 'P' -> screen.deleteCells(n);
            case '@' -> screen.insertCells(n);
            case 'X' -> screen.erase(screen.row, screen.column, screen.column + n);
            case 'c' -> decoder.reply(IDENTITY);
            case 'g' -> {
                if (sequence.get(0) == 3) {
                    screen.tabs.clear();
                } else if (sequence.get(0) == 0) {
                    screen.tabs.clear(screen.column);
                }
            }
            case 'h', 'l' -> {
                for (int i = 0; i < sequence.size(); i++) {
                    mode(sequence.isPrivate() ? -sequence.get(i) : sequence.get(i), letter == 'h');
                }
            }
            case 'm' -> renditions(sequence);
            case 'n' -> report(sequence.get(0));
            case 'r' -> region(n - 1, (sequence.get(1) == 0 ? ROWS : Math.min(ROWS, sequence.get(1))) - 1);
            case 's' -> save();
            case 'u' -> restore();
            default -> {}
        }
    }

    private static void erase(int which, Runnable... ways) {
        if (which < ways.length) {
            ways[which].run();
        }
    }

    private void address(int row, int column) {
        screen.moveTo(origin ? Math.min(screen.top() + row, screen.bottom()) : row, column);
    }

    private void region(int top, int bottom) {
        if (top < bottom) {
            screen.setRegion(top, bottom);
            address(0, 0);
        }
    }

    private void report(int what) {
        if (what == 5) {
            decoder.reply("\033[0n");
        } else if (what == 6) {
            decoder.reply("\033[" + (screen.row - (origin ? screen.top() : 0) + 1) + ";" + (screen.column + 1) + "R");
        }
    }

    /** DEC's private modes are passed as negative numbers. */
    private void mode(int mode, boolean on) {
        switch (mode) {
            case 4 -> screen.inserting = on;
            case 20 -> newLineMode = on;
            case -1 -> applicationKeys = on;
            case -2 -> {
                if (!on) {
                    Dialect ansi = decoder.dialect();
                    decoder.switchTo(new Vt52Dialect(screen, decoder, () -> decoder.switchTo(ansi)));
                }
            }
            case -3 -> {
                screen.setRegion(0, ROWS - 1);
                screen.clear();
            }
            case -5 -> screen.inverted = on;
            case -6 -> {
                origin = on;
                address(0, 0);
            }
            case -7 -> wraps = on;
            case -25 -> screen.cursorVisible = on;
            default -> {}
        }
    }

    private void renditions(ControlSequence sequence) {
        for (int i = 0; i < sequence.size(); i++) {
            int code = sequence.get(i);
            switch (code) {
                case 0 -> screen.attributes = 0;
                case 1 -> screen.setAttribute(Cell.BOLD, true);
                case 2 -> screen.setAttribute(Cell.DIM, true);
                case 22 -> screen.setAttribute(Cell.BOLD | Cell.DIM, false);
                case 4, 24 -> screen.setAttribute(Cell.UNDERLINE, code == 4);
                case 5, 25 -> screen.setAttribute(Cell.BLINK, code == 5);
                case 7, 27 -> screen.setAttribute(Cell.REVERSE, code == 7);
                case 8, 28 -> screen.setAttribute(Cell.HIDDEN, code == 8);
                // The numbers that spell out a colour are no attributes.
                case 38, 48 -> {
                    return;
                }
                default -> {}
            }
        }
    }

    private void save() {
        saved = new Saved(screen.row, screen.column, screen.attributes, sets[0], sets[1], shift, origin);
    }

    private void restore() {
        screen.moveTo(saved.row(), saved.column());
        screen.attributes = saved.attributes();
        sets[0] = saved.g0();
        sets[1] = saved.g1();
        shift = saved.shift();
        origin = saved.origin();
    }

    private void reset() {
        screen.resetModes();
        screen.clear();
        Arrays.fill(sets, 'B');
        shift = 0;
        wraps = true;
        origin = false;
        applicationKeys = false;
        newLineMode = false;
    }

    private void alignmentPattern() {
        for (int i = 0; i < ROWS * COLUMNS; i++) {
            screen.set(i / COLUMNS, i % COLUMNS, 'E');
        }
        screen.moveTo(0, 0);
    }
}
