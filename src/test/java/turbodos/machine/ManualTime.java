package turbodos.machine;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.concurrent.atomic.AtomicLong;
import turbodos.kernel.process.TimeSource;

/** A clock that moves only when a test moves it, or when something sleeps on it. */
public final class ManualTime implements TimeSource {
    private final AtomicLong nanos = new AtomicLong();

    public void advance(Duration time) {
        nanos.addAndGet(time.toNanos());
    }

    @Override
    public long nanos() {
        return nanos.get();
    }

    @Override
    public LocalDateTime now() {
        return LocalDateTime.of(1981, 9, 15, 12, 0).plusNanos(nanos());
    }

    @Override
    public void park(long time) {
        nanos.addAndGet(time);
        Thread.yield();
    }
}
