package turbodos.machine.debug;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.Processor;
import turbodos.kernel.api.CommandStub;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileFunction;
import turbodos.kernel.calls.Probe;
import turbodos.kernel.system.Resident;
import turbodos.machine.FileDesk;
import turbodos.z80.Z80;

/** Watches and controls one slave. Only {@link #attach} may wait; a request that makes no sense just now is ignored. */
public final class Debugger {
    /** A program, which is a command if it is only the stub of one. */
    private record Program(String name, Symbols symbols, boolean command, boolean running) {}

    private final Processor slave;
    private final FileDesk files;
    private final StopPoints points = new StopPoints();
    private final CallTrace trace = new CallTrace();
    private final CallWatcher calls;
    private volatile Program program = new Program("", Symbols.NONE, false, false);
    private volatile @Nullable Z80 cpu;
    private volatile @Nullable Goal goal;
    /** Why it is stopped; null while it runs. */
    private volatile @Nullable String stop;

    private volatile boolean attached;
    private volatile boolean stopAtStart;
    private long stops;

    public Debugger(Processor slave, FileDesk files) {
        this.slave = slave;
        this.files = files;
        calls = new CallWatcher(slave, trace, this::beforeCall);
    }

    public Processor slave() {
        return slave;
    }

    /** Begins to watch, also in the middle of a program. */
    public synchronized void attach() {
        attached = true;
        slave.pace().probe(new Hook());
        Z80 running = slave.pace().program();
        if (running != null) {
            adopt(running);
        }
    }

    /** Lets the slave run at full speed. The stop points are kept for the next time. */
    public synchronized void detach() {
        attached = false;
        slave.pace().probe(null);
        ended();
    }

    /** Whether to stop each program, but not the system's commands, at its first instruction. */
    public void stopAtStart(boolean on) {
        stopAtStart = on;
    }

    public synchronized void pause() {
        if (program.running() && stop == null) {
            go(Goal.anywhere("Paused"));
        }
    }

    public synchronized void resume() {
        go(null);
    }

    public void step() {
        fromStop(Goal::step);
    }

    public void stepOver() {
        fromStop(Goal::over);
    }

    public void stepOut() {
        fromStop(Goal::out);
    }

    public synchronized void runTo(int address) {
        if (program.running()) {
            go(Goal.at(address));
        }
    }

    public void add(StopPoint point) {
        points.add(point);
    }

    public void remove(StopPoint point) {
        points.remove(point::equals);
    }

    /** Sets a breakpoint, by symbol where there is one, or clears those that are there. */
    public void toggleBreakpoint(int address) {
        Symbols symbols = program.symbols();
        if (!points.remove(point -> point.kind() == StopPoint.Kind.BREAK
                && symbols.resolve(point.where()).equals(OptionalInt.of(address)))) {
            add(StopPoint.breakAt(symbols.describe(address)));
        }
    }

    /** Only while it is stopped. */
    public synchronized void set(Register register, int value) {
        Z80 stopped = cpu;
        if (stop != null && stopped != null) {
            register.set(stopped, value);
        }
    }

    /** Changes a byte of a program, stopped or not. No watchpoint takes that for the program's doing. */
    public synchronized void poke(int address, int value) {
        Z80 now = cpu;
        if (program.running() && now != null) {
            now.memory()[address & 0xFFFF] = (byte) value;
            points.layOut();
        }
    }

    public void clearTrace() {
        trace.clear();
    }

    public synchronized DebugSnapshot snapshot() {
        Z80 now = cpu;
        String reason = stop;
        DebugSnapshot.State state = reason != null
                ? DebugSnapshot.State.STOPPED
                : !program.running()
                        ? DebugSnapshot.State.NO_PROGRAM
                        : goal != null ? DebugSnapshot.State.STOPPING : DebugSnapshot.State.RUNNING;
        return new DebugSnapshot(
                state,
                program.name(),
                reason == null ? "" : reason,
                stops,
                now == null ? Map.of() : Register.all(now),
                ByteBuffer.wrap(
                        now == null ? new byte[Z80.MEMORY_SIZE] : now.memory().clone()),
                program.symbols(),
                points.all(),
                trace.lines(),
                calls.current());
    }

