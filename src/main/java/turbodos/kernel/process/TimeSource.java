package turbodos.kernel.process;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.concurrent.locks.LockSupport;

/** Time, injected so that tests of lulls, printers and delays need not sleep. */
public interface TimeSource {
    /** The host's clock. */
    TimeSource HOST = new TimeSource() {
        @Override
        public long nanos() {
            return System.nanoTime();
        }

        @Override
        public LocalDateTime now() {
            return LocalDateTime.now(ZoneId.systemDefault());
        }

        @Override
        public void park(long nanos) {
            LockSupport.parkNanos(nanos);
        }
    };

    long nanos();

    LocalDateTime now();

    /** Lets about that much time pass; returns early if the thread is unparked. */
    void park(long nanos);
}
