package turbodos.kernel.console;

/** Where a console's bytes go: a terminal, a pipe or a socket. */
@FunctionalInterface
public interface ConsoleDevice {
    void write(int b);

    /** Called at each line's end and often while a program runs. A device that is costly to update may skip some. */
    default void flush() {}

    /** Called before the processor waits: all that was written must now be seen. */
    default void settle() {
        flush();
    }
}
