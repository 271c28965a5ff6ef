package turbodos.kernel.volume;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.buffers.CachedDisk;
import turbodos.kernel.buffers.DiskFault;
import turbodos.media.Layout;
import turbodos.media.Sector;
import turbodos.media.Survey;
import turbodos.media.cpm.DirEntry;
import turbodos.media.cpm.Directory;
import turbodos.media.cpm.DiskLabel;

/** A mounted disk's directory: the index in memory, kept in step with the entries that go through the buffers. */
final class DiskDirectory {
    private final CachedDisk buffers;
    private final Layout layout;
    private final Directory index;
    private @Nullable DiskLabel label;
    private boolean mapOutdated;

    DiskDirectory(CachedDisk buffers, Layout layout, Survey survey) {
        this.buffers = buffers;
        this.layout = layout;
        index = survey.directory();
        label = survey.label().orElse(null);
    }

    Directory index() {
        return index;
    }

    String label() {
        return label == null ? "" : label.text();
    }

    int freeSlots() {
        return index.freeSlots() - (label == null ? 0 : 1);
    }

    /** A slot for a new entry, or -1. The stored map gives up its slots last, and the label never. */
    int freeSlot() {
        int first = index.freeSlot(0);
        if (label == null || first < label.slot()) {
            return first;
        }
        int beyond = index.freeSlot(label.end(index.shape()));
        return beyond >= 0 ? beyond : index.freeSlot(label.slot() + 1);
    }

    /** Changes an entry in its buffer. */
    void update(int slot, DirEntry entry) {
        if (index.holds(slot, entry)) {
            return;
        }
        int size = layout.sectorSize();
        byte[] sector = index.copy(slot * DirEntry.SIZE / size * size, size);
        entry.store(sector, slot * DirEntry.SIZE % size);
        buffers.writeEntry(slot, sector);
        index.put(slot, entry);
        mapOutdated = true;
    }

    /** Changes entries on the disk at once, all or none. */
    void commit(Map<Integer, DirEntry> changes) {
        int size = layout.sectorSize();
        Map<Integer, Sector> sectors = new TreeMap<>();
        for (Map.Entry<Integer, DirEntry> change : changes.entrySet()) {
            if (index.holds(change.getKey(), change.getValue())) {
                continue;
            }
            int offset = change.getKey() * DirEntry.SIZE;
            Sector sector =
                    sectors.computeIfAbsent(offset / size, n -> Sector.logical(layout, n, index.copy(n * size, size)));
            change.getValue().store(sector.data(), offset % size);
        }
        if (sectors.isEmpty()) {
            return;
        }
        buffers.commit(new ArrayList<>(sectors.values()));
        // All leave the index before any returns, since a renamed entry may take the name of a deleted one.
        for (int slot : changes.keySet()) {
            index.put(slot, freed(slot));
        }
        changes.forEach(index::put);
        mapOutdated = true;
    }

    DirEntry freed(int slot) {
        DirEntry entry = index.entry(slot);
        entry.free();
        return entry;
    }

    boolean setLabel(String text) {
        int slot = label == null ? index.freeSlot(0) : label.slot();
        if (slot < 0) {
            return false;
        }
        store(DiskLabel.fresh(slot, text, layout.fingerprint()));
        return true;
    }

    /** Writes the dirty buffers, and the map if an entry has changed. */
    void flush() {
        try {
            if (mapOutdated) {
                storeMap();
            }
        } catch (DiskFault fault) {
            if (buffers.isDirty()) {
                throw fault;
            }
            // Only the map is unwritten. It shows as stale, which is no reason to hold a disk in its drive.
            mapOutdated = false;
        }
        buffers.flush();
    }

    void storeMap() {
        if (label != null) {
            store(label);
        }
        mapOutdated = false;
    }

    private void store(DiskLabel wanted) {
        commit(wanted.entries(index));
        label = DiskLabel.find(index).orElse(null);
        mapOutdated = false;
    }

    /** The map on the disk, stale or not, or else the one in memory. */
    BitSet believedMap() {
        return label == null ? index.allocation() : label.storedMap(index).orElseGet(index::allocation);
    }

    /** Frees every entry, leaving no names behind. The label stays, and moves to the front. */
    void erase() {
        Directory empty = new Directory(index.shape(), Sector.blank(layout.entries() * DirEntry.SIZE));
        Map<Integer, DirEntry> changes = new TreeMap<>();
        for (int slot = 0; slot < layout.entries(); slot++) {
            changes.put(slot, empty.entry(slot));
        }
        if (label != null) {
            changes.putAll(
                    DiskLabel.fresh(0, label.text(), layout.fingerprint()).entries(empty));
        }
        commit(changes);
        label = DiskLabel.find(index).orElse(null);
    }
}
