package turbodos.commands.logon;

import turbodos.commands.support.Command;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.Invocation;

/** LOGOFF: goes to user 31 on the system drive, where only LOGON can be run. */
public final class LogoffCommand implements Command {
    @Override
    public void run(Invocation call, CommandTail tail) {
        tail.expect(0, 0, "");
        call.system().users().logOff();
        call.say("Logged off. Type LOGON to log on.");
    }
}
