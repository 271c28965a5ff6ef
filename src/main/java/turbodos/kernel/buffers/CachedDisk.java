package turbodos.kernel.buffers;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.buffers.BufferSnapshot.Kind;
import turbodos.media.Disk;
import turbodos.media.Layout;
import turbodos.media.Sector;
import turbodos.media.Survey;
import turbodos.media.cpm.DirEntry;
import turbodos.media.cpm.DiskParameters;
import turbodos.media.cpm.FileId;

/** A disk as seen through the buffers. Records and logical sectors count from block 0. */
public final class CachedDisk {
    private static final int RECORD = DiskParameters.RECORD;

    private final BufferCache cache;
    private final BufferLog log;
    private final int drive;
    private final Disk disk;
    private final Transfers transfers;

    /** Directory sectors whose failed write was ignored. Later entries may depend on them, so they go out with those. */
    private final Map<Long, Sector> overdue = new TreeMap<>();

    private @Nullable String notReady;

    CachedDisk(BufferCache cache, BufferLog log, int drive, Disk disk) {
        this.cache = cache;
        this.log = log;
        this.drive = drive;
        this.disk = disk;
        transfers = new Transfers(cache, log, drive, disk);
    }

    Layout layout() {
        return disk.layout();
    }

    BufferSnapshot.Head head() {
        return transfers.head();
    }

    /** Reads the whole directory from the disk in one transfer. Dirty buffers should be flushed first. */
    public Survey survey() {
        transfers.countRun(0, layout().directorySectors(), "directory");
        return disk.survey();
    }

    public void readRecord(int record, @Nullable FileId file, byte[] into) {
        Layout layout = layout();
        int sector = record / layout.recordsPerSector();
        Buffer buffer =
                fetch(layout.trackOf(sector), layout.indexOf(sector), sector < layout.directorySectors(), file, false);
        if (buffer == null) {
            Arrays.fill(into, 0, RECORD, (byte) 0);
        } else {
            System.arraycopy(buffer.data, record % layout.recordsPerSector() * RECORD, into, 0, RECORD);
        }
    }

    /** Writes a record. A {@code fresh} sector holds nothing worth keeping, so it is not read first. */
    public void writeRecord(int record, @Nullable FileId file, byte[] from, boolean fresh) {
        Layout layout = layout();
        int sector = record / layout.recordsPerSector();
        Buffer buffer = fetch(
                layout.trackOf(sector),
                layout.indexOf(sector),
                sector < layout.directorySectors(),
                file,
                fresh || layout.sectorSize() == RECORD);
        if (buffer != null) {
            int offset = record % layout.recordsPerSector() * RECORD;
            System.arraycopy(from, 0, buffer.data, offset, RECORD);
            buffer.unwritten.set(offset, offset + RECORD);
        }
    }

    /** Changes one entry, to be written later. {@code content} is its whole sector as it should now be. */
    public void writeEntry(int slot, byte[] content) {
        Layout layout = layout();
        int sector = slot * DirEntry.SIZE / layout.sectorSize();
        int offset = slot * DirEntry.SIZE % layout.sectorSize();
        Buffer buffer = requireNonNull(fetch(layout.trackOf(sector), layout.indexOf(sector), true, null, true));
        buffer.data = content;
        buffer.unwritten.set(offset, offset + DirEntry.SIZE);
    }

    public void readSector(int track, int index, boolean directory, byte[] into) {
        Buffer buffer = fetch(track, index, directory, null, false);
        int size = layout().sectorSizeOn(track);
        System.arraycopy(buffer == null ? new byte[size] : buffer.data, 0, into, 0, size);
    }

    /** Writes a whole sector through to the disk, after all that is dirty. */
    public void writeSector(Sector sector) {
        begin();
        flush();
        if (transfers.write(List.of(sector), "raw")) {
            overdue.remove(place(sector));
            keep(sector);
        }
    }

    /** Reads consecutive records past the buffers, in one transfer. */
    public void load(int record, int records, FileId file, byte[] into, int offset) {
        begin();
        Layout layout = layout();
        int size = layout.sectorSize();
        int first = record / layout.recordsPerSector();
        int count = (record + records - 1) / layout.recordsPerSector() - first + 1;
        byte[] whole = transfers.readRun(first, count, file.toString());
        byte[] run = whole == null ? new byte[count * size] : whole;
        Map<Long, Sector> dirty = new HashMap<>();
        for (Buffer buffer : cache.dirtyBuffers(drive)) {
            dirty.put(place(buffer.sector()), buffer.sector());
        }
        for (int i = 0; i < count; i++) {
            int track = layout.trackOf(first + i);
            int index = layout.indexOf(first + i);
            Sector newer = dirty.get(layout.rawOffset(track, index));
            // After a failure each sector is read alone, so that the fault names the right one.
            byte[] data = newer != null ? newer.data() : whole == null ? transfers.read(track, index) : null;
            if (data != null) {
                System.arraycopy(data, 0, run, i * size, size);
            }
        }
        System.arraycopy(run, record % layout.recordsPerSector() * RECORD, into, offset, records * RECORD);
    }

