package turbodos.kernel.volume;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import turbodos.kernel.buffers.CachedDisk;
import turbodos.kernel.buffers.DiskFault;
import turbodos.media.Layout;
import turbodos.media.cpm.DirEntry;
import turbodos.media.cpm.Directory;
import turbodos.media.cpm.DiskParameters;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileInfo;

/** The records of a disk's files: finding, reading, writing and loading them. */
final class FileRecords {
    private static final byte[] ZEROS = new byte[Volume.RECORD];
    private static final String OUT_OF_RANGE =
            "The directory names a block that no file can have; 'turbodos disk check' lists the damage.";

    private final CachedDisk buffers;
    private final DiskDirectory directory;
    private final Directory index;
    private final DiskParameters shape;
    private final int perSector;
    private final int perBlock;

    FileRecords(CachedDisk buffers, DiskDirectory directory, Layout layout) {
        this.buffers = buffers;
        this.directory = directory;
        index = directory.index();
        shape = layout.parameters();
        perSector = layout.recordsPerSector();
        perBlock = shape.recordsPerBlock();
    }

    int recordsIn(FileId id, int extent) {
        int slot = index.slotOf(id, extent / (shape.extentMask() + 1));
        if (slot < 0) {
            return -1;
        }
        return Math.max(
                0,
                Math.min(Volume.EXTENT, index.entry(slot).records() - (extent & shape.extentMask()) * Volume.EXTENT));
    }

    Volume.Read read(FileId id, int record, byte[] into) {
        int place = index.locate(id, record);
        if (place < 0) {
            return index.slotOf(id, record / shape.recordsPerEntry()) < 0
                    ? Volume.Read.NO_EXTENT
                    : Volume.Read.UNWRITTEN;
        }
        if (inRange(DiskFault.Kind.READ, place)) {
            buffers.readRecord(place, id, into);
        } else {
            Arrays.fill(into, 0, Volume.RECORD, (byte) 0);
        }
        return Volume.Read.OK;
    }

    private boolean inRange(DiskFault.Kind kind, int place) {
        boolean inRange = shape.holdsData(place / perBlock);
        if (!inRange) {
            buffers.reject(kind, place, OUT_OF_RANGE);
        }
        return inRange;
    }

    byte[] load(FileId id, int maxRecords) {
        int records = 0;
        while (records < maxRecords && index.locate(id, records) >= 0) {
            records++;
        }
        byte[] bytes = new byte[records * Volume.RECORD];
        int start = 0;
        while (start < records) {
            int place = index.locate(id, start);
            int run = 1;
            if (inRange(DiskFault.Kind.READ, place)) {
                while (start + run < records
                        && index.locate(id, start + run) == place + run
                        && shape.holdsData((place + run) / perBlock)) {
                    run++;
                }
                buffers.load(place, run, id, bytes, start * Volume.RECORD);
            }
            start += run;
        }
        return bytes;
    }

    /** The data goes first and the entry last, so a fault in between leaves the file as it was. */
    Volume.Write write(FileInfo file, int record, byte[] from) {
        FileId id = file.id();
        int number = record / shape.recordsPerEntry();
        int within = record % shape.recordsPerEntry();
        int slot = index.slotOf(id, number);
        DirEntry entry = slot < 0 ? DirEntry.empty(shape, id, file.attributes(), number) : index.entry(slot);
        if (slot < 0) {
            slot = directory.freeSlot();
        }
        if (slot < 0) {
            return Volume.Write.DIRECTORY_FULL;
        }
        int held = entry.records();
        entry.setRecords(Math.max(held, within + 1));
        boolean newBlock = entry.block(within / perBlock) == 0;
        if (newBlock) {
            int block = index.freeBlock();
            if (block < 0) {
                return Volume.Write.DISK_FULL;
            }
            entry.setBlock(within / perBlock, block);
        }
        // Every record below an entry's count can be read, so none of those may show what was deleted.
        int blockStart = within / perBlock * perBlock;
        boolean wholeBlock = newBlock && (within != held || within != blockStart);
        int first = Math.min(held, wholeBlock ? blockStart : within);
        int last = wholeBlock ? blockStart + perBlock - 1 : within;
        for (int r = first; r <= last; r++) {
            int block = entry.block(r / perBlock);
            int place = block * perBlock + r % perBlock;
            boolean fresh = r % perSector == 0 && (r >= held || newBlock);
            if (block != 0 && inRange(DiskFault.Kind.WRITE, place)) {
                buffers.writeRecord(place, id, r == within ? from : ZEROS, fresh);
            }
        }
        directory.update(slot, entry);
        return Volume.Write.OK;
    }

    void truncate(FileId id, int records) {
        Map<Integer, DirEntry> changes = new TreeMap<>();
        for (int slot : index.slots(id)) {
            DirEntry entry = index.entry(slot);
            int keep = records - entry.number() * shape.recordsPerEntry();
            if (keep >= entry.records() && keep > 0) {
                continue;
            }
            // The first entry stays, or the file would go with its records.
            if (keep > 0 || entry.number() == 0) {
                entry.setRecords(Math.max(keep, 0));
            } else if (changes.isEmpty() && slot == index.slots(id).get(0)) {
                entry = DirEntry.empty(shape, id, entry.attributes(), 0);
            } else {
                entry.free();
            }
            changes.put(slot, entry);
        }
        directory.commit(changes);
    }

    /** Adds free blocks to the end of a file without touching them; false if the directory is full. */
    boolean append(FileInfo file, int block) {
        int record = (file.records() + perBlock - 1) / perBlock * perBlock;
        int number = record / shape.recordsPerEntry();
        int within = record % shape.recordsPerEntry();
        int slot = index.slotOf(file.id(), number);
        DirEntry entry = slot < 0 ? DirEntry.empty(shape, file.id(), file.attributes(), number) : index.entry(slot);
        if (slot < 0) {
            slot = directory.freeSlot();
        }
        if (slot < 0) {
            return false;
        }
        entry.setRecords(within + perBlock);
        entry.setBlock(within / perBlock, block);
        directory.update(slot, entry);
        return true;
    }
}
