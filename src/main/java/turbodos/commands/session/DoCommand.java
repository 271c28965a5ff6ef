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
        FileReference typed = tail.first().endsWith(".") ? reference : reference.orType("DO");
        FileAt file = call.locate(typed);
        call.files().enter(file.user());
        // The kernel looks for it as it does for a command: without a drive, on the system drive too.
        if (!call.system().shell().activateDoFile(typed.fcb(), tail.rest())) {
            throw call.refused("Cannot run " + file, "DIR *.DO lists the DO files.");
        }
    }
}
