package turbodos.kernel.files;

import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import turbodos.kernel.process.Signals;

/** The inspector's single step: while it is shut, each step lets one call that reaches the buffers through. */
public final class AccessGate {
    private final Set<Signals> waiting = new CopyOnWriteArraySet<>();
    private final AtomicInteger steps = new AtomicInteger();
    private volatile boolean shut;
    private volatile BooleanSupplier ajar = () -> false;

    public boolean isShut() {
        return shut;
    }

    public void shut(boolean on) {
        steps.set(0);
        ajar = () -> false;
        shut = on;
        waiting.forEach(Signals::wake);
    }

    public void step() {
        if (shut) {
            steps.incrementAndGet();
            waiting.forEach(Signals::wake);
        }
    }

    /** Lets calls through a shut gate for as long as a condition holds. */
    public void openWhile(BooleanSupplier condition) {
        ajar = condition;
        waiting.forEach(Signals::wake);
    }

    /** Whether a call stands at the gate with no leave to pass. */
    public boolean holding() {
        return shut && !waiting.isEmpty() && steps.get() == 0 && !ajar.getAsBoolean();
    }

    /** Waits to be let through; true if that used up a step. */
    boolean pass(Signals signals) {
        if (!shut) {
            return false;
        }
        waiting.add(signals);
        try {
            signals.await(() -> !shut || ajar.getAsBoolean() || steps.get() > 0);
        } finally {
            waiting.remove(signals);
        }
        // Another caller may have taken the step first.
        return steps.getAndUpdate(left -> Math.max(0, left - 1)) > 0 || (!ajar.getAsBoolean() && pass(signals));
    }
}