    private synchronized void fromStop(Function<Z80, Goal> next) {
        Z80 stopped = cpu;
        if (stop != null && stopped != null) {
            go(next.apply(stopped));
        }
    }

    private synchronized void go(@Nullable Goal next) {
        goal = next;
        stop = null;
        slave.signals().wake();
    }

    private synchronized void adopt(Z80 running) {
        Optional<Processor.Status> status = slave.status();
        boolean command = CommandStub.isAt(running.memory(), 0x100);
        Symbols symbols = command
                ? Symbols.NONE
                : status.map(found -> Symbols.find(files, found)).orElse(Symbols.NONE);
        // A command runs no Z80 code worth seeing, so the last program's symbols stay for setting breakpoints.
        program = new Program(
                status.map(Processor.Status::program).orElse(""), command ? program.symbols() : symbols, command, true);
        cpu = running;
        points.program(symbols, command ? null : running.memory());
    }

    private synchronized void ended() {
        program = new Program(program.name(), program.symbols(), program.command(), false);
        points.program(Symbols.NONE, null);
        go(null);
    }

    private void beforeCall(TraceLine line) {
        Z80 caller = cpu;
        boolean commandStep = line.from() < 0 && goal != null;
        if (caller != null && (commandStep || points.breaksOn(requireNonNull(line.call())))) {
            hold(caller, "Before " + line.words());
        }
    }

    /** On the slave's thread: waits until it may go on. */
    private void hold(Z80 process, String reason) {
        synchronized (this) {
            if (attached) {
                cpu = process;
                goal = null;
                stop = reason;
                stops++;
            }
        }
        slave.signals().await(() -> stop == null);
    }

    private final class Hook implements Probe {
        private int last;

        @Override
        public void programStarted(Z80 started) {
            adopt(started);
            if (!program.command()) {
                trace.remark(program.name() + " starts");
                if (stopAtStart) {
                    go(Goal.anywhere("At the first instruction"));
                }
            }
        }

        @Override
        public void programEnded() {
            if (!program.command()) {
                trace.remark(program.name() + " has ended");
            }
            ended();
        }

        @Override
        public boolean holding() {
            return stop != null;
        }

        @Override
        public boolean watchesInstructions() {
            return goal != null || stop != null || points.needInstructions();
        }

        @Override
        public void beforeInstruction(Z80 process) {
            if (stop != null) {
                // Another process of this program has stopped, and given up its turn.
                slave.signals().await(() -> stop == null);
            }
            String reason = reason(process);
            if (!reason.isEmpty()) {
                hold(process, reason);
            }
            last = process.pc();
        }

        @Override
        public void call(Z80 process, Entry entry, int number, Runnable serve) {
            cpu = process;
            calls.call(process, CallName.of(entry, number), serve);
        }

        @Override
        public int commandCall(FileFunction function, Fcb fcb, IntSupplier serve) {
            return calls.commandCall(CallName.of(Entry.CALL_5, function.number()), fcb, serve);
        }

        private String reason(Z80 process) {
            int pc = process.pc();
            String change = pc < Resident.BASE ? points.change(process.memory()) : "";
            if (!change.isEmpty()) {
                return change
                        + (last >= Resident.BASE
                                ? " in a system call"
                                : " at " + program.symbols().describe(last));
            }
            if (points.breaksAt(pc) && !(pc == last && Goal.repeats(process.memory(), pc))) {
                return "Breakpoint at " + program.symbols().describe(pc);
            }
            String access = points.access(process);
            if (!access.isEmpty()) {
                return access;
            }
            Goal wanted = goal;
            return wanted != null && wanted.test().reached(process, last) ? wanted.reason() : "";
        }
    }
}
