package turbodos.paper;

/** The ways in which a character can be struck. */
public enum Ink {
    BOLD,
    UNDERLINE,
    ITALIC,
    STRIKE,
    WIDE,
    SUPERSCRIPT,
    SUBSCRIPT;

    int bit() {
        return 1 << ordinal();
    }
}
