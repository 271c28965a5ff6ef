package turbodos.commands.disks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import turbodos.commands.support.Command;
import turbodos.commands.support.CommandFailure;
import turbodos.commands.support.CommandTail;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.LockedDrives;
import turbodos.commands.support.Wording;
import turbodos.commands.support.WrongForm;
import turbodos.kernel.api.SectorCalls;
import turbodos.kernel.volume.VolumeInfo;

/** BACKUP: copies a whole disk to another of the same format, sector by sector. */
public final class BackupCommand implements Command {
    @Override
    public void run(Invocation call, CommandTail tail) {
        boolean repeat = tail.expect(2, 2, "R").has('R');
        int from = tail.drive(0);
        int to = tail.drive(1);
        if (from == to) {
            throw new WrongForm("The two drives must differ.");
        }
        call.needPrivilege();
        try (LockedDrives locked = LockedDrives.lock(call, List.of(from, to))) {
            backUp(call, from, to, locked);
            while (repeat && call.confirm("Another backup")) {
                locked.awaitChange("Change the disks in " + Wording.letter(from) + " and " + Wording.letter(to));
                backUp(call, from, to, locked);
            }
        }
    }

    private static void backUp(Invocation call, int from, int to, LockedDrives locked) {
        VolumeInfo source = WholeDisk.physical(call, from);
        VolumeInfo target = WholeDisk.writable(call, to);
        if (!source.format().equals(target.format())) {
            throw new CommandFailure(Wording.drive(from) + " is " + source.format() + " but " + Wording.drive(to)
                    + " is " + target.format() + ". Use FORMAT " + Wording.drive(to) + " "
                    + source.format().toUpperCase(Locale.ROOT) + " first, or COPY the files.");
        }
        // A YAZE image has whatever shape its header gives it.
        if (!shape(source).equals(shape(target))) {
            throw new CommandFailure("The disks in " + Wording.letter(from) + " and " + Wording.letter(to)
                    + " differ in size or shape. COPY the files instead.");
        }
        if (!WholeDisk.mayErase(call, to, target, "OK to copy " + Wording.drive(from) + " over " + Wording.drive(to))) {
            return;
        }
        locked.flush();
        // A copy that is cut short must list no file with another's data. Equal directories may be one image in two
        // drives.
        if (directoriesDiffer(call, from, to, source) && !call.sectors().eraseDirectory(to)) {
            throw call.refused("Cannot erase the directory of drive " + Wording.letter(to), "Use another disk.");
        }
        List<SectorCalls.Place> unwritten = new ArrayList<>();
        List<SectorCalls.Place> unread = WholeDisk.failing(call, from, source.tracks(), (place, data) -> {
            boolean read = call.sectors().readSector(from, place, data);
            // The old disk's data must not pass for the sector that was lost.
            if (!read) {
                Arrays.fill(data, (byte) 0xE5);
            }
            if (!store(call.sectors(), to, place, data)) {
                unwritten.add(0, place);
            }
            return read;
        });
        locked.flush();
        WholeDisk.list(call, from, unread);
        WholeDisk.list(call, to, unwritten);
        if (unread.isEmpty() && unwritten.isEmpty()) {
            call.say(Wording.drive(from) + " copied to " + Wording.drive(to));
        } else {
            call.complain(
                    "The copy lacks the sectors above. Try other disks, or COPY the files to see which are harmed.");
        }
    }

    private static List<Integer> shape(VolumeInfo disk) {
        return List.of(
                disk.blockSize(),
                disk.blocks(),
                disk.directoryBlocks(),
                disk.entries(),
                disk.extentMask(),
                disk.sectorsPerTrack(),
                disk.reservedTracks());
    }

    private static boolean directoriesDiffer(Invocation call, int from, int to, VolumeInfo shape) {
        SectorCalls disks = call.sectors();
        return !WholeDisk.failing(
                        call,
                        from,
                        WholeDisk.tracksToDirectoryEnd(shape),
                        (place, data) -> !disks.readSector(from, place, data) || holds(disks, to, place, data))
                .isEmpty();
    }

    /** A sector that is right already is left alone, so the image of a large, empty disk stays small. */
    private static boolean store(SectorCalls disks, int drive, SectorCalls.Place place, byte[] data) {
        return holds(disks, drive, place, data)
                || (disks.writeSector(drive, place, data) && holds(disks, drive, place, data));
    }

    private static boolean holds(SectorCalls disks, int drive, SectorCalls.Place place, byte[] data) {
        byte[] there = new byte[data.length];
        return disks.readSector(drive, place, there) && Arrays.equals(there, data);
    }
}
