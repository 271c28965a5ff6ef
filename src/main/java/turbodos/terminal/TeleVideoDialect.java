package turbodos.terminal;

/** The TeleVideo 925, with the line graphics of the 950 and the underlining of the Osborne 1. */
final class TeleVideoDialect extends Adm3aDialect {
    private static final String LINES = "└┌┐┘└┌┐┘┼│─┤├┬┴";

    private boolean lineGraphics;
    private boolean osborneGraphics;
    private char previous;

    TeleVideoDialect(Screen screen, Decoder decoder) {
        super(screen, decoder);
    }

    /** The attributes that the character after ESC G stands for. */
    static int attributes(int code) {
        return ((code & 1) != 0 ? Cell.HIDDEN : 0)
                | ((code & 2) != 0 ? Cell.BLINK : 0)
                | ((code & 4) != 0 ? Cell.REVERSE : 0)
                | ((code & 8) != 0 ? Cell.UNDERLINE : 0);
    }

    @Override
    public void print(char c) {
        previous = 0;
        super.print(lineGraphics && c >= 'A' && c <= 'O' ? LINES.charAt(c - 'A') : c);
    }

    @Override
    public void control(int c) {
        if (osborneGraphics && c != '\r' && c != '\n') {
            super.print('▒');
        } else if (c == 0x16) {
            screen.moveBy(1, 0);
        } else if (c == 0x1F) {
            screen.newLine();
        } else if (c == '\b' && screen.column == 0 && screen.row > 0) {
            screen.moveTo(screen.row - 1, ScreenSnapshot.COLUMNS - 1);
        } else {
            super.control(c);
        }
    }

    @Override
    public void escape(char c) {
        switch (c) {
            case '*', '+', ',', ':', ';' -> screen.clear();
            case 'T', 't' -> screen.eraseRight();
            case 'Y', 'y' -> screen.eraseBelow();
            case 'E' -> {
                screen.insertLines(1);
                screen.moveTo(screen.row, 0);
            }
            case 'R' -> {
                screen.deleteLines(1);
                screen.moveTo(screen.row, 0);
            }
            case 'Q' -> screen.insertCells(1);
            case 'W' -> screen.deleteCells(1);
            case 'j' -> screen.reverseLineFeed();
            case 'I' -> screen.backTab();
            case 'i' -> screen.tab();
            case '1' -> screen.tabs.set(screen.column);
            case '2' -> screen.tabs.clear(screen.column);
            case '3' -> screen.tabs.clear();
            case ')', '(' -> screen.setAttribute(Cell.DIM, c == ')');
            case 'l', 'm' -> screen.setAttribute(Cell.UNDERLINE, c == 'l');
            // ESC l ESC " is how a 925 is initialised; only on the Osborne does ESC l underline.
            case '"' -> {
                if (previous == 'l') {
                    screen.setAttribute(Cell.UNDERLINE, false);
                }
            }
            case 'b', 'd' -> screen.inverted = c == 'b';
            case '$', '%' -> lineGraphics = c == '$';
            case '.' -> decoder.expect(shape -> screen.cursorVisible = shape != '0');
            case '?' -> decoder.reply("" + (char) (screen.row + ' ') + (char) (screen.column + ' ') + '\r');
            case 'f' -> decoder.skipTo('\r', ScreenSnapshot.COLUMNS);
            // After ESC f, ESC g shows the 925's status line; by itself it starts the Osborne's graphics.
            case 'g' -> osborneGraphics = previous != 'f';
            case 'G' -> {
                if (osborneGraphics) {
                    osborneGraphics = false;
                } else {
                    decoder.expect(code -> screen.putCookie(attributes(code)));
                }
            }
            default -> super.escape(c);
        }
        previous = c;
    }

    @Override
    public String arrow(Arrow arrow) {
        return arrow == Arrow.DOWN ? "\026" : super.arrow(arrow);
    }
}
