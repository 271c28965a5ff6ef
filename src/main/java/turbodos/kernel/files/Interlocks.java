package turbodos.kernel.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.memory.MemoryManager;
import turbodos.kernel.process.Caller;
import turbodos.kernel.process.MasterLock;
import turbodos.media.cpm.FileId;

/** Who has which file open, who is writing it, and who has locked which record. */
public final class Interlocks {
    private static final int ENTRY_BYTES = 12;

    /** An open file, for those who must know who is in the way. */
    public record Use(Caller caller, FileId file, boolean writing) {}

    /** A record as something to lock or wait for. */
    record RecordKey(FileKey file, int record) {
        @Override
        public String toString() {
            return "record " + record + " of " + file.id().name();
        }
    }

    private static final class Opening {
        final int segment;
        boolean writing;

        Opening(int segment) {
            this.segment = segment;
        }
    }

    private record Holder(Caller caller, int segment) {}

    private final MasterLock lock;
    private final MemoryManager memory;
    private final Map<FileKey, Map<Caller, Opening>> open = new LinkedHashMap<>();
    private final Map<RecordKey, Holder> records = new LinkedHashMap<>();

    Interlocks(MasterLock lock, MemoryManager memory) {
        this.lock = lock;
        this.memory = memory;
    }

    /** The open files of a disk. */
    public List<Use> uses(String disk) {
        List<Use> uses = new ArrayList<>();
        open.forEach((file, openings) -> {
            if (file.disk().equals(disk)) {
                openings.forEach((caller, opening) -> uses.add(new Use(caller, file.id(), opening.writing)));
            }
        });
        return uses;
    }

    /** A caller's record locks, in words. */
    public List<String> heldBy(Caller caller) {
        return records.entrySet().stream()
                .filter(entry -> entry.getValue().caller() == caller)
                .map(entry -> entry.getKey().toString())
                .toList();
    }

    /** Somebody else who has a file open, or who is writing it. */
    @Nullable
    Caller other(FileKey file, Caller caller, boolean writing) {
        for (Map.Entry<Caller, Opening> entry :
                open.getOrDefault(file, Map.of()).entrySet()) {
            if (entry.getKey() != caller && (!writing || entry.getValue().writing)) {
                return entry.getKey();
            }
        }
        return null;
    }

    /** Notes a file as open. An interlock holds even when the master's memory has no room to show it. */
    void open(FileKey file, Caller caller, boolean writing) {
        Opening opening = open.computeIfAbsent(file, unused -> new LinkedHashMap<>())
                .computeIfAbsent(caller, unused -> new Opening(memory.allocate(ENTRY_BYTES, "Interlock")));
        opening.writing |= writing;
    }

    void close(FileKey file, Caller caller) {
        Map<Caller, Opening> openings = open.get(file);
        Opening opening = openings == null ? null : openings.remove(caller);
        if (openings == null || opening == null) {
            return;
        }
        memory.free(opening.segment);
        if (openings.isEmpty()) {
            open.remove(file);
        }
        unlockAll(caller, record -> record.file().equals(file));
    }

    @Nullable
    Caller holder(RecordKey record) {
        Holder holder = records.get(record);
        return holder == null ? null : holder.caller();
    }

    void lockRecord(RecordKey record, Caller caller) {
        records.computeIfAbsent(record, unused -> new Holder(caller, memory.allocate(ENTRY_BYTES, "Record lock")));
    }

    void unlockRecord(RecordKey record) {
        Holder holder = records.remove(record);
        if (holder != null) {
            memory.free(holder.segment());
            lock.changed();
        }
    }

    void unlockAll(Caller caller, Predicate<RecordKey> which) {
        for (RecordKey record : List.copyOf(records.keySet())) {
            if (holder(record) == caller && which.test(record)) {
                unlockRecord(record);
            }
        }
    }

    void release(Caller caller) {
        unlockAll(caller, record -> true);
        for (FileKey file : List.copyOf(open.keySet())) {
            close(file, caller);
        }
    }
}
