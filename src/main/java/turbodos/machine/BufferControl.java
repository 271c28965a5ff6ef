package turbodos.machine;

import java.io.IOException;
import java.util.List;
import turbodos.kernel.Master;
import turbodos.kernel.Visitor;
import turbodos.kernel.buffers.BufferSnapshot;
import turbodos.kernel.files.DiskAccess;
import turbodos.kernel.memory.MemoryManager;

/** The buffer inspector's view of the master, and its levers. */
public final class BufferControl {
    private final Master master;

    BufferControl(Master master) {
        this.master = master;
    }

    public BufferSnapshot snapshot() {
        return master.lock().call(master.storage().cache()::snapshot);
    }

    /** The master's memory from the top of its TPA up to its resident part. Quick. */
    public List<MemoryManager.Segment> memoryMap() {
        return master.memory().map();
    }

    /** The top of the master's TPA. Quick. */
    public int topOfTpa() {
        return master.memory().floor();
    }

    /** Changes count and size as BUFFERS does. */
    public void resize(int count, int size) throws IOException {
        Visitor window = new Visitor(master, "the window", DiskAccess.Manner.IMMEDIATE);
        if (!window.disks().setBuffers(count, size)) {
            throw new IOException(window.caller().takeRefusal());
        }
    }

    /** Holds every program at its next disk access, or lets them run. Lulls do not write the buffers meanwhile. Quick. */
    public void pause(boolean on) {
        master.storage().gate().shut(on);
    }

    /** Quick. */
    public boolean paused() {
        return master.storage().gate().isShut();
    }

    /** Whether a program is waiting for a step. */
    public boolean holding() {
        return master.storage().gate().holding();
    }

    /** Lets a waiting program make one call that reaches the buffers. Steps are not saved up for later. */
    public void step() {
        if (holding()) {
            master.storage().gate().step();
        }
    }

    /** Lets a waiting program run through its hits, until it has had a miss or a transfer. */
    public void stepPastHits() {
        if (holding()) {
            long before = missesAndTransfers();
            master.storage().gate().openWhile(() -> missesAndTransfers() == before);
        }
    }

    public BufferSnapshot.Totals totals() {
        return master.lock().call(master.storage().cache()::totals);
    }

    private long missesAndTransfers() {
        BufferSnapshot.Totals totals = totals();
        return totals.misses() + totals.reads() + totals.writes();
    }
}
