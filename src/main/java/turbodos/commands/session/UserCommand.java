package turbodos.commands.session;

import turbodos.commands.support.Command;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.Invocation;
import turbodos.kernel.api.UserCalls;

/** USER: shows or sets the user number. */
public final class UserCommand implements Command {
    @Override
    public void run(Invocation call, CommandTail tail) {
        tail.expect(0, 1, "");
        UserCalls users = call.system().users();
        if (!tail.words().isEmpty()) {
            int user = CommandTail.number(tail.words().get(0), 0, 31, "user number");
            if (user != users.user() && !users.keepUser(user)) {
                throw call.refused(
                        "Cannot change to user " + user, "That needs privilege. Log on with a privileged id.");
            }
        }
        call.say("Current user number: " + users.user());
    }
}
