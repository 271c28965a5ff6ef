package turbodos.kernel.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.api.DiskCalls;
import turbodos.kernel.buffers.BufferCache;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.memory.MemoryManager;
import turbodos.kernel.process.Caller;
import turbodos.kernel.process.MasterLock;

/** The drives, buffers and interlocks of one master. The caller holds {@link #lock()}. */
public final class Storage {
    private final MasterLock lock;
    private final BufferCache cache;
    private final Interlocks interlocks;
    private final BufferMemory bufferMemory;
    private final AccessGate gate = new AccessGate();
    private final Consumer<String> notices;
    private final List<Drive> drives = new ArrayList<>();

    public Storage(MasterLock lock, BufferCache cache, MemoryManager memory, Consumer<String> notices) {
        this.lock = lock;
        this.cache = cache;
        this.notices = notices;
        interlocks = new Interlocks(lock, memory);
        bufferMemory = new BufferMemory(cache, memory);
        for (int number = 0; number < DiskCalls.DRIVES; number++) {
            drives.add(new Drive(number));
        }
    }

    public MasterLock lock() {
        return lock;
    }

    public BufferCache cache() {
        return cache;
    }

    public Interlocks interlocks() {
        return interlocks;
    }

    public BufferMemory bufferMemory() {
        return bufferMemory;
    }

    public AccessGate gate() {
        return gate;
    }

    public List<Drive> drives() {
        return Collections.unmodifiableList(drives);
    }

    public Drive drive(int number) {
        return drives.get(number);
    }

    /** Tells the person at the window something that a program's result code cannot. */
    void notice(String text) {
        notices.accept(text);
    }

    /** Puts a volume in a drive, or with null takes it out. */
    public void mount(int drive, @Nullable Mount mount) {
        drive(drive).mount(mount);
        bufferMemory.settle();
        lock.changed();
    }

    /** Writes a drive's buffers, and frees them if asked; how many were dirty. */
    public int flush(int drive, boolean free) {
        Mount mount = drive(drive).mount();
        if (mount == null) {
            return 0;
        }
        int dirty = cache.dirty(drive);
        mount.volume().flush();
        if (free) {
            cache.free(drive);
        }
        return dirty;
    }

    /** Writes every drive's buffers. Those of a drive that fails stay dirty; the faults are returned. */
    public List<DiskFault> flushAll(boolean free) {
        List<DiskFault> faults = new ArrayList<>();
        for (Drive drive : drives) {
            try {
                flush(drive.number(), free);
            } catch (DiskFault fault) {
                faults.add(fault);
            }
        }
        return faults;
    }

    /** Takes up what was changed on the host. */
    public void refresh() {
        for (Drive drive : drives) {
            Mount mount = drive.mount();
            try {
                if (mount != null) {
                    mount.volume().refresh();
                }
            } catch (DiskFault fault) {
                notice(Faults.sentence(fault));
            }
        }
    }

    /** Frees all that a caller holds here: open files, record locks and drive locks. */
    public void release(Caller caller) {
        interlocks.release(caller);
        for (Drive drive : drives) {
            if (drive.lockedBy() == caller) {
                drive.lockedBy(null);
            }
        }
        lock.changed();
    }
}
