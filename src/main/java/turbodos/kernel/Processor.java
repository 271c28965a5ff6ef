package turbodos.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.calls.Pace;
import turbodos.kernel.console.ConsoleDevice;
import turbodos.kernel.console.KeyQueue;
import turbodos.kernel.process.Caller;
import turbodos.kernel.process.Signals;
import turbodos.kernel.process.Threads;
import turbodos.kernel.process.Unwind;
import turbodos.kernel.system.SystemModule;

/** A Z80 with 64K and a console, on a thread of its own: a slave, or as number 0 the master's own processor. */
public final class Processor {
    private static final long LOOK_NANOS = 200_000_000;

    /**
     * How a processor is used.
     *
     * @param place where its console is, to show
     * @param script a command string to run in place of the prompt, after which it ends
     * @param mustLogOn it starts logged off, whatever the system says
     */
    public record Setup(
            ConsoleDevice device, String place, @Nullable String script, boolean mustLogOn) {}

    /** How a processor ended, in rising order of trouble. */
    public enum Outcome {
        DONE,
        FAILED,
        INPUT_ENDED
    }

    /** What a processor is doing. The id is the one that was logged on with, if any. */
    public record Status(
            int slave,
            String place,
            String id,
            int user,
            int drive,
            boolean loggedOn,
            boolean privileged,
            String program,
            List<String> holding,
            String waitingFor) {}

    private final Master master;
    private final int number;
    private final Setup setup;
    private final Signals signals;
    private final KeyQueue keyboard;
    private final Pace pace = new Pace();
    private volatile @Nullable Session session;
    private volatile @Nullable Thread thread;
    private volatile Outcome outcome = Outcome.DONE;
    private Runnable onEnd = () -> {};

    Processor(Master master, int number, Setup setup) {
        this.master = master;
        this.number = number;
        this.setup = setup;
        signals = new Signals(master.time());
        keyboard = new KeyQueue(signals);
        signals.beforeWait(setup.device()::settle);
    }

    public int number() {
        return number;
    }

    public KeyQueue keyboard() {
        return keyboard;
    }

    public Signals signals() {
        return signals;
    }

    public Pace pace() {
        return pace;
    }

    /** Sets what its thread does last. Call it before {@link #start}. */
    public void onEnd(Runnable action) {
        onEnd = action;
    }

    public void start() {
        thread = Threads.start("slave " + number, this::live);
    }

    /** Aborts the program with all its DO files and command strings. */
    public void abort() {
        keyboard.discard();
        signals.raise(Unwind.Reason.ABORT);
    }

    /** Resets and reloads it: its files are closed and its locks freed. */
    public void reset() {
        signals.raise(Unwind.Reason.RESET);
    }

    public void stop() {
        signals.raise(Unwind.Reason.SHUTDOWN);
    }

    /** Waits for it to end, for at most so many milliseconds; 0 is no limit. */
    public Outcome join(long millis) {
        Thread started = thread;
        if (started != null) {
            Threads.join(started, millis);
        }
        return outcome;
    }

    /** Whether it has nothing to do until a key comes. */
    public boolean idle() {
        Session now = session;
        return now != null
                && now.console().waiting()
                && !keyboard.ready()
                && keyboard.backlog() == 0
                && !signals.stopping();
    }

    /** Whether it waits for a command. */
    public boolean atPrompt() {
        Session now = session;
        return now != null && now.caller().program().isEmpty() && idle();
    }

    /** Whether it reads commands from its keyboard, and not from a script. */
    public boolean prompts() {
        return setup.script() == null;
    }

    public boolean alive() {
        Thread started = thread;
        return started != null && started.isAlive();
    }

    /** Empty while it boots. */
    public Optional<Status> status() {
        return Optional.ofNullable(session).map(now -> {
            Caller caller = now.caller();
            List<String> holding =
                    master.lock().call(() -> master.storage().interlocks().heldBy(caller));
            return new Status(
                    number,
                    setup.place(),
                    now.users().id(),
                    caller.user(),
                    caller.drive(),
                    caller.loggedOn(),
                    caller.privileged(),
                    caller.program(),
                    holding,
                    caller.waitingFor());
        });
    }

    Setup setup() {
        return setup;
    }

    private void live() {
        signals.enter();
        try {
            byte[] memory = new byte[0x10000];
            while (serve(memory)) {
                keyboard.discard();
                Arrays.fill(memory, (byte) 0);
            }
        } finally {
            setup.device().settle();
            master.slaves().remove(this);
            signals.leave();
            onEnd.run();
        }
    }

    /** Runs one session; true if a reset asks for another. */
    private boolean serve(byte[] memory) {
        Session now = null;
        try {
            Startup.Booted system = awaitSystem();
            if (number > 1 && !system.has(SystemModule.SLVMGR)) {
                say("\nThis is now a single-user system, so this terminal is closed.\n");
                return false;
            }
            now = new Session(master, this, system, memory);
            session = now;
            now.run();
            return false;
        } catch (Unwind unwind) {
            return ended(unwind.reason(), now == null ? "" : now.crash());
        } catch (RuntimeException fault) {
            // A fault of ours must not take the other users' work with it.
            return ended(Unwind.Reason.RESET, "the kernel failed (" + fault + ")");
        } catch (OutOfMemoryError full) {
            return ended(Unwind.Reason.RESET, "Java ran out of memory. Use smaller files, or give it more with -Xmx");
        } finally {
            session = null;
            if (now != null) {
                signals.shielded(now::close);
                if (now.failed()) {
                    note(Outcome.FAILED);
                }
            }
        }
    }

    private boolean ended(Unwind.Reason reason, String crash) {
        if (reason == Unwind.Reason.INPUT_ENDED) {
            note(Outcome.INPUT_ENDED);
        }
        if (reason.compareTo(Unwind.Reason.RESET) > 0) {
            return false;
        }
        signals.clear(Unwind.Reason.RESET);
        say(crash.isEmpty() ? "\n" : "\nSlave " + number + " stopped answering and was reset: " + crash + ".\n");
        if (!crash.isEmpty() || setup.script() != null) {
            note(Outcome.FAILED);
        }
        return setup.script() == null;
    }

    private void note(Outcome trouble) {
        if (trouble.compareTo(outcome) > 0) {
            outcome = trouble;
        }
    }

    private Startup.Booted awaitSystem() {
        String told = "";
        while (true) {
            Optional<Startup.Booted> system = master.startup().boot();
            if (system.isPresent()) {
                return system.get();
            }
            String problem = master.startup().problem();
            if (!problem.equals(told)) {
                say(problem + "\nInsert a system disk, or press D to start the built-in default system.\n");
            }
            told = problem;
            if (keyboard.offer() && Character.toUpperCase(keyboard.take() & 0xFF) == 'D') {
                master.startup().forget(true);
            } else if (keyboard.exhausted()) {
                throw new Unwind(Unwind.Reason.INPUT_ENDED);
            } else {
                signals.park(LOOK_NANOS);
            }
        }
    }

    private void say(String text) {
        text.replace("\n", "\r\n").chars().forEach(setup.device()::write);
    }
}
