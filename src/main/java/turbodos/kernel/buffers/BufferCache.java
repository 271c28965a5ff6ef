package turbodos.kernel.buffers;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.buffers.BufferSnapshot.Kind;
import turbodos.media.Disk;
import turbodos.media.cpm.DiskParameters;
import turbodos.media.cpm.FileId;

/** The pool of buffers: an in-use list in order of use, and a free list. Each disk uses it through a {@link CachedDisk}. */
public final class BufferCache {
    public static final int MIN_COUNT = 2;

    private final Map<Long, Buffer> inUse = new LinkedHashMap<>(64, 0.75f, true);
    private final Deque<Buffer> free = new ArrayDeque<>();
    private final Map<Integer, CachedDisk> disks = new TreeMap<>();
    private final Consumer<DiskFault> backgroundFault;
    private final BufferLog log = new BufferLog();
    private Set<DiskFault> ignored = Set.of();
    private int count;
    private int size;
    private long accesses;

    /** A failed write of one drive's buffer, made to find room for another's, goes to {@code backgroundFault}. */
    public BufferCache(int count, int size, Consumer<DiskFault> backgroundFault) {
        this.backgroundFault = backgroundFault;
        allocate(count, size);
    }

    public int count() {
        return count;
    }

    public int size() {
        return size;
    }

    /** Writes and frees every buffer, then makes new ones: at least two, and none smaller than a mounted sector. */
    public void resize(int newCount, int newSize) {
        for (int drive : disks.keySet()) {
            flush(drive);
        }
        for (int drive : disks.keySet()) {
            free(drive);
        }
        allocate(newCount, newSize);
    }

    private void allocate(int newCount, int newSize) {
        count = Math.max(MIN_COUNT, newCount);
        size = Math.max(newSize, largestSector());
        free.clear();
        for (int i = 0; i < count; i++) {
            free.add(new Buffer());
        }
    }

    public int largestSector() {
        int largest = DiskParameters.RECORD;
        for (CachedDisk disk : disks.values()) {
            largest = Math.max(largest, disk.layout().largestSector());
        }
        return largest;
    }

    public int dirty() {
        int dirty = 0;
        for (Buffer buffer : inUse.values()) {
            dirty += buffer.dirty() ? 1 : 0;
        }
        return dirty;
    }

    public int dirty(int drive) {
        return dirtyBuffers(drive).size();
    }

    /** Writes a drive's dirty buffers, and says how many there were. */
    public int flush(int drive) {
        CachedDisk disk = disks.get(drive);
        return disk == null ? 0 : disk.flush();
    }

    /** Flushes a drive and frees its buffers, and says how many it had. */
    public int free(int drive) {
        flush(drive);
        return discard(drive);
    }

    /** Rises with every request. */
    public long accesses() {
        return accesses;
    }

    /**
     * Lets these faults pass until the next call. An ignored read gives zeros, which are never cached. An ignored
     * write of data is dropped; one of the directory goes out with the next.
     */
    public void ignoring(Set<DiskFault> faults) {
        ignored = Set.copyOf(faults);
    }

    public BufferSnapshot.Totals totals() {
        return log.totals();
    }

    public BufferSnapshot snapshot() {
        List<BufferSnapshot.Held> held = new ArrayList<>();
        for (Buffer buffer : inUse.values()) {
            held.add(new BufferSnapshot.Held(buffer, diskOf(buffer).layout().idOf(buffer.track, buffer.index)));
        }
        return new BufferSnapshot(count, size, List.copyOf(held), free.size(), log.totals(), log.events(), heads());
    }

    public List<BufferSnapshot.Head> heads() {
        return disks.values().stream().map(CachedDisk::head).toList();
    }

    /** Puts a disk in a drive. A disk that was there has its buffers written, and is then not ready. */
    public CachedDisk attach(int drive, Disk disk) {
        free(drive);
        CachedDisk cached = new CachedDisk(this, log, drive, disk);
        disks.put(drive, cached);
        fitSectors();
        return cached;
    }

    void fitSectors() {
        size = Math.max(size, largestSector());
    }

    boolean holds(int drive, CachedDisk disk) {
        return disk.equals(disks.get(drive));
    }

    void detach(int drive) {
        discard(drive);
        disks.remove(drive);
    }

    void countAccess() {
        accesses++;
    }

    /** Throws a fault, unless the user chose to ignore it. */
    void raise(DiskFault fault) {
        for (DiskFault other : ignored) {
            if (other.kind() == fault.kind()
                    && other.drive() == fault.drive()
                    && other.track() == fault.track()
                    && other.sector() == fault.sector()) {
                return;
            }
        }
        throw fault;
    }

    private static long key(int drive, int track, int index) {
        return (long) drive << 48 | (long) track << 16 | index;
    }

    /** A sector's buffer, which becomes the most recently used. */
    @Nullable
    Buffer find(int drive, int track, int index) {
        return inUse.get(key(drive, track, index));
    }

    /** A drive's dirty buffers, least recently used first. */
    List<Buffer> dirtyBuffers(int drive) {
        List<Buffer> dirty = new ArrayList<>();
        for (Buffer buffer : inUse.values()) {
            if (buffer.drive == drive && buffer.dirty()) {
                dirty.add(buffer);
            }
        }
        return dirty;
    }

    /** Gives a sector a buffer: a free one, or else the least recently used. */
    Buffer take(int drive, int track, int index, byte[] data) {
        while (inUse.size() >= count) {
            if (!evictOne(drive)) {
                break;
            }
        }
        // When every buffer is stuck on a failing drive, one extra keeps the other drives working.
        Buffer buffer = free.isEmpty() ? new Buffer() : free.removeFirst();
        buffer.key = key(drive, track, index);
        buffer.drive = drive;
        buffer.track = track;
        buffer.index = index;
        buffer.data = data;
        buffer.stuck = false;
        inUse.put(buffer.key, buffer);
        return buffer;
    }

    private boolean evictOne(int forDrive) {
        Buffer victim = null;
        for (Buffer buffer : inUse.values()) {
            if (buffer.drive == forDrive || !buffer.stuck) {
                victim = buffer;
                break;
            }
        }
        if (victim == null) {
            return false;
        }
        CachedDisk disk = diskOf(victim);
        try {
            if (victim.dirty()) {
                disk.writeBack(victim);
            }
        } catch (DiskFault fault) {
            if (victim.drive == forDrive) {
                throw fault;
            }
            for (Buffer buffer : dirtyBuffers(victim.drive)) {
                buffer.stuck = true;
            }
            backgroundFault.accept(fault);
            return true;
        }
        log.evictions++;
        log.add(Kind.EVICT, victim, disk.layout());
        release(victim);
        return true;
    }

    void release(Buffer buffer) {
        buffer.unwritten.clear();
        if (inUse.remove(buffer.key) != null && inUse.size() + free.size() < count) {
            free.addLast(buffer);
        }
    }

    void renamed(int drive, FileId from, FileId to) {
        for (Buffer buffer : inUse.values()) {
            if (buffer.drive == drive && from.equals(buffer.file)) {
                buffer.file = to;
            }
        }
    }

    /** Frees a drive's buffers without writing them. */
    int discard(int drive) {
        int freed = 0;
        for (Buffer buffer : new ArrayList<>(inUse.values())) {
            if (buffer.drive == drive) {
                log.add(Kind.FREE, buffer, diskOf(buffer).layout());
                release(buffer);
                freed++;
            }
        }
        return freed;
    }

    private CachedDisk diskOf(Buffer buffer) {
        return requireNonNull(disks.get(buffer.drive));
    }
}
