package turbodos.commands.disks;

import turbodos.commands.support.Command;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.ListingOutput;
import turbodos.commands.support.Wording;
import turbodos.kernel.volume.VolumeInfo;

/** DRIVE: a disk's label, room and shape. */
public final class DriveCommand implements Command {
    @Override
    public void run(Invocation call, CommandTail tail) {
        ListingOutput out = new ListingOutput(call, tail.expect(0, 1, "L"));
        int drive = tail.drive(0, call.disks().current());
        VolumeInfo disk = call.disks().info(drive);
        out.line("Drive            " + Wording.drive(drive));
        out.line("Label            " + (disk.label().isEmpty() ? "(none)" : Wording.visible(disk.label())));
        out.line("Format           " + disk.format());
        out.line("Capacity         " + Wording.kilobytes(disk.capacity()) + ", " + disk.freeBytes() / 1024 + "K free");
        out.line("Blocks           " + disk.blocks() + " of " + disk.blockSize() + " bytes");
        out.line("Directory        " + disk.entries() + " entries, " + disk.freeEntries() + " free");
        if (!WholeDisk.isFolder(disk)) {
            out.line("Tracks           " + disk.tracks() + ", " + disk.reservedTracks() + " reserved");
            out.line("Sectors a track  " + disk.sectorsPerTrack() + " of " + disk.sectorSize() + " bytes");
        }
    }
}
