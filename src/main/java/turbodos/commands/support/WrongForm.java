package turbodos.commands.support;

/** Arguments that do not fit the command. Its form is shown after the message. */
public final class WrongForm extends CommandFailure {
    private static final long serialVersionUID = 1L;

    public WrongForm(String message) {
        super(message);
    }
}
