package turbodos.kernel.process;

import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What other threads can ask of a processor, and the one place where its own threads wait. */
public final class Signals {
    private static final long FOREVER = -1;

    private final TimeSource time;
    private final Set<Thread> threads = new CopyOnWriteArraySet<>();
    private final Queue<Runnable> errands = new ConcurrentLinkedQueue<>();

    /** Held by the one process that is running on this processor. */
    private final ReentrantLock turn = new ReentrantLock(true);

    private volatile boolean pending;
    private volatile Unwind.@Nullable Reason stop;
    private volatile boolean suspended;

    private Runnable beforeWait = () -> {};
    private int shields;

    public Signals(TimeSource time) {
        this.time = time;
    }

    public TimeSource time() {
        return time;
    }

    /** Makes the calling thread one of this processor's, and waits for its turn. */
    public void enter() {
        threads.add(Thread.currentThread());
        turn.lock();
    }

    public void leave() {
        threads.remove(Thread.currentThread());
        turn.unlock();
        wake();
    }

    /** Sets what is done before each wait, such as flushing the console. */
    public void beforeWait(Runnable action) {
        beforeWait = action;
    }

    /** Ends whatever runs or waits, until {@link #clear}. A stronger reason replaces a weaker one. */
    public synchronized void raise(Unwind.Reason reason) {
        Unwind.Reason earlier = stop;
        if (earlier == null || earlier.compareTo(reason) < 0) {
            stop = reason;
        }
        suspended = false;
        alert();
    }

    /** Forgets a reason that has been dealt with, unless a stronger one has come. */
    public synchronized void clear(Unwind.Reason handled) {
        Unwind.Reason now = stop;
        if (now != null && now.compareTo(handled) <= 0) {
            stop = null;
        }
    }

    public boolean stopping() {
        return stop != null;
    }

    /** Attention. */
    public void suspend(boolean on) {
        suspended = on;
        alert();
    }

    public boolean suspended() {
        return suspended;
    }

    /** Has the processor's own thread do something at its next check, even if it is suspended or waiting. */
    public void post(Runnable errand) {
        errands.add(errand);
        alert();
    }

    /** Makes every waiting thread look again at what it waits for. */
    public void wake() {
        threads.forEach(LockSupport::unpark);
    }

    private void alert() {
        pending = true;
        wake();
    }

    /** Runs clean-up that no signal may cut short. It cannot wait: a wait ends it, if a stop is pending. */
    public void shielded(Runnable work) {
        shields++;
        try {
            work.run();
        } finally {
            shields--;
        }
    }

    /** Serves errands, suspension and stops. Never call it with the master's lock. */
    public void check() {
        if (pending && shields == 0) {
            serve();
        }
    }

    /** Waits until woken. Callers loop on their condition. */
    public void park() {
        park(FOREVER);
    }

    /** Waits until woken, or for so long. */
    public void park(long nanos) {
        if (pending && shields == 0) {
            serve();
            return;
        }
        throwIfStopped();
        rest(nanos);
        check();
    }

    public void await(BooleanSupplier ready) {
        while (!ready.getAsBoolean()) {
            park();
        }
    }

    public void sleep(long nanos) {
        long end = time.nanos() + nanos;
        for (long left = nanos; left > 0; left = end - time.nanos()) {
            park(left);
        }
    }

    /** Lets another process of this processor run, if one is ready. */
    public void pass() {
        if (turn.hasQueuedThreads()) {
            turn.unlock();
            turn.lock();
        }
        check();
    }

    /** Waits for another of this processor's threads to finish, whatever signals come. */
    public void join(Thread other) {
        turn.unlock();
        try {
            Threads.join(other);
        } finally {
            turn.lock();
        }
    }

    private void serve() {
        while (true) {
            pending = false;
            for (Runnable errand = errands.poll(); errand != null; errand = errands.poll()) {
                shielded(errand);
            }
            throwIfStopped();
            if (!suspended) {
                return;
            }
            if (!pending) {
                rest(FOREVER);
            }
        }
    }

    private void throwIfStopped() {
        Unwind.Reason reason = stop;
        if (reason != null) {
            pending = true;
            throw new Unwind(reason);
        }
    }

    private void rest(long nanos) {
        beforeWait.run();
        turn.unlock();
        try {
            if (nanos == FOREVER) {
                LockSupport.park();
            } else {
                time.park(nanos);
            }
        } finally {
            turn.lock();
        }
    }
}
