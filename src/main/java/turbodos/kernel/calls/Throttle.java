package turbodos.kernel.calls;

import java.util.function.BooleanSupplier;
import turbodos.kernel.process.Signals;

/** Holds a process to a clock rate, by sleeping until the wall clock has caught up with its T-states. */
final class Throttle {
    /** Further behind than this, the process was waiting, not slow, and does not get the time back. */
    private static final long FORGIVEN_NANOS = 100_000_000;

    private final Signals signals;
    private long due;

    Throttle(Signals signals) {
        this.signals = signals;
        restart();
    }

    /** After a wait. */
    void restart() {
        due = signals.time().nanos();
    }

    /**
     * Accounts for T-states at a rate.
     *
     * @param until ends the sleep early
     */
    void pace(long tStates, double megahertz, BooleanSupplier until) {
        long now = signals.time().nanos();
        due = Math.max(due, now - FORGIVEN_NANOS) + Math.round(tStates * 1000 / megahertz);
        for (; due > now && !until.getAsBoolean(); now = signals.time().nanos()) {
            signals.park(due - now);
        }
    }
}
