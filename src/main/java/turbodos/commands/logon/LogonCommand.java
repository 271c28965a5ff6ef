package turbodos.commands.logon;

import java.util.Optional;
import turbodos.commands.support.Command;
import turbodos.commands.support.CommandFailure;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.FileAt;
import turbodos.commands.support.Invocation;
import turbodos.kernel.api.ConsoleCalls;
import turbodos.kernel.api.UserCalls;

/** LOGON: checks an id and its password against USERID.SYS. */
public final class LogonCommand implements Command {
    /** Two seconds, which makes guessing slow. */
    private static final int PENALTY_TICKS = 120;

    private static final int LONGEST_TYPED = 64;

    @Override
    public void run(Invocation call, CommandTail tail) {
        tail.expect(0, 0, "");
        UserCalls users = call.system().users();
        UserCalls.Status status = users.status();
        if (status.loggedOn() && !status.privileged()) {
            throw new CommandFailure("You are logged on already. Type LOGOFF first.");
        }
        String id = call.ask("Enter user id: ");
        if (id.isEmpty()) {
            throw new CommandFailure("No id was given. Type LOGON to try again.");
        }
        // Read only now: a log-on prompt may stand for days while the list changes.
        UserList list = read(call, new FileAt(UserCalls.LOGGED_OFF, status.systemDrive(), UserList.FILE));
        Optional<UserList.Entry> entry = list.find(id);
        // An unknown id is asked for a password too, so that it looks like a known one.
        String password = entry.isPresent() && entry.get().password().isEmpty()
                ? ""
                : password(call.system().console());
        if (entry.isEmpty() || !entry.get().accepts(password)) {
            call.system().shell().delay(PENALTY_TICKS);
            list.problems().forEach(call::complain);
            throw new CommandFailure("Wrong user id or password. Type LOGON to try again.");
        }
        UserList.Entry found = entry.get();
        if (!users.logOn(found.user(), found.privileged(), found.drive(), found.id())) {
            throw call.refused("Cannot log on", "Type LOGOFF first.");
        }
        call.say(found.id() + " logged on as user " + found.user() + (found.privileged() ? ", privileged" : ""));
    }

    private static UserList read(Invocation call, FileAt file) {
        if (!call.files().exists(file)) {
            throw new CommandFailure(
                    file + " is missing, so nobody can log on. Put the list of users there; see HELP LOGON.");
        }
        return UserList.parse(call.files().read(file));
    }

    private static String password(ConsoleCalls console) {
        console.print("Enter password: ");
        StringBuilder typed = new StringBuilder();
        for (int key = console.readSilently(); key != '\r' && key != '\n'; key = console.readSilently()) {
            switch (key) {
                case '\b', 0x7F -> typed.setLength(Math.max(0, typed.length() - 1));
                case 'U' - '@', 'X' - '@' -> typed.setLength(0);
                default -> {
                    if (key >= ' ' && typed.length() < LONGEST_TYPED) {
                        typed.append((char) key);
                    }
                }
            }
        }
        console.println("");
        return typed.toString();
    }
}
