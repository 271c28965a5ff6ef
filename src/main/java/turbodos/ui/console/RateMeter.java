package turbodos.ui.console;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import turbodos.machine.Seat;

/** Says how fast a slave has really run since it was last asked. For one thread. */
final class RateMeter {
    private static final double SLOWEST = 0.05;
    private @Nullable Seat last;
    private long tStates;
    private long nanos;

    String read(Seat seat) {
        long nowStates = seat.tStates();
        long now = System.nanoTime();
        double megahertz = seat.equals(last) ? (nowStates - tStates) * 1000.0 / (now - nanos) : 0;
        last = seat;
        tStates = nowStates;
        nanos = now;
        if (megahertz < SLOWEST || seat.processor().idle()) {
            return "idle";
        }
        return String.format(Locale.ROOT, megahertz < 10 ? "%.2f MHz" : "%.0f MHz", megahertz);
    }
}
