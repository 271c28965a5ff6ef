package turbodos.commands.gen;

import java.util.ArrayList;
import java.util.List;
import turbodos.commands.support.CommandFailure;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.Wording;
import turbodos.media.cpm.FileName;

/** The mistakes found so far, kept so that one run reports them all. */
final class GenErrors {
    private final List<String> messages = new ArrayList<>();

    static String place(FileName file, int index) {
        return file + " line " + (index + 1);
    }

    void add(String message) {
        messages.add(message);
    }

    /** Does a step, and notes its failure against a place in a file. */
    void at(String place, Runnable step) {
        try {
            step.run();
        } catch (CommandFailure failure) {
            add(place + ": " + failure.getMessage());
        }
    }

    boolean any() {
        return !messages.isEmpty();
    }

    void stopOnAny(Invocation call) {
        if (any()) {
            messages.forEach(call::complain);
            throw new CommandFailure(Wording.count(messages.size(), "error") + "; nothing was written.");
        }
    }
}
