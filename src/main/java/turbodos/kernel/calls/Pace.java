package turbodos.kernel.calls;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import turbodos.z80.Z80;

/** A processor's speed setting, its debugger and its count of T-states: what other threads may set and read. */
public final class Pace {
    private final AtomicLong tStates = new AtomicLong();
    private volatile double megahertz;
    private volatile @Nullable Probe probe;
    private volatile @Nullable Z80 program;

    /** 0 is unlimited. */
    public double megahertz() {
        return megahertz;
    }

    public void megahertz(double now) {
        megahertz = now;
    }

    public @Nullable Probe probe() {
        return probe;
    }

    public void probe(@Nullable Probe now) {
        probe = now;
    }

    /** The registers of the program that is running, for a debugger that comes after its start. */
    public @Nullable Z80 program() {
        return program;
    }

    void program(@Nullable Z80 now) {
        program = now;
    }

    /** All that the processor has run. */
    public long tStates() {
        return tStates.get();
    }

    void ran(long count) {
        tStates.addAndGet(count);
    }
}