    /** Writes the dirty data, and then the dirty directory together with these sectors of it. All of those go or none. */
    public int commit(List<Sector> changed) {
        List<Buffer> dirty = cache.dirtyBuffers(drive);
        if (!changed.isEmpty()) {
            begin();
        }
        Map<Long, Sector> directory = new TreeMap<>(overdue);
        for (Buffer buffer : dirty) {
            if (buffer.directory) {
                directory.put(place(buffer.sector()), buffer.sector());
            } else {
                writeData(buffer);
            }
        }
        for (Sector sector : changed) {
            directory.put(place(sector), sector);
        }
        if (directory.isEmpty()) {
            return dirty.size();
        }
        if (transfers.write(new ArrayList<>(directory.values()), "directory")) {
            overdue.clear();
        } else {
            overdue.putAll(directory);
        }
        for (Buffer buffer : dirty) {
            if (buffer.directory) {
                written(buffer);
            }
        }
        for (Sector sector : changed) {
            keep(sector);
        }
        return dirty.size();
    }

    /** Has a file's buffers show its new name. */
    public void renamed(FileId from, FileId to) {
        cache.renamed(drive, from, to);
    }

    public boolean isDirty() {
        return cache.holds(drive, this) && cache.dirty(drive) > 0;
    }

    /** Writes the dirty buffers, and says how many there were. */
    public int flush() {
        return isDirty() ? commit(List.of()) : 0;
    }

    /** The sectors that the disk has not yet received, in the order to write them. */
    public List<Sector> unwritten() {
        List<Sector> sectors = new ArrayList<>(overdue.values());
        if (cache.holds(drive, this)) {
            for (Buffer buffer : cache.dirtyBuffers(drive)) {
                sectors.add(buffer.sector());
            }
        }
        return sectors;
    }

    /** Reports a record that the directory places outside the data area. It returns only if that is ignored. */
    public void reject(DiskFault.Kind kind, int record, String reason) {
        int sector = record / layout().recordsPerSector();
        transfers.fail(kind, layout().trackOf(sector), layout().indexOf(sector), reason);
    }

    /** Drops every buffer unwritten, after the disk was formatted. */
    public void discard() {
        overdue.clear();
        cache.discard(drive);
        cache.fitSectors();
    }

    /** Refuses all further requests. */
    public void suspend(String reason) {
        notReady = reason;
    }

    /** Drops the buffers unwritten, and leaves the drive. */
    public void detach() {
        if (cache.holds(drive, this)) {
            cache.detach(drive);
        }
    }

    /** Throws unless the disk is still in its drive and can be trusted. */
    public void requireReady() {
        if (!cache.holds(drive, this)) {
            throw DiskFault.notReady(drive, "The disk has left the drive; insert it again.");
        }
        if (notReady != null) {
            throw DiskFault.notReady(drive, notReady);
        }
    }

    void writeBack(Buffer buffer) {
        if (buffer.directory) {
            commit(List.of());
        } else {
            writeData(buffer);
        }
    }

    private void writeData(Buffer buffer) {
        if (transfers.write(List.of(buffer.sector()), BufferSnapshot.ownerOf(false, buffer.file))) {
            written(buffer);
        } else {
            cache.release(buffer);
        }
    }

    private void written(Buffer buffer) {
        buffer.unwritten.clear();
        buffer.stuck = false;
        log.writeBacks++;
    }

    /** Brings a buffer up to date with a sector that was written past it. */
    private void keep(Sector sector) {
        Buffer buffer = cache.find(drive, sector.track(), sector.index());
        if (buffer != null) {
            buffer.data = sector.data().clone();
        }
    }

    private long place(Sector sector) {
        return layout().rawOffset(sector.track(), sector.index());
    }

    private void begin() {
        requireReady();
        cache.countAccess();
    }

    /** A sector's buffer; null if it could not be read and the user chose to ignore that. */
    private @Nullable Buffer fetch(int track, int index, boolean directory, @Nullable FileId file, boolean fresh) {
        begin();
        Buffer buffer = cache.find(drive, track, index);
        boolean hit = buffer != null;
        if (buffer == null) {
            byte[] data = fresh ? new byte[layout().sectorSizeOn(track)] : transfers.read(track, index);
            if (data == null) {
                return null;
            }
            buffer = cache.take(drive, track, index, data);
            log.misses++;
        } else {
            log.hits++;
        }
        buffer.directory = directory;
        if (!hit || file != null) {
            buffer.file = file;
        }
        log.add(hit ? Kind.HIT : Kind.MISS, buffer, layout());
        return buffer;
    }
}
