package turbodos.commands.support;

/** One command. */
public interface Command {
    void run(Invocation call, CommandTail tail);

    /** Whether an empty tail makes it prompt with a star for tails, until an empty line. */
    default boolean prompts() {
        return false;
    }
}
