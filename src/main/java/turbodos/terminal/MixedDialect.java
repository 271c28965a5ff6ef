package turbodos.terminal;

/**
 * ANSI and ADM-3A/Kaypro at once, with TeleVideo's erasing and half intensity. The few sequences that the two families
 * read differently, wrapping and the cursor keys follow the family that last showed itself.
 */
final class MixedDialect implements Dialect {
    private final Screen screen;
    private final Decoder decoder;
    private final Vt100Dialect vt100;
    private final KayproDialect kaypro;
    private boolean ansi = true;

    MixedDialect(Screen screen, Decoder decoder) {
        this.screen = screen;
        this.decoder = decoder;
        vt100 = new Vt100Dialect(screen, decoder);
        kaypro = new KayproDialect(screen, decoder);
    }

    @Override
    public void print(char c) {
        family().print(c);
    }

    @Override
    public void control(int c) {
        if (c == 0x1A || c == 0x1E) {
            ansi = false;
        }
        (c == 0x0B || c == '\f' || c > 0x0F ? kaypro : family()).control(c);
    }

    @Override
    public void escape(char c) {
        switch (c) {
            case '[' -> {
                ansi = true;
                vt100.escape(c);
            }
            case '=' -> decoder.expect(this::addressOrKeypad);
            case '(', ')' -> decoder.expect(next -> setOrIntensity(c, next));
            case 'B', 'C', 'R', 'L', ' ' -> kaypro.escape(c);
            case 'D', 'E' -> family().escape(c);
            case '*', '+', ':', ';' -> {
                ansi = false;
                screen.clear();
            }
            case 'T', 't' -> screen.eraseRight();
            case 'Y', 'y' -> screen.eraseBelow();
            case 'Q' -> screen.insertCells(1);
            case 'W' -> screen.deleteCells(1);
            case 'G' -> decoder.expect(code -> screen.attributes = TeleVideoDialect.attributes(code));
            default -> vt100.escape(c);
        }
    }

    @Override
    public String arrow(Arrow arrow) {
        return family().arrow(arrow);
    }

    private Dialect family() {
        return ansi ? vt100 : kaypro;
    }

    /** On a VT100 ESC = sets the keypad and stands alone, so what follows is seldom a possible row. */
    private void addressOrKeypad(int next) {
        if (next >= ' ' && (!ansi || next <= ' ' + ScreenSnapshot.ROWS)) {
            ansi = false;
            kaypro.address(next);
        } else {
            decoder.accept(next);
        }
    }

    private void setOrIntensity(char bracket, int next) {
        if (ansi && "AB012".indexOf(next) >= 0) {
            vt100.designate(bracket, next);
        } else {
            screen.setAttribute(Cell.DIM, bracket == ')');
            decoder.accept(next);
        }
    }
}
