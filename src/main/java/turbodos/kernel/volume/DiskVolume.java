package turbodos.kernel.volume;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import turbodos.host.HostErrors;
import turbodos.kernel.buffers.BufferCache;
import turbodos.kernel.buffers.CachedDisk;
import turbodos.kernel.buffers.DiskFault;
import turbodos.media.Disk;
import turbodos.media.Layout;
import turbodos.media.MediaException;
import turbodos.media.Survey;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.DirEntry;
import turbodos.media.cpm.Directory;
import turbodos.media.cpm.DiskParameters;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileInfo;
import turbodos.media.file.HostStore;

/**
 * A CP/M file system on a disk, through the buffers.
 *
 * <p>A write updates its entry at once, in a buffer, since programs often never close. Whatever frees blocks or touches
 * several entries is written through in one step, so the image is sound at every moment.
 */
public final class DiskVolume implements Volume {
    /** The blocks that rebuilding the map found free after all, and those that it found in use. */
    public record MapChange(int gained, int lost) {}

    private final int drive;
    private final Disk disk;
    private final CachedDisk buffers;
    private DiskDirectory directory;
    private FileRecords files;
    private Optional<String> damage;

    /** Whether a raw write has reached the directory since it was read. */
    private boolean outdated;

    /** Mounts a disk. A directory that cannot be read is no fault here: it shows in {@link #damage}. */
    public DiskVolume(int drive, Disk disk, BufferCache cache) {
        this.drive = drive;
        this.disk = disk;
        buffers = cache.attach(drive, disk);
        readDirectory();
    }

    private void readDirectory() {
        Survey survey = buffers.survey();
        damage = survey.damage();
        directory = new DiskDirectory(buffers, disk.layout(), survey);
        files = new FileRecords(buffers, directory, disk.layout());
        outdated = false;
    }

    /** Raw writes go straight to the disk, and a whole run of them costs one new reading. */
    private Directory index() {
        if (outdated) {
            readDirectory();
        }
        return directory.index();
    }

    private DiskDirectory directory() {
        index();
        return directory;
    }

    private FileRecords files() {
        index();
        return files;
    }

    public Disk disk() {
        return disk;
    }

    /** Why the disk should not be written: a damaged directory, or file data that the image lacks. */
    public Optional<String> damage() {
        index();
        return damage;
    }

    @Override
    public VolumeInfo info() {
        Layout layout = disk.layout();
        DiskParameters shape = layout.parameters();
        return new VolumeInfo(
                layout.name(),
                directory().label(),
                shape.blockSize(),
                shape.blocks(),
                shape.blocks() - allocation().cardinality(),
                shape.directoryBlocks(),
                shape.entries(),
                directory().freeSlots(),
                shape.extentMask(),
                layout.tracks(),
                layout.sectorsPerTrack(),
                layout.sectorSize(),
                layout.reservedTracks());
    }

    @Override
    public List<FileInfo> list() {
        return index().list();
    }

    @Override
    public Optional<FileInfo> find(FileId id) {
        return index().find(id);
    }

    @Override
    public int recordsIn(FileId id, int extent) {
        return files().recordsIn(id, extent);
    }

    @Override
    public Optional<DirEntry> entry(FileId id, int extent) {
        int slot = index().slotOf(id, extent / (index().shape().extentMask() + 1));
        return slot < 0 ? Optional.empty() : Optional.of(index().entry(slot));
    }

    @Override
    public Read read(FileId id, int record, byte[] into) {
        return record < 0 ? Read.NO_EXTENT : files().read(id, record, into);
    }

    @Override
    public Write write(FileId id, int record, byte[] from) {
        Optional<FileInfo> file = find(id);
        if (file.isEmpty()) {
            return Write.DIRECTORY_FULL;
        }
        if (record < 0 || record >= MAX_RECORDS) {
            return Write.DISK_FULL;
        }
        Write result = files.write(file.get(), record, from);
        if (result == Write.OK && file.get().is(Attribute.ARCHIVED)) {
            setAttributes(id, file.get().attributes() & ~Attribute.ARCHIVED.bit());
        }
        return result;
    }

    @Override
    public byte[] load(FileId id, int maxRecords) {
        return files().load(id, maxRecords);
    }

    @Override
    public boolean create(FileId id, int attributes) {
        int slot = directory().freeSlot();
        if (slot < 0 || !canHold(id) || find(id).isPresent()) {
            return false;
        }
        directory.update(slot, DirEntry.empty(disk.layout().parameters(), id, attributes, 0));
        return true;
    }

    static boolean canHold(FileId id) {
        return id.user() >= 0 && id.user() < 32 && DirEntry.isName(id.name());
    }

