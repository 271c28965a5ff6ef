package turbodos.commands.session;

import turbodos.commands.support.Command;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.Invocation;
import turbodos.kernel.api.SystemCalls;
import turbodos.kernel.api.UserCalls;

/** MASTER: lends this console to the master processor until the program is aborted. */
public final class MasterCommand implements Command {
    @Override
    public void run(Invocation call, CommandTail tail) {
        tail.expect(0, 0, "");
        SystemCalls system = call.system();
        try {
            UserCalls.MasterOutput output = exchange(call, 0);
            call.say("Console attached to the master. Attention (Ctrl-S), then Ctrl-C, detaches it.");
            while (true) {
                output.text().chars().forEach(system.console()::writeRaw);
                if (!output.waiting() && output.text().isEmpty()) {
                    system.shell().delay(1);
                }
                output = exchange(call, output.waiting() ? system.console().readSilently() : 0);
            }
        } finally {
            system.shell().tidy(system.users()::detachMaster);
        }
    }

    private static UserCalls.MasterOutput exchange(Invocation call, int key) {
        return call.system()
                .users()
                .masterConsole(key)
                .orElseThrow(() -> call.refused(
                        "Cannot attach to the master", "That needs privilege, and a slave to do it from."));
    }
}
