package turbodos.terminal;

/** The Lear Siegler ADM-3A, from which the Kaypro and TeleVideo terminals descend. */
class Adm3aDialect implements Dialect {
    final Screen screen;
    final Decoder decoder;

    Adm3aDialect(Screen screen, Decoder decoder) {
        this.screen = screen;
        this.decoder = decoder;
    }

    @Override
    public void print(char c) {
        screen.put(c, Screen.Wrap.AT_ONCE);
    }

    @Override
    public void control(int c) {
        switch (c) {
            case '\b' -> screen.moveBy(0, -1);
            case '\t' -> screen.tab();
            case '\n' -> screen.lineFeed();
            case 0x0B -> screen.moveBy(-1, 0);
            case '\f' -> {
                if (screen.column == ScreenSnapshot.COLUMNS - 1) {
                    screen.newLine();
                } else {
                    screen.moveBy(0, 1);
                }
            }
            case '\r' -> screen.moveTo(screen.row, 0);
            case 0x1A -> screen.clear();
            case 0x1E -> screen.moveTo(0, 0);
            default -> {}
        }
    }

    @Override
    public void escape(char c) {
        if (c == '=') {
            decoder.expect(this::address);
        }
    }

    /** Finishes a cursor address whose row has arrived. */
    final void address(int row) {
        decoder.expect(column -> screen.moveTo(row - ' ', column - ' '));
    }

    @Override
    public String arrow(Arrow arrow) {
        return switch (arrow) {
            case UP -> "\013";
            case DOWN -> "\n";
            case LEFT -> "\b";
            case RIGHT -> "\f";
        };
    }
}
