package turbodos.kernel;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import turbodos.kernel.buffers.BufferCache;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.files.Faults;
import turbodos.kernel.process.Threads;

/** The master's background process: it writes the buffers in a lull, and ends print jobs that have fallen silent. */
public final class Housekeeper {
    private static final long PERIOD = 100_000_000;
    private static final long LULL = 400_000_000;

    /** With no lull at all, buffers are still written this often, and a failed write is tried again. */
    private static final long LONGEST = 5_000_000_000L;

    private final Master master;
    private final Set<String> reported = new HashSet<>();
    private volatile long silence;
    private volatile boolean stopped;
    private long accessesSeen;
    private long accessesWritten;
    private long busyAt;
    private long writtenAt;

    Housekeeper(Master master) {
        this.master = master;
    }

    public void start() {
        Threads.start("housekeeper", () -> {
            while (!stopped) {
                LockSupport.parkNanos(PERIOD);
                tick();
            }
        });
    }

    /** Ends any print job to which nothing has been printed for so long; zero never does. */
    public void endJobsAfter(Duration quiet) {
        silence = quiet.toNanos();
    }

    /** One round. While the inspector steps the machine, the buffers are left as they are for it to show. */
    public void tick() {
        if (master.storage().gate().isShut()) {
            return;
        }
        if (silence > 0) {
            master.printing().endSilentJobs(silence);
        }
        master.lock().run(() -> {
            BufferCache cache = master.storage().cache();
            long now = master.time().nanos();
            if (cache.accesses() != accessesSeen) {
                if (accessesSeen == accessesWritten) {
                    writtenAt = now;
                }
                accessesSeen = cache.accesses();
                busyAt = now;
            }
            boolean used = accessesSeen != accessesWritten;
            if (!stopped
                    && ((used && now - busyAt >= LULL)
                            || ((used || cache.dirty() > 0) && now - writtenAt >= LONGEST))) {
                write(false);
            }
        });
    }

    void writeAndFree() {
        master.lock().run(() -> write(true));
    }

    /** With the lock held. Each error is told once, until all is well again. */
    void report(DiskFault fault) {
        String sentence = Faults.sentence(fault);
        if (reported.add(sentence)) {
            master.notice(sentence + " The data is still in the buffers.");
        }
    }

    void stop() {
        stopped = true;
    }

    private void write(boolean free) {
        List<DiskFault> faults = master.storage().flushAll(free);
        faults.forEach(this::report);
        if (faults.isEmpty()) {
            reported.clear();
        }
        accessesSeen = master.storage().cache().accesses();
        accessesWritten = accessesSeen;
        writtenAt = master.time().nanos();
    }
}
