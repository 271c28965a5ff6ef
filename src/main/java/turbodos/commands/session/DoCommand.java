package turbodos.commands.session;

import turbodos.commands.support.Command;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.FileAt;
import turbodos.commands.support.Invocation;
import turbodos.kernel.api.FileReference;

/** DO: starts a DO file. */
public final class DoCommand implements Command {
    @Override
    public void run(Invocation call, CommandTail tail) {
        FileReference reference = CommandTail.fileIn(tail.first());
        FileAt file = call.locate(tail.first().endsWith(".") ? reference : reference.orType("DO"));
        call.files().open(file).close();
        if (!call.system().shell().activateDoFile(file.fcb(), tail.rest())) {
            throw call.refused("Cannot run " + file, "This system may have no DO processor.");
        }
    }
}
