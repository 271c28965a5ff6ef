package turbodos.kernel.shell;

/** What runs the programs that the shell loads. */
public interface ProgramHost {
    /** The bytes that a program may take from 0100H. */
    int room();

    /** Runs a program to its end. */
    void run(byte[] image, String tail);

    /** After a program, however it ended: ends its print job, closes its files and frees its locks. */
    void warmStart();

    /** The prompt is about to be shown. */
    void atPrompt();
}
