package turbodos.commands.disks;

import turbodos.commands.support.Command;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.Wording;
import turbodos.kernel.api.SectorCalls;

/** FIXMAP: rebuilds a disk's allocation map from its directory. */
public final class FixmapCommand implements Command {
    @Override
    public void run(Invocation call, CommandTail tail) {
        tail.expect(0, 1, "");
        int drive = tail.drive(0, call.disks().current());
        SectorCalls.MapChange change = call.sectors()
                .rebuildMap(drive)
                .orElseThrow(() -> call.refused(
                        "Cannot rebuild the map of drive " + Wording.letter(drive),
                        "That needs privilege and a disk that can be written."));
        call.say("Map of " + Wording.drive(drive) + " rebuilt: " + Wording.count(change.gained(), "block") + " gained, "
                + change.lost() + " lost");
    }
}
