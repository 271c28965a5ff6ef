package turbodos.kernel.files;

import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicInteger;
import turbodos.kernel.process.Signals;

/** The inspector's single step: while it is shut, each step lets one call that reaches the buffers through. */
public final class AccessGate {
    private final Set<Signals> waiting = new CopyOnWriteArraySet<>();
    private final AtomicInteger steps = new AtomicInteger();
    private volatile boolean shut;

    public boolean isShut() {
        return shut;
    }

    public void shut(boolean on) {
        steps.set(0);
        shut = on;
        waiting.forEach(Signals::wake);
    }

    public void step() {
        if (shut) {
            steps.incrementAndGet();
            waiting.forEach(Signals::wake);
        }
    }

    /** Waits to be let through; true if that used up a step. */
    boolean pass(Signals signals) {
        if (!shut) {
            return false;
        }
        waiting.add(signals);
        try {
            signals.await(() -> !shut || steps.getAndUpdate(left -> Math.max(0, left - 1)) > 0);
        } finally {
            waiting.remove(signals);
        }
        return true;
    }
}
