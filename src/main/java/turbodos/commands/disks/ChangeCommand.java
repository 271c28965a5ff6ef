package turbodos.commands.disks;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import turbodos.commands.support.Command;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.LockedDrives;
import turbodos.commands.support.Wording;
import turbodos.commands.support.WrongForm;
import turbodos.kernel.api.DiskCalls;

/** CHANGE: makes drives safe to change, and holds them until that is done. */
public final class ChangeCommand implements Command {
    @Override
    public void run(Invocation call, CommandTail tail) {
        tail.expect(1, DiskCalls.DRIVES, "");
        Set<Integer> drives = new TreeSet<>();
        for (char letter : String.join("", tail.words()).replace(":", "").toCharArray()) {
            if (letter == '*') {
                int ready = call.disks().readyVector();
                IntStream.range(0, DiskCalls.DRIVES)
                        .filter(drive -> (ready >> drive & 1) != 0)
                        .forEach(drives::add);
            } else {
                drives.add(CommandTail.letter(String.valueOf(letter), "drive"));
            }
        }
        if (drives.isEmpty()) {
            throw new WrongForm("The drive is missing.");
        }
        try (LockedDrives locked = LockedDrives.lock(call, drives)) {
            locked.awaitChange((drives.size() == 1 ? "Change the disk in " : "Change the disks in ")
                    + drives.stream().map(Wording::letter).collect(Collectors.joining(" ")));
        }
    }
}
