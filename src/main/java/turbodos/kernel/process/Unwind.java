package turbodos.kernel.process;

/** Ends the running program, from however deep in the kernel it is. */
public final class Unwind extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why, in rising order of force. */
    public enum Reason {
        EXIT,
        ABORT,
        RESET,
        INPUT_ENDED,
        SHUTDOWN
    }

    private final Reason reason;

    public Unwind(Reason reason) {
        super(reason.name(), null, false, false);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
