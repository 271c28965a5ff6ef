package turbodos.terminal;

/** The four cursor keys. */
public enum Arrow {
    UP,
    DOWN,
    LEFT,
    RIGHT;

    /** The letter that DEC's terminals give this direction. */
    char letter() {
        return switch (this) {
            case UP -> 'A';
            case DOWN -> 'B';
            case RIGHT -> 'C';
            case LEFT -> 'D';
        };
    }
}
