package turbodos.commands.disks;

import java.util.List;
import turbodos.commands.support.Command;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.LockedDrives;
import turbodos.commands.support.Wording;

/** ERASEDIR: empties a disk's directory. */
public final class ErasedirCommand implements Command {
    @Override
    public void run(Invocation call, CommandTail tail) {
        tail.expect(1, 1, "");
        int drive = tail.drive(0);
        call.needPrivilege();
        try (LockedDrives locked = LockedDrives.lock(call, List.of(drive))) {
            if (!WholeDisk.mayErase(call, drive, WholeDisk.writable(call, drive), "OK to erase the directory")) {
                return;
            }
            if (!call.sectors().eraseDirectory(drive)) {
                throw call.refused(
                        "Cannot erase the directory of drive " + Wording.letter(drive), "Check the disk with VERIFY.");
            }
            locked.flush();
            call.say("Directory of " + Wording.drive(drive) + " erased");
        }
    }
}
