package turbodos.kernel.print;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.files.Mount;
import turbodos.kernel.files.Storage;
import turbodos.kernel.memory.MemoryManager;

/** The jobs of all sixteen queues, oldest first. The caller holds the master's lock. */
final class PrintQueues {
    private static final int REQUEST_BYTES = 24;

    private final Storage storage;
    private final MemoryManager memory;
    private final QueueStore store;

    /** Each job, with its request's address in the master's memory. */
    private final Map<PrintJob, Integer> jobs = new LinkedHashMap<>();

    PrintQueues(Storage storage, MemoryManager memory, QueueStore store) {
        this.storage = storage;
        this.memory = memory;
        this.store = store;
    }

    Set<PrintJob> jobs() {
        return Collections.unmodifiableSet(jobs.keySet());
    }

    void add(PrintJob job) {
        // A held job is queued again by naming its file.
        drop(other -> other.held && other.drive == job.drive && other.file.id().equals(job.file.id()));
        jobs.put(job, memory.allocate(REQUEST_BYTES, "Print request"));
        changed(job.drive);
    }

    void remove(PrintJob job) {
        if (jobs.containsKey(job)) {
            drop(other -> other == job);
            changed(job.drive);
        }
    }

    /** The job that a printer would take now. */
    @Nullable
    PrintJob next(Printer printer) {
        for (PrintJob job : jobs.keySet()) {
            if (job.printer < 0 && !job.held && printer.serves(job.file.queue())) {
                return job;
            }
        }
        return null;
    }

    /** What was queued from the disk in a drive when it was last there. */
    List<PrintFile> remembered(int drive) {
        Mount mount = storage.drive(drive).mount();
        return mount == null ? List.of() : store.load(mount.identity());
    }

    /** Takes jobs out of the queues, and leaves what is remembered of them. */
    void drop(Predicate<PrintJob> which) {
        jobs.entrySet().removeIf(entry -> {
            if (!which.test(entry.getKey())) {
                return false;
            }
            memory.free(entry.getValue());
            return true;
        });
    }

    void changed(int drive) {
        Mount mount = storage.drive(drive).mount();
        if (mount != null) {
            store.save(
                    mount.identity(),
                    jobs.keySet().stream()
                            .filter(job -> job.drive == drive && !job.held)
                            .map(job -> job.file)
                            .toList());
        }
        storage.lock().changed();
    }
}
