package turbodos.kernel.process;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one lock over all that the master owns, and the queue of those who wait for something under it. */
public final class MasterLock {
    private final ReentrantLock lock = new ReentrantLock();
    private final List<Waiter> waiters = new ArrayList<>();

    private static final class Waiter {
        final Signals signals;
        final Object subject;

        Waiter(Signals signals, Object subject) {
            this.signals = signals;
            this.subject = subject;
        }
    }

    public <T extends @Nullable Object> T call(Supplier<T> work) {
        lock.lock();
        try {
            return work.get();
        } finally {
            lock.unlock();
        }
    }

    public void run(Runnable work) {
        lock.lock();
        try {
            work.run();
        } finally {
            lock.unlock();
        }
    }

    /**
     * With the lock held, waits until a condition holds, giving the lock up meanwhile. Those who wait for an equal
     * subject are served in the order of their coming.
     *
     * @param subject its text says what the caller is waiting for
     */
    public void await(Caller caller, Object subject, BooleanSupplier ready) {
        if (first(subject) == null && ready.getAsBoolean()) {
            return;
        }
        Waiter waiter = new Waiter(caller.signals(), subject);
        waiters.add(waiter);
        caller.waitingFor(subject.toString());
        try {
            while (first(subject) != waiter || !ready.getAsBoolean()) {
                parkUnlocked(waiter.signals);
            }
        } finally {
            waiters.remove(waiter);
            caller.waitingFor("");
            changed();
        }
    }

    /** Whether anybody is waiting for a subject. */
    public boolean awaited(Object subject) {
        return first(subject) != null;
    }

    /** With the lock held: something that a waiter may want has changed. */
    public void changed() {
        for (Waiter waiter : waiters) {
            waiter.signals.wake();
        }
    }

    private @Nullable Waiter first(Object subject) {
        for (Waiter waiter : waiters) {
            if (waiter.subject.equals(subject)) {
                return waiter;
            }
        }
        return null;
    }

    private void parkUnlocked(Signals signals) {
        int holds = lock.getHoldCount();
        for (int i = 0; i < holds; i++) {
            lock.unlock();
        }
        try {
            signals.park();
        } finally {
            for (int i = 0; i < holds; i++) {
                lock.lock();
            }
        }
    }
}
