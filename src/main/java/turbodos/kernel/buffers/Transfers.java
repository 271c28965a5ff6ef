package turbodos.kernel.buffers;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import turbodos.host.HostErrors;
import turbodos.media.Disk;
import turbodos.media.Layout;
import turbodos.media.MediaException;
import turbodos.media.Sector;

/** One drive's physical transfers: counted, verified, and with failures turned into faults. */
final class Transfers {
    private final BufferCache cache;
    private final BufferLog log;
    private final int drive;
    private final Disk disk;
    private int track;
    private long reads;
    private long writes;

    Transfers(BufferCache cache, BufferLog log, int drive, Disk disk) {
        this.cache = cache;
        this.log = log;
        this.drive = drive;
        this.disk = disk;
    }

    BufferSnapshot.Head head() {
        return new BufferSnapshot.Head(drive, track, reads, writes);
    }

    /** Reads a sector; null if that failed and the user chose to ignore it. */
    byte @Nullable [] read(int onTrack, int index) {
        countRead(onTrack);
        try {
            return disk.read(onTrack, index);
        } catch (IOException e) {
            fail(DiskFault.Kind.READ, onTrack, index, HostErrors.describe(e) + ".");
            return null;
        }
    }

    /** Reads consecutive logical sectors in one transfer; null if one of them is bad. */
    byte @Nullable [] readRun(int first, int count, String owner) {
        countRun(first, count, owner);
        try {
            return disk.readRun(first, count);
        } catch (IOException e) {
            return null;
        }
    }

    void countRun(int first, int count, String owner) {
        Layout layout = disk.layout();
        int start = layout.trackOf(first);
        log.add(BufferSnapshot.Kind.LOAD, drive, start, layout.idOf(start, layout.indexOf(first)), count, owner);
        countRead(layout.trackOf(first + count - 1));
    }

    private void countRead(int onTrack) {
        track = Math.max(0, Math.min(onTrack, disk.layout().tracks() - 1));
        reads++;
        log.reads++;
    }

    /** Writes sectors in one transfer and reads them back; false if that failed and the user chose to ignore it. */
    boolean write(List<Sector> sectors, String owner) {
        Sector at = sectors.get(0);
        track = at.track();
        writes++;
        log.writes++;
        log.add(BufferSnapshot.Kind.WRITE, drive, track, disk.layout().idOf(track, at.index()), sectors.size(), owner);
        try {
            disk.write(sectors);
            for (Sector sector : sectors) {
                at = sector;
                if (!Arrays.equals(disk.read(at.track(), at.index()), at.data())) {
                    throw new MediaException(
                            "The sector did not read back as written; retry, or save a copy of the disk elsewhere.");
                }
            }
            return true;
        } catch (IOException e) {
            fail(DiskFault.Kind.WRITE, at.track(), at.index(), HostErrors.describe(e) + ".");
            return false;
        }
    }

    void fail(DiskFault.Kind kind, int onTrack, int index, String reason) {
        cache.raise(new DiskFault(kind, drive, onTrack, disk.layout().idOf(onTrack, index), reason));
    }
}
