package turbodos.z80.link;

/** Abandons a file or a module. The message is for the user. */
final class RelFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    RelFault(String message) {
        super(message, null, false, false);
    }
}
