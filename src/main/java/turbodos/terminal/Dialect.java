package turbodos.terminal;

/** What the bytes mean on one make of terminal. */
interface Dialect {
    /** A character from space to tilde. */
    void print(char c);

    /** A control character other than Escape. */
    void control(int c);

    /** The character after an Escape. A longer sequence asks the {@link Decoder} for the rest. */
    void escape(char c);

    /** What a cursor key sends. */
    String arrow(Arrow arrow);
}
