package turbodos.commands.session;

import turbodos.commands.support.Command;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.Invocation;

/** RESET: resets and reloads slaves. */
public final class ResetCommand implements Command {
    private static final int SLAVES = 16;

    @Override
    public void run(Invocation call, CommandTail tail) {
        tail.expect(1, SLAVES, "");
        int mask = 0;
        for (String word : tail.words()) {
            mask |= word.equals("*")
                    ? (1 << SLAVES) - 1
                    : 1 << (CommandTail.number(word, 1, SLAVES, "slave number") - 1);
        }
        if (!call.system().users().resetSlaves(mask)) {
            throw call.refused("Cannot reset", "That needs privilege and a system with slaves.");
        }
        call.say(
                tail.words().contains("*")
                        ? "All slaves reset"
                        : (Integer.bitCount(mask) == 1 ? "Slave " : "Slaves ") + String.join(", ", tail.words())
                                + " reset");
    }
}
