package turbodos.kernel.volume.folder;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import turbodos.media.cpm.DirEntry;
import turbodos.media.cpm.DiskParameters;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileInfo;

/** The directory that a folder shows to searches. Entries keep their places while a program works through them. */
public final class FolderDirectory {
    /** A folder describes itself as the largest hard disk. */
    public static final DiskParameters SHAPE = new DiskParameters(16384, DiskParameters.MAX_BLOCKS, 8192, 16, 7);

    private static final int STEP = 256;

    private record Slot(FileId id, int number) {}

    private final List<@Nullable Slot> slots = new ArrayList<>();
    private final Map<FileId, List<Integer>> places = new HashMap<>();
    private final BitSet taken = new BitSet();

    /** How many entries there are; always more than are in use. */
    public int size() {
        return (slots.size() / STEP + 2) * STEP;
    }

    public int free() {
        return size() - taken.cardinality();
    }

    /** Gives a file the entries that its length needs. */
    public void fit(FileId id, int records) {
        resize(id, Math.max(records - 1, 0) / SHAPE.recordsPerEntry() + 1);
    }

    public void remove(FileId id) {
        resize(id, 0);
        places.remove(id);
    }

    public void rename(FileId from, FileId to) {
        remove(to);
        List<Integer> own = requireNonNull(places.remove(from));
        for (int i = 0; i < own.size(); i++) {
            slots.set(own.get(i), new Slot(to, i));
        }
        places.put(to, own);
    }

    /** The files in the order of their first entries. */
    public List<FileId> files() {
        List<FileId> files = new ArrayList<>();
        for (Slot slot : slots) {
            if (slot != null && slot.number() == 0) {
                files.add(slot.id());
            }
        }
        return files;
    }

    private void resize(FileId id, int count) {
        List<Integer> own = places.computeIfAbsent(id, key -> new ArrayList<>());
        while (own.size() > count) {
            int place = own.remove(own.size() - 1);
            slots.set(place, null);
            taken.clear(place);
        }
        while (own.size() < count) {
            int place = taken.nextClearBit(0);
            if (place == slots.size()) {
                slots.add(null);
            }
            slots.set(place, new Slot(id, own.size()));
            taken.set(place);
            own.add(place);
        }
    }

    /** Makes up a directory record. */
    public void read(int index, Function<FileId, FileInfo> files, byte[] into) {
        Arrays.fill(into, 0, DiskParameters.RECORD, DirEntry.FREE);
        for (int i = 0; i < 4; i++) {
            int place = index * 4 + i;
            Slot slot = place >= 0 && place < slots.size() ? slots.get(place) : null;
            if (slot != null) {
                entry(files.apply(slot.id()), slot.number()).orElseThrow().store(into, i * DirEntry.SIZE);
            }
        }
    }

    /** Makes up a file's {@code number}-th entry. Its block numbers only show how much room the file takes. */
    public Optional<DirEntry> entry(FileInfo file, int number) {
        List<Integer> own = places.getOrDefault(file.id(), List.of());
        if (number >= own.size()) {
            return Optional.empty();
        }
        DirEntry entry = DirEntry.empty(SHAPE, file.id(), file.attributes(), number);
        entry.setRecords(Math.min(SHAPE.recordsPerEntry(), file.records() - number * SHAPE.recordsPerEntry()));
        for (int b = 0; b < entry.liveBlocks(); b++) {
            entry.setBlock(
                    b,
                    SHAPE.directoryBlocks()
                            + (own.get(number) * SHAPE.numbersPerEntry() + b)
                                    % (SHAPE.blocks() - SHAPE.directoryBlocks()));
        }
        return Optional.of(entry);
    }
}
