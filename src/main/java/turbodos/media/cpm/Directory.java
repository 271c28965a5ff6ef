package turbodos.media.cpm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A whole directory in memory, indexed by file, with the allocation map that follows from it. It does no I/O. */
public final class Directory {
    private final DiskParameters shape;
    private final byte[] bytes;
    private final Map<FileId, NavigableMap<Integer, Integer>> files = new HashMap<>();
    private final Map<FileId, Integer> blockCounts = new HashMap<>();

    /** Entries that repeat an earlier one's name and extent, as the empty rules in a decorated directory do. */
    private final Map<Integer, FileId> repeats = new TreeMap<>();

    private final BitSet takenSlots = new BitSet();
    private final BitSet takenBlocks = new BitSet();
    private final int[] claims;

    /** Takes over the bytes of a directory, which may run on past its last entry. */
    public Directory(DiskParameters shape, byte[] bytes) {
        this.shape = shape;
        this.bytes = bytes;
        claims = new int[shape.blocks()];
        takenBlocks.set(0, shape.directoryBlocks());
        for (int slot = 0; slot < shape.entries(); slot++) {
            if (bytes[slot * DirEntry.SIZE] != DirEntry.FREE) {
                index(slot, entry(slot));
            }
        }
    }

    public DiskParameters shape() {
        return shape;
    }

    public DirEntry entry(int slot) {
        return new DirEntry(shape, bytes, slot * DirEntry.SIZE);
    }

    public byte[] copy(int offset, int length) {
        return Arrays.copyOfRange(bytes, offset, offset + length);
    }

    public boolean holds(int slot, DirEntry entry) {
        return entry.isAt(bytes, slot * DirEntry.SIZE);
    }

    public boolean isFree(int slot) {
        return !takenSlots.get(slot);
    }

    /** The first free slot at or after one, or -1. */
    public int freeSlot(int from) {
        int slot = takenSlots.nextClearBit(from);
        return slot < shape.entries() ? slot : -1;
    }

    public int freeSlots() {
        return shape.entries() - takenSlots.cardinality();
    }

    /** The lowest free block, or -1. */
    public int freeBlock() {
        int block = takenBlocks.nextClearBit(0);
        return block < shape.blocks() ? block : -1;
    }

    /** The blocks in use. As in CP/M, a stale number keeps its block taken. */
    public BitSet allocation() {
        return (BitSet) takenBlocks.clone();
    }

    /** The slot of a file's {@code number}-th entry, or -1. */
    public int slotOf(FileId id, int number) {
        NavigableMap<Integer, Integer> slots = files.get(id);
        return slots == null ? -1 : slots.getOrDefault(number, -1);
    }

    /** A file's slots in the order of its records, and then any repeats; none if there is no such file. */
    public List<Integer> slots(FileId id) {
        NavigableMap<Integer, Integer> slots = files.get(id);
        List<Integer> all = new ArrayList<>(slots == null ? List.of() : slots.values());
        for (Map.Entry<Integer, FileId> repeat : repeats.entrySet()) {
            if (repeat.getValue().equals(id)) {
                all.add(repeat.getKey());
            }
        }
        return all;
    }

    public Optional<FileInfo> find(FileId id) {
        NavigableMap<Integer, Integer> slots = files.get(id);
        if (slots == null) {
            return Optional.empty();
        }
        DirEntry last = entry(slots.lastEntry().getValue());
        int attributes = Attribute.maskAt(bytes, slots.firstEntry().getValue() * DirEntry.SIZE + 1);
        return Optional.of(new FileInfo(
                id,
                attributes,
                last.number() * shape.recordsPerEntry() + last.records(),
                (long) blockCounts.getOrDefault(id, 0) * shape.blockSize()));
    }

    /** Every file, in the order of the first slot that each has. */
    public List<FileInfo> list() {
        Set<FileId> seen = new HashSet<>();
        List<FileInfo> list = new ArrayList<>();
        for (int slot = takenSlots.nextSetBit(0); slot >= 0; slot = takenSlots.nextSetBit(slot + 1)) {
            FileId id = entry(slot).id();
            if (files.containsKey(id) && seen.add(id)) {
                list.add(find(id).orElseThrow());
            }
        }
        return list;
    }

    /** Where a record of a file lies, counted in records from block 0; -1 if it was never written. */
    public int locate(FileId id, int record) {
        int slot = slotOf(id, record / shape.recordsPerEntry());
        if (slot < 0) {
            return -1;
        }
        DirEntry entry = entry(slot);
        int within = record % shape.recordsPerEntry();
        int block = within < entry.records() ? entry.block(within / shape.recordsPerBlock()) : 0;
        return block == 0 ? -1 : block * shape.recordsPerBlock() + within % shape.recordsPerBlock();
    }

    /** Each block's file; null for a block that is free or the directory's. */
    public List<@Nullable FileId> owners() {
        List<@Nullable FileId> owners = new ArrayList<>(Collections.nCopies(shape.blocks(), null));
        for (Map.Entry<FileId, NavigableMap<Integer, Integer>> file : files.entrySet()) {
            for (int slot : file.getValue().values()) {
                DirEntry entry = entry(slot);
                for (int i = 0; i < entry.liveBlocks(); i++) {
                    if (shape.holdsData(entry.block(i))) {
                        owners.set(entry.block(i), file.getKey());
                    }
                }
            }
        }
        return owners;
    }

    public void put(int slot, DirEntry entry) {
        if (!isFree(slot)) {
            forget(slot, entry(slot));
        }
        entry.store(bytes, slot * DirEntry.SIZE);
        if (entry.kind() != DirEntry.Kind.FREE) {
            index(slot, entry);
        }
    }

    private void index(int slot, DirEntry entry) {
        takenSlots.set(slot);
        DirEntry.Kind kind = entry.kind();
        if (kind == DirEntry.Kind.OTHER) {
            return;
        }
        int blocks = claim(entry, 1);
        if (kind == DirEntry.Kind.FILE) {
            FileId id = entry.id();
            NavigableMap<Integer, Integer> slots = files.get(id);
            if (slots == null) {
                slots = new TreeMap<>();
                files.put(id, slots);
            }
            if (slots.putIfAbsent(entry.number(), slot) != null) {
                repeats.put(slot, id);
            }
            blockCounts.put(id, blockCounts.getOrDefault(id, 0) + blocks);
        }
    }

    private void forget(int slot, DirEntry entry) {
        takenSlots.clear(slot);
        repeats.remove(slot);
        if (entry.kind() == DirEntry.Kind.OTHER) {
            return;
        }
        int blocks = claim(entry, -1);
        FileId id = entry.id();
        NavigableMap<Integer, Integer> slots = files.get(id);
        if (slots == null) {
            return;
        }
        slots.remove(entry.number(), slot);
        if (slots.isEmpty()) {
            files.remove(id);
            blockCounts.remove(id);
        } else {
            blockCounts.put(id, blockCounts.getOrDefault(id, 0) - blocks);
        }
    }

    /** Counts an entry's blocks in or out of the map, and says how many of them hold its records. */
    private int claim(DirEntry entry, int change) {
        int live = 0;
        int reach = entry.liveBlocks();
        for (int i = 0; i < shape.numbersPerEntry(); i++) {
            int block = entry.block(i);
            if (block != 0 && i < reach) {
                live++;
            }
            if (block >= shape.directoryBlocks() && block < shape.blocks()) {
                claims[block] += change;
                takenBlocks.set(block, claims[block] > 0);
            }
        }
        return live;
    }
}
