package turbodos.kernel;

import turbodos.kernel.console.Console;
import turbodos.kernel.console.ErrorDialogue;
import turbodos.kernel.print.Spooler;

/** The spooler's words at the console. */
final class PrintDialogue implements Spooler.Operator {
    private final Console console;

    PrintDialogue(Console console) {
        this.console = console;
    }

    @Override
    public void show(int character) {
        console.writeDirect(character);
    }

    @Override
    public void tell(String message) {
        console.freshLine();
        console.println(message);
    }

    @Override
    public void askToRetry(String message) {
        new ErrorDialogue(console).ask(message, false);
    }
}
