package turbodos.paper;

/** The ways in which a character can be struck. */
public enum Ink {
    BOLD(1),
    UNDERLINE(2),
    ITALIC(4),
    STRIKE(8),
    WIDE(16),
    SUPERSCRIPT(32),
    SUBSCRIPT(64);

    private final int bit;

    Ink(int bit) {
        this.bit = bit;
    }

    int bit() {
        return bit;
    }
}
