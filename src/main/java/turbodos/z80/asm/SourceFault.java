package turbodos.z80.asm;

/** Abandons a statement. The message is for the user. */
final class SourceFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    SourceFault(String message) {
        super(message, null, false, false);
    }
}
