package turbodos.kernel.console;

import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.files.Faults;
import turbodos.kernel.process.Unwind;

/** Asks the person what to do about a disk error. */
public final class ErrorDialogue implements Faults.Policy {
    private final Console console;

    public ErrorDialogue(Console console) {
        this.console = console;
    }

    @Override
    public Faults.Choice decide(DiskFault fault) {
        if (!fault.reason().isEmpty()) {
            console.freshLine();
            console.println(fault.reason());
        }
        return ask(String.valueOf(fault.getMessage()), fault.kind() != DiskFault.Kind.NOT_READY);
    }

    /** Shows a message with the choices, and returns unless the answer is to abort. */
    public Faults.Choice ask(String message, boolean ignorable) {
        // What was typed or pasted before the question is no answer to it, and may well hold an I.
        console.keyboard().discard();
        console.freshLine();
        console.print(message + (ignorable ? " (Retry, Ignore, Abort) " : " (Retry, Abort) "));
        while (true) {
            int answer = answer();
            if (answer == 'R' || answer == 'A' || (answer == 'I' && ignorable)) {
                console.println(String.valueOf((char) answer));
            }
            if (answer == 'A') {
                throw new Unwind(Unwind.Reason.ABORT);
            }
            if (answer == 'R') {
                return Faults.Choice.RETRY;
            }
            if (answer == 'I' && ignorable) {
                return Faults.Choice.IGNORE;
            }
        }
    }

    /** Ctrl-C is Abort. So is piped input that ends, or goes on to something else: nobody is there to mend anything. */
    private int answer() {
        try {
            int key = console.readAnswer();
            int answer = key == 'C' - '@' ? 'A' : Character.toUpperCase(key);
            return "RIA\r ".indexOf(answer) < 0 && console.keyboard().returnToScript(key) ? 'A' : answer;
        } catch (Unwind unwind) {
            if (unwind.reason() != Unwind.Reason.INPUT_ENDED) {
                throw unwind;
            }
            return 'A';
        }
    }
}
