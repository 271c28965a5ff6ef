package turbodos.kernel.console;

/** Console input that comes from a DO file. */
public interface Redirection {
    boolean hasInput();

    /** The next character; each line ends in CR. */
    int nextInput();
}
