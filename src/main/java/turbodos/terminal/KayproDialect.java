package turbodos.terminal;

/** The Kaypro: an ADM-3A with erasing and line editing, and the attributes and 160x100 pixels of the 1984 models. */
final class KayproDialect extends Adm3aDialect {
    private int savedRow;
    private int savedColumn;

    KayproDialect(Screen screen, Decoder decoder) {
        super(screen, decoder);
    }

    @Override
    public void control(int c) {
        switch (c) {
            case 0x17 -> screen.eraseBelow();
            case 0x18 -> screen.eraseRight();
            default -> super.control(c);
        }
    }

    @Override
    public void escape(char c) {
        switch (c) {
            case 'E' -> screen.insertLines(1);
            case 'R' -> screen.deleteLines(1);
            case 'B', 'C' -> decoder.expect(feature -> feature(feature, c == 'B'));
            case '*', ' ' -> decoder.expectBytes(2, at -> plot(at[1] - ' ', at[0] - ' ', c == '*'));
            case 'L', 'D' ->
                decoder.expectBytes(4, at -> line(at[1] - ' ', at[0] - ' ', at[3] - ' ', at[2] - ' ', c == 'L'));
            default -> super.escape(c);
        }
    }

    private void feature(int feature, boolean on) {
        switch (feature) {
            case '0' -> screen.setAttribute(Cell.REVERSE, on);
            case '1' -> screen.setAttribute(Cell.DIM, on);
            case '2' -> screen.setAttribute(Cell.BLINK, on);
            case '3' -> screen.setAttribute(Cell.UNDERLINE, on);
            case '4' -> screen.cursorVisible = on;
            case '6' -> {
                if (on) {
                    savedRow = screen.row;
                    savedColumn = screen.column;
                } else {
                    screen.moveTo(savedRow, savedColumn);
                }
            }
            default -> {}
        }
    }

    private void line(int x1, int y1, int x2, int y2, boolean on) {
        float steps = Math.max(1, Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1)));
        for (int i = 0; i <= steps; i++) {
            plot(x1 + Math.round((x2 - x1) * i / steps), y1 + Math.round((y2 - y1) * i / steps), on);
        }
    }

    private void plot(int x, int y, boolean on) {
        if (x < 0 || y < 0 || x / 2 >= ScreenSnapshot.COLUMNS || y / 4 >= ScreenSnapshot.ROWS) {
            return;
        }
        char old = Cell.character(screen.get(y / 4, x / 2));
        if (old != ' ' && !Cell.isPixels(old)) {
            return;
        }
        int bits = old == ' ' ? 0 : old & 0xFF;
        int bit = Cell.pixelBit(x % 2, y % 4);
        bits = on ? bits | bit : bits & ~bit;
        screen.set(y / 4, x / 2, bits == 0 ? Cell.BLANK : Cell.PIXELS | bits);
    }
}
