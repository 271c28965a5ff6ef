package turbodos.commands.support;

/** A disk or its directory is full. */
public final class NoRoom extends CommandFailure {
    private static final long serialVersionUID = 1L;

    NoRoom(String message) {
        super(message);
    }
}
