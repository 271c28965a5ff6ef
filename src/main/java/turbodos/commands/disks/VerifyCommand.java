package turbodos.commands.disks;

import java.util.List;
import turbodos.commands.support.Command;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.Wording;
import turbodos.kernel.api.SectorCalls;

/** VERIFY: reads every sector, and offers to keep the bad ones out of use. */
public final class VerifyCommand implements Command {
    @Override
    public void run(Invocation call, CommandTail tail) {
        tail.expect(1, 1, "");
        int drive = tail.drive(0);

        WholeDisk.physical(call, drive);
        call.disks().flush(drive, false);
        List<SectorCalls.Place> bad = WholeDisk.verify(call, drive);
        call.say("Drive " + Wording.drive(drive) + " verified: "
                + (bad.isEmpty() ? "no bad sectors" : Wording.count(bad.size(), "bad sector")));
        if (bad.isEmpty()) {
            return;
        }
        if (!call.privileged()) {
            call.say("A privileged user's VERIFY can keep them out of use.");
            return;
        }
        if (!call.confirm("Gather their blocks in BLOCKS.BAD")) {
            return;
        }
        int gathered = call.sectors().gatherBad(drive, bad);
        if (gathered < 0) {
            throw call.refused("Cannot write BLOCKS.BAD", "Copy the files to another disk.");
        }
        call.say(Wording.count(gathered, "free block") + " put in 0" + Wording.drive(drive)
                + "BLOCKS.BAD. Blocks that files use stay with them.");
    }
}
