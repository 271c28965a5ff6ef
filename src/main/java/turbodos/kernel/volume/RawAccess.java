package turbodos.kernel.volume;

import java.util.Arrays;
import turbodos.kernel.buffers.CachedDisk;
import turbodos.kernel.buffers.DiskFault;
import turbodos.media.Disk;
import turbodos.media.Layout;
import turbodos.media.Sector;

/** A mounted disk's records and sectors by their places, through the same buffers as its files. */
public final class RawAccess {
    private static final int RECORD = Volume.RECORD;

    private final int drive;
    private final Disk disk;
    private final CachedDisk buffers;
    private final Runnable directoryWritten;

    RawAccess(int drive, Disk disk, CachedDisk buffers, Runnable directoryWritten) {
        this.drive = drive;
        this.disk = disk;
        this.buffers = buffers;
        this.directoryWritten = directoryWritten;
    }

    /** Reads a 128-byte record, counted from block 0. */
    public void readRecord(int record, byte[] into) {
        buffers.readRecord(requireRecord(DiskFault.Kind.READ, record), null, into);
    }

    /** Writes a 128-byte record, counted from block 0. */
    public void writeRecord(int record, byte[] from) {
        Layout layout = disk.layout();
        int sector = requireRecord(DiskFault.Kind.WRITE, record) / layout.recordsPerSector();
        if (sector >= layout.directorySectors()) {
            buffers.writeRecord(record, null, from, false);
            return;
        }
        byte[] data = new byte[layout.sectorSize()];
        readSector(layout.trackOf(sector), layout.indexOf(sector), data);
        System.arraycopy(from, 0, data, record % layout.recordsPerSector() * RECORD, RECORD);
        writeSector(layout.trackOf(sector), layout.indexOf(sector), data);
    }

    private int requireRecord(DiskFault.Kind kind, int record) {
        Layout layout = disk.layout();
        requireSector(kind, record < 0 ? -1 : layout.trackOf(record / layout.recordsPerSector()), 0);
        return record;
    }

    /** Reads a whole sector of any track. The index counts from 0 in the order of the ids. */
    public void readSector(int track, int index, byte[] into) {
        requireSector(DiskFault.Kind.READ, track, index);
        buffers.readSector(track, index, isDirectory(track, index), into);
    }

    /** Writes a whole sector of any track through to the disk. */
    public void writeSector(int track, int index, byte[] from) {
        requireSector(DiskFault.Kind.WRITE, track, index);
        buffers.writeSector(
                new Sector(track, index, Arrays.copyOf(from, disk.layout().sectorSizeOn(track))));
        if (isDirectory(track, index)) {
            directoryWritten.run();
        }
    }

    private void requireSector(DiskFault.Kind kind, int track, int index) {
        if (!disk.layout().hasSector(track, index)) {
            throw new DiskFault(
                    kind, drive, track, disk.layout().firstSectorId() + index, "The disk has no such sector.");
        }
    }

    private boolean isDirectory(int track, int index) {
        Layout layout = disk.layout();
        return track >= layout.reservedTracks()
                && (track - layout.reservedTracks()) * layout.sectorsPerTrack()
                                + layout.skew().indexOf(index)
                        < layout.directorySectors();
    }
}
