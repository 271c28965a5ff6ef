package turbodos.kernel.api;

/** The console. Input comes from the DO file while one is running. */
public interface ConsoleCalls {
    /** Writes a character, expanding tabs (function 2). */
    void write(int character);

    /** Writes a character as it is (function 6). */
    void writeRaw(int character);

    /** Waits for a key and echoes it (function 1). */
    int read();

    /** Waits for a key and does not echo it (function 76). */
    int readSilently();

    /** Reads an edited line, and leaves the cursor at the start of that same line (function 10). */
    String readLine(int limit);

    /** Whether a key is waiting (function 11). */
    boolean ready();

    /** Writes text, in which a newline stands for CR LF (function 9). */
    default void print(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\n') {
                write('\r');
            }
            write(text.charAt(i) < 0x100 ? text.charAt(i) : '?');
        }
    }

    default void println(String text) {
        print(text + "\n");
    }
}
