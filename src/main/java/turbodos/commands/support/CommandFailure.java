package turbodos.commands.support;

import static java.util.Objects.requireNonNull;

/** Ends a command, or its work on one file. The message gives cause and remedy. */
public class CommandFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CommandFailure(String message) {
        super(message, null, true, false);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
