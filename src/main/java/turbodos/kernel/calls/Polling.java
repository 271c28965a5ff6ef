package turbodos.kernel.calls;

import turbodos.kernel.console.Console;
import turbodos.kernel.process.Signals;
import turbodos.kernel.process.Unwind;
import turbodos.z80.Z80;

/** What is done when a program polls the keyboard: held-back keys are offered, and an idle program is put to sleep. */
final class Polling {
    /** Half an hour at 4 MHz. A program that spins so long after the last key is waiting for another. */
    private static final long HOPELESS_T_STATES = 7_200_000_000L;

    private static final long NAP_NANOS = 250_000_000;
    private static final long SHARED_NAP_NANOS = 10_000_000;

    private final ProgramRunner runner;
    private final Execution execution;
    private final Console console;
    private final IdleWatch watch;

    Polling(ProgramRunner runner, Execution execution, Z80 cpu) {
        this.runner = runner;
        this.execution = execution;
        console = runner.services().console();
        watch = new IdleWatch(cpu);
    }

    /** Any I/O but a poll. */
    void activity() {
        watch.activity();
        if (console.waiting()) {
            console.waiting(false);
        }
    }

    /** After input that may have waited. */
    void waited() {
        execution.waited();
    }

    void lookedOutside() {
        watch.lookedOutside();
    }

    /** A program that polls and then sleeps has time for a key. */
    void beforeDelay() {
        if (watch.polled()) {
            console.offerKey(false);
        }
    }

    /** Whether the program may be slowed: it spins, and a person may yet press a key. */
    boolean spinningQuietly() {
        return watch.verdict() == IdleWatch.Verdict.SPINNING
                && !console.keyboard().exhausted();
    }

    /**
     * Takes note of a poll's answer, and returns it.
     *
     * @param cooked whether it was function 11
     */
    boolean polled(boolean ready, boolean cooked) {
        if (ready) {
            return true;
        }
        IdleWatch.Verdict verdict = watch.poll(execution.clock());
        if (verdict != IdleWatch.Verdict.WORKING || watch.impatient()) {
            idle(verdict, cooked);
        }
        return false;
    }

    private void idle(IdleWatch.Verdict verdict, boolean cooked) {
        if (console.offerKey(cooked) || verdict == IdleWatch.Verdict.WORKING) {
            return;
        }
        Signals signals = runner.services().signals();
        boolean waiting = verdict == IdleWatch.Verdict.WAITING;
        if (runner.alone()
                && (waiting || watch.quietFor(execution.clock()) > HOPELESS_T_STATES)
                && console.keyboard().exhausted()) {
            throw new Unwind(Unwind.Reason.INPUT_ENDED);
        }
        if (!waiting) {
            if (!runner.alone()) {
                signals.pass();
            }
            return;
        }
        // A debugger or another process may change memory meanwhile, so the verdict is made afresh after a nap.
        console.waiting(true);
        signals.park(runner.alone() ? NAP_NANOS : SHARED_NAP_NANOS);
        console.offerKey(cooked);
        watch.activity();
        execution.waited();
    }
}
