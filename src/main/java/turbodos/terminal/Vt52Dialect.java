package turbodos.terminal;

/**
 * The DEC VT52 and the Heath H19. They differ in wrapping and in their graphics, so this is a VT52 until it meets a
 * sequence that only the H19 has.
 */
final class Vt52Dialect implements Dialect {
    // Both tables start at '^'.
    private static final String DEC_GRAPHICS = "   █¹³⁵⁷°±→…÷↓⎺⎺⎻⎻──⎼⎽₀₁₂₃₄₅₆₇₈₉¶";
    private static final String HEATH_GRAPHICS = "•◥│─┼┐┘└┌±→▒÷↓▗▖▘▝▀▐◤┬┤┴├╳╱╲⎺⎽▏▕¶";

    private final Screen screen;
    private final Decoder decoder;
    private final Runnable toAnsi;
    private boolean heath;
    private boolean wraps = true;
    private boolean graphics;
    private boolean onStatusLine;
    private int savedRow;
    private int savedColumn;

    Vt52Dialect(Screen screen, Decoder decoder, Runnable toAnsi) {
        this.screen = screen;
        this.decoder = decoder;
        this.toAnsi = toAnsi;
    }

    @Override
    public void print(char c) {
        if (onStatusLine) {
            return;
        }
        char shown = graphics && c >= '^' ? (heath ? HEATH_GRAPHICS : DEC_GRAPHICS).charAt(c - '^') : c;
        screen.put(shown, heath && wraps ? Screen.Wrap.AT_ONCE : Screen.Wrap.NEVER);
    }

    @Override
    public void control(int c) {
        switch (onStatusLine ? 0 : c) {
            case '\b' -> screen.moveBy(0, -1);
            case '\t' -> screen.tab();
            case '\n' -> screen.lineFeed();
            case '\r' -> screen.moveTo(screen.row, 0);
            default -> {}
        }
    }

    @Override
    public void escape(char c) {
        if (onStatusLine && "ABCDEIJKLMNblo".indexOf(c) >= 0) {
            return;
        }
        switch (c) {
            case 'A' -> screen.moveBy(-1, 0);
            case 'B' -> screen.moveBy(1, 0);
            case 'C' -> screen.moveBy(0, 1);
            case 'D' -> screen.moveBy(0, -1);
            case 'F', 'G' -> graphics = c == 'F';
            case 'H' -> address(0, 0);
            case 'I' -> screen.reverseLineFeed();
            case 'J' -> screen.eraseBelow();
            case 'K' -> screen.eraseRight();
            case 'Y' -> decoder.expect(row -> decoder.expect(column -> address(row - ' ', column - ' ')));
            case 'Z' -> decoder.reply("\033/K");
            case '<' -> toAnsi.run();
            default -> heath |= heathEscape(c);
        }
    }

    private boolean heathEscape(char c) {
        switch (c) {
            case 'E' -> screen.clear();
            case 'L' -> {
                screen.insertLines(1);
                screen.moveTo(screen.row, 0);
            }
            case 'M' -> {
                screen.deleteLines(1);
                screen.moveTo(screen.row, 0);
            }
            case 'N' -> screen.deleteCells(1);
            case '@', 'O' -> screen.inserting = c == '@';
            case 'b' -> screen.eraseAbove();
            case 'l' -> screen.eraseLine();
            case 'o' -> screen.eraseLeft();
            case 'j' -> {
                savedRow = screen.row;
                savedColumn = screen.column;
            }
            case 'k' -> address(savedRow, savedColumn);
            case 'n' -> decoder.reply("\033Y" + (char) (screen.row + ' ') + (char) (screen.column + ' '));
            case 'p', 'q' -> screen.setAttribute(Cell.REVERSE, c == 'p');
            case 'v', 'w' -> wraps = c == 'v';
            case 'x', 'y' ->
                decoder.expect(mode -> {
                    if (mode == '5') {
                        screen.cursorVisible = c == 'y';
                    }
                });
            case 'r' -> decoder.skip(1);
            case 'z' -> {
                screen.resetModes();
                screen.clear();
                graphics = false;
                onStatusLine = false;
                wraps = true;
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A row beyond the screen leaves the row as it is. The H19's 25th line is not shown, so its text is dropped. */
    private void address(int row, int column) {
        onStatusLine = heath && row == ScreenSnapshot.ROWS;
        screen.moveTo(row >= ScreenSnapshot.ROWS ? screen.row : row, column);
    }

    @Override
    public String arrow(Arrow arrow) {
        return "\033" + arrow.letter();
    }
}
