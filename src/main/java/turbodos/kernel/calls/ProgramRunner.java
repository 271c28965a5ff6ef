package turbodos.kernel.calls;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.console.Vectors;
import turbodos.kernel.files.Faults;
import turbodos.kernel.process.Caller;
import turbodos.kernel.process.Threads;
import turbodos.kernel.process.Unwind;
import turbodos.kernel.system.Resident;

/** A processor's 64K and the program in it, with the processes that the program has made. */
public final class ProgramRunner {
    private static final int START = 0x100;
    private static final int MOST_PROCESSES = 32;

    private final Services services;
    private final Pace pace;
    private final byte[] memory;
    private final List<Thread> children = new CopyOnWriteArrayList<>();
    private final Set<Integer> segments = new HashSet<>();
    /** The process that each of this processor's threads runs. */
    private final Map<Thread, Execution> processes = new ConcurrentHashMap<>();

    private int entry = Resident.ENTRY;
    private String crash = "";

    public ProgramRunner(Services services, Pace pace, byte[] memory) {
        this.services = services;
        this.pace = pace;
        this.memory = memory;
    }

    /** The bytes that a program may take. */
    public int room() {
        return top() - START;
    }

    /** Why the processor stopped answering; empty if it has not. */
    public String crash() {
        return crash;
    }

    /** Settles a disk error by the running program's own routine (function 109), if it has one. */
    public Optional<Faults.Choice> serviceError(DiskFault fault) {
        Execution execution = processes.get(Thread.currentThread());
        return execution == null ? Optional.empty() : execution.serviceError(fault);
    }

    public void run(byte[] image, String tail) {
        Caller caller = services.caller();
        services.systemFile().load(memory);
        Execution main = new Execution(this, START, Resident.STACK, Resident.RETURN);
        Frame frame = main.frame();
        int userAndDrive = (caller.user() << 4 | caller.drive()) & 0xFF;

        PageZero.build(frame, placeEntry(frame), userAndDrive, tail);
        frame.write(START, image);
        services.console().vectors(new Vectors() {
            @Override
            public boolean patched(int index) {
                return running().patched(index);
            }

            @Override
            public int call(int index, int c) {
                return running().callBack(Resident.BIOS + 3 * index, c);
            }
        });
        pace.program(frame.cpu);
        Probe probe = pace.probe();
        try {
            if (probe != null) {
                probe.programStarted(frame.cpu);
            }
            execute(main);
            if (frame.peek(PageZero.USER_AND_DRIVE) != userAndDrive) {
                adopt(frame.peek(PageZero.USER_AND_DRIVE), userAndDrive);
            }
        } finally {
            endProgram();
        }
    }

    Services services() {
        return services;
    }

    Pace pace() {
        return pace;
    }

    byte[] memory() {
        return memory;
    }

    boolean alone() {
        return children.isEmpty();
    }

    /** The processor has stopped answering, so the master resets it. */
    Unwind crashed(String why) {
        crash = services.caller().program() + " " + why;
        services.signals().raise(Unwind.Reason.RESET);
        return new Unwind(Unwind.Reason.RESET);
    }

    /** Function 126. The workspace is the top of the new process's stack; a return ends the process. */
    boolean spawn(int start, int workspace) {
        if (start < START || children.size() == MOST_PROCESSES) {
            return false;
        }
        Execution child = new Execution(this, start, workspace, Resident.RETURN);
        children.add(Threads.start("process", () -> {
            services.signals().enter();
            try {
                execute(child);
            } catch (Unwind unwind) {
                services.signals().raise(unwind.reason());
            } finally {
                children.remove(Thread.currentThread());
                services.signals().leave();
            }
        }));
        return true;
    }

    /** Function 124: the address, or -1. The TPA shrinks, and address 6 says so. */
    int allocate(Frame frame, int length) {
        int address = services.memory().allocate(length, "Program");
        if (address >= 0) {
            segments.add(address);
        }
        if (address >= 0 && top() < entry && frame.word(PageZero.TOP) == entry) {
            frame.word(PageZero.TOP, placeEntry(frame));
        }
        return address;
    }

    /** Function 123. */
    boolean free(int address) {
        return segments.remove(address) && services.memory().free(address);
    }

    private Execution running() {
        return requireNonNull(processes.get(Thread.currentThread()));
    }

    private void execute(Execution execution) {
        processes.put(Thread.currentThread(), execution);
        try {
            execution.run();
        } finally {
            processes.remove(Thread.currentThread());
        }
    }

    private void endProgram() {
        if (!alone()) {
            services.signals().raise(Unwind.Reason.EXIT);
            while (!alone()) {
                children.forEach(services.signals()::join);
            }
            services.signals().clear(Unwind.Reason.EXIT);
        }
        services.console().vectors(Vectors.NONE);
        services.console().waiting(false);
        segments.forEach(services.memory()::free);
        segments.clear();
        pace.program(null);
        Probe probe = pace.probe();
        if (probe != null) {
            probe.programEnded();
        }
    }

    /** A program that changes address 4 chooses the prompt's drive and user, as under CP/M. */
    private void adopt(int now, int before) {
        Caller caller = services.caller();
        boolean newUser = now >> 4 != before >> 4 && caller.privileged();
        if (caller.loggedOn()) {
            caller.home(
                    newUser ? now >> 4 : caller.homeUser(),
                    services.disks().isReady(now & 15) ? now & 15 : caller.homeDrive());
        }
    }

    /** The entry lies six bytes into a page, below all that has been allocated. */
    private int top() {
        int floor = services.memory().floor();
        return floor == Resident.BASE ? Resident.ENTRY : ((floor - 9) & 0xFF00) + 6;
    }

    private int placeEntry(Frame frame) {
        entry = top();
        if (entry != Resident.ENTRY) {
            PageZero.jump(frame, entry, Resident.ENTRY);
        }
        return entry;
    }
}
