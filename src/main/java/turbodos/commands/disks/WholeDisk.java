package turbodos.commands.disks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import turbodos.commands.support.CommandFailure;
import turbodos.commands.support.Invocation;
import turbodos.commands.support.Wording;
import turbodos.kernel.api.SectorCalls;
import turbodos.kernel.volume.VolumeInfo;

/** What the commands that treat a disk as a whole have in common. */
final class WholeDisk {
    private WholeDisk() {}

    static boolean isFolder(VolumeInfo disk) {
        return disk.format().equals("folder");
    }

    /** The disk in a drive, which must have sectors. */
    static VolumeInfo physical(Invocation call, int drive) {
        if ((call.disks().readyVector() >> drive & 1) == 0) {
            throw new CommandFailure("Drive " + Wording.drive(drive) + " is empty. Put a disk in it.");
        }
        VolumeInfo disk = call.disks().info(drive);
        if (isFolder(disk) || call.sectors().track(drive, 0).isEmpty()) {
            throw new CommandFailure("Drive " + Wording.drive(drive)
                    + " is a folder or a linked drive, which has no sectors. Use COPY and DELETE on its files.");
        }
        return disk;
    }

    /** The same, for a disk that is about to be overwritten. */
    static VolumeInfo writable(Invocation call, int drive) {
        VolumeInfo disk = physical(call, drive);
        if ((call.disks().protectedVector() >> drive & 1) != 0) {
            throw new CommandFailure("Drive " + Wording.drive(drive) + " is read-only. SET " + Wording.drive(drive)
                    + " ;-R lifts that, or says why it cannot.");
        }
        return disk;
    }

    /** Asks before all the files of a disk are lost, and says so if they are spared. */
    static boolean mayErase(Invocation call, int drive, VolumeInfo disk, String question) {
        call.say("This erases every user's files on " + Wording.drive(drive)
                + (disk.label().isEmpty() ? "" : " " + Wording.visible(disk.label())) + " ("
                + Wording.kilobytes(disk.capacity() - disk.freeBytes()) + " in use).");
        boolean agreed = call.confirm(question);
        if (!agreed) {
            call.say("Nothing was changed.");
        }
        return agreed;
    }

    /** The tracks up to and with the directory's last. */
    static int tracksToDirectoryEnd(VolumeInfo disk) {
        int track = disk.sectorsPerTrack() * disk.sectorSize();
        return disk.reservedTracks() + (disk.directoryBlocks() * disk.blockSize() + track - 1) / track;
    }

    /**
     * Visits each sector of the first so many tracks with a buffer of its size, and returns in order those for which the
     * visit failed. It starts at the far end, so that the directory comes after the data that it describes.
     */
    static List<SectorCalls.Place> failing(
            Invocation call, int drive, int tracks, BiPredicate<SectorCalls.Place, byte[]> visit) {
        List<SectorCalls.Place> bad = new ArrayList<>();
        for (int number = tracks - 1; number >= 0; number--) {
            SectorCalls.Track track = call.sectors()
                    .track(drive, number)
                    .orElseThrow(() -> call.refused(
                            "Cannot go on with drive " + Wording.letter(drive), "Its disk was changed. Start again."));
            byte[] data = new byte[track.sectorSize()];
            for (int sector = track.sectors() - 1; sector >= 0; sector--) {
                SectorCalls.Place place = new SectorCalls.Place(number, sector);
                if (!visit.test(place, data)) {
                    bad.add(place);
                }
            }
        }
        Collections.reverse(bad);
        return bad;
    }

    /** Reads every sector, and lists and returns the bad ones. */
    static List<SectorCalls.Place> verify(Invocation call, int drive) {
        List<SectorCalls.Place> bad = failing(
                call,
                drive,
                call.disks().info(drive).tracks(),
                (place, data) -> call.sectors().testSector(drive, place));
        list(call, drive, bad);
        return bad;
    }

    /** A line for each track that has bad sectors, numbered as they are on the disk. */
    static void list(Invocation call, int drive, List<SectorCalls.Place> bad) {
        bad.stream()
                .collect(Collectors.groupingBy(SectorCalls.Place::track, TreeMap::new, Collectors.toList()))
                .forEach((track, places) -> {
                    int first = call.sectors()
                            .track(drive, track)
                            .map(SectorCalls.Track::firstSector)
                            .orElse(0);
                    String sectors = places.stream()
                            .map(place -> String.valueOf(first + place.sector()))
                            .collect(Collectors.joining(", "));
                    call.complain("Bad: drive " + Wording.letter(drive) + ", track " + track
                            + (places.size() == 1 ? ", sector " : ", sectors ") + sectors);
                });
    }
}