    @Override
    public void delete(FileId id) {
        directory().commit(deletion(id));
    }

    private Map<Integer, DirEntry> deletion(FileId id) {
        Map<Integer, DirEntry> changes = new TreeMap<>();
        for (int slot : index().slots(id)) {
            changes.put(slot, directory.freed(slot));
        }
        return changes;
    }

    @Override
    public boolean rename(FileId from, FileId to) {
        Optional<FileInfo> file = find(from);
        if (file.isEmpty() || !canHold(to)) {
            return false;
        }
        Map<Integer, DirEntry> changes = deletion(to);
        changes.putAll(renaming(from, to, file.get().attributes()));
        directory.commit(changes);
        buffers.renamed(from, to);
        return true;
    }

    @Override
    public void setAttributes(FileId id, int attributes) {
        directory().commit(renaming(id, id, attributes));
    }

    private Map<Integer, DirEntry> renaming(FileId from, FileId to, int attributes) {
        Map<Integer, DirEntry> changes = new TreeMap<>();
        for (int slot : index().slots(from)) {
            DirEntry entry = index().entry(slot);
            entry.setName(to, attributes);
            changes.put(slot, entry);
        }
        return changes;
    }

    @Override
    public void truncate(FileId id, int records) {
        files().truncate(id, records);
    }

    @Override
    public void readDirectory(int index, byte[] into) {
        if (index < 0 || index * 4 >= disk.layout().entries()) {
            Arrays.fill(into, 0, RECORD, DirEntry.FREE);
            return;
        }
        buffers.readRecord(index, null, into);
        // The two differ only after an ignored fault, and then the index is what files are found by.
        System.arraycopy(index().copy(index * RECORD, RECORD), 0, into, 0, RECORD);
    }

    @Override
    public BitSet allocation() {
        return index().allocation();
    }

    @Override
    public boolean setLabel(String label) {
        return directory().setLabel(label);
    }

    @Override
    public void flush() {
        directory().flush();
    }

    @Override
    public void refresh() {
        if (disk.overwritten()) {
            buffers.suspend("The image was changed on the host while mounted; eject it and insert it again.");
        }
    }

    /** The disk past its file system. */
    public RawAccess raw() {
        return new RawAccess(drive, disk, buffers, () -> outdated = true);
    }

    /** Empties the directory. A label stays. */
    public void eraseDirectory() {
        directory().erase();
        readDirectory();
    }

    /** Blanks the disk, with a label and a map. Only a raw image can change its geometry. */
    public void format(Layout layout) throws MediaException {
        buffers.requireReady();
        try {
            disk.format(layout);
        } catch (MediaException e) {
            throw e;
        } catch (IOException e) {
            throw new MediaException("The disk could not be formatted: " + HostErrors.describe(e) + ".", e);
        }
        buffers.discard();
        readDirectory();
    }

    /** Reads the directory anew, and stores the map that follows from it. */
    public MapChange rebuildMap() {
        flush();
        BitSet gained = directory.believedMap();
        readDirectory();
        BitSet lost = allocation();
        lost.andNot(gained);
        gained.andNot(allocation());
        if (damage.isEmpty() && disk.protection().isEmpty()) {
            directory.storeMap();
        }
        return new MapChange(gained.cardinality(), lost.cardinality());
    }

    /** Puts those of some blocks that are free into a file, which is made if need be, and says how many they were. */
    public int gatherBad(FileId id, Set<Integer> blocks) {
        BitSet taken = allocation();
        int gathered = 0;
        for (int block : new TreeSet<>(blocks)) {
            if (block < 0 || block >= disk.layout().blocks() || taken.get(block)) {
                continue;
            }
            if ((find(id).isEmpty() && !create(id, 0)) || !files.append(find(id).orElseThrow(), block)) {
                break;
            }
            gathered++;
        }
        flush();
        return gathered;
    }

    /** Each block's file; null for a block that is free or the directory's. */
    public List<@Nullable FileId> blockOwners() {
        return index().owners();
    }

    /** Saves the image elsewhere with the dirty buffers applied. They stay dirty here. */
    public void saveCopy(Path target) throws IOException {
        HostStore.create(target, empty -> disk.copyTo(empty, buffers.unwritten()));
    }

    /** Drops the buffers, written or not, and closes the disk. */
    public void detach() {
        buffers.detach();
        try {
            disk.close();
        } catch (IOException e) {
            throw new DiskFault(
                    DiskFault.Kind.WRITE,
                    drive,
                    0,
                    0,
                    "The image could not be closed: " + HostErrors.describe(e) + ".");
        }
    }
}
