package turbodos.kernel.shell;

import java.util.ArrayList;
import java.util.List;
import turbodos.kernel.console.Console;
import turbodos.kernel.process.Caller;

/** The prompt, and the lines that were typed at it. */
final class Prompt {
    /** A line that is too long is still read to its end, since neither part of it may run alone. */
    private static final int MOST_READ = 1 << 16;

    private static final int HISTORY = 100;

    private final Console console;
    private final Caller caller;
    private final List<String> history = new ArrayList<>();

    Prompt(Console console, Caller caller) {
        this.console = console;
        this.caller = caller;
    }

    void show() {
        console.freshLine();
        if (!caller.loggedOn()) {
            history.clear();
        }
        console.print(caller.user() + String.valueOf((char) ('A' + caller.drive())) + "}");
    }

    String read() {
        show();
        String line = console.readCommand(MOST_READ, history);
        console.print("\n");
        if (!line.isBlank()
                && (history.isEmpty() || !history.get(history.size() - 1).equals(line))) {
            history.add(line);
        }
        if (history.size() > HISTORY) {
            history.remove(0);
        }
        return line;
    }
}
