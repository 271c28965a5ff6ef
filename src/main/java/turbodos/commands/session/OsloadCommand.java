package turbodos.commands.session;

import turbodos.commands.support.Command;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.Invocation;

/** OSLOAD: starts the system anew from OSMASTER.SYS. */
public final class OsloadCommand implements Command {
    @Override
    public void run(Invocation call, CommandTail tail) {
        tail.expect(0, 0, "");
        if (!call.system().shell().coldStart()) {
            throw call.refused("Cannot start the system anew", "That needs privilege. Log on with a privileged id.");
        }
    }
}
