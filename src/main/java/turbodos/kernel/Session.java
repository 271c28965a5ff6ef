package turbodos.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import turbodos.kernel.api.DiskCalls;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.PrintCalls;
import turbodos.kernel.api.ShellCalls;
import turbodos.kernel.api.SystemCalls;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.calls.ProgramRunner;
import turbodos.kernel.calls.Services;
import turbodos.kernel.comm.CommChannel;
import turbodos.kernel.console.Console;
import turbodos.kernel.console.ErrorDialogue;
import turbodos.kernel.files.DiskAccess;
import turbodos.kernel.files.DiskManager;
import turbodos.kernel.files.Faults;
import turbodos.kernel.files.FileManager;
import turbodos.kernel.memory.MemoryManager;
import turbodos.kernel.print.PrintManager;
import turbodos.kernel.print.Spooler;
import turbodos.kernel.process.Caller;
import turbodos.kernel.process.Signals;
import turbodos.kernel.process.Unwind;
import turbodos.kernel.shell.CommandQueue;
import turbodos.kernel.shell.ProgramFinder;
import turbodos.kernel.shell.ProgramHost;
import turbodos.kernel.shell.Shell;
import turbodos.kernel.system.Configuration;
import turbodos.kernel.system.Parameter;
import turbodos.kernel.system.Resident;
import turbodos.kernel.system.SystemModule;

/** All of one processor's state from a reset to the next, wired together. */
final class Session implements SystemCalls, ProgramHost {
    private static final long LOG_ON_PAUSE = 2_000_000_000L;

    private final Master master;
    private final Processor processor;
    private final Startup.Booted system;
    private final byte[] memory;
    private final Caller caller;
    private final Console console;
    private final DiskAccess access;
    private final FileManager files;
    private final DiskManager disks;
    private final Spooler spooler;
    private final PrintManager printing;
    private final Shell shell;
    private final ShellService shellService;
    private final Users users;
    private final ProgramRunner runner;

    Session(Master master, Processor processor, Startup.Booted system, byte[] memory) {
        this.master = master;
        this.processor = processor;
        this.system = system;
        this.memory = memory;
        Configuration configuration = system.configuration();
        Signals signals = processor.signals();
        boolean onMaster = processor.number() == 0 || !system.has(SystemModule.SLVMGR);
        caller = new Caller(
                onMaster ? "the master" : "slave " + processor.number(), onMaster ? 0 : processor.number(), signals);
        CommandQueue queue = new CommandQueue(master.memory(), (char) configuration.value(Parameter.CLPCHR));
        console = new Console(
                processor.setup().device(),
                processor.keyboard(),
                signals,
                configuration.value(Parameter.ATNCHR),
                queue,
                new Surroundings());
        access = new DiskAccess(master.storage(), caller, DiskAccess.Manner.PROGRAM, this::decide);
        files = new FileManager(access);
        disks = new DiskManager(access);
        spooler = new Spooler(
                master.printing(),
                caller,
                PrintManager.firstRoute(configuration, system.drive()),
                configuration.value(Parameter.EOPCHR),
                new PrintDialogue(console));
        printing = new PrintManager(master.printing(), spooler, caller, files, system.has(SystemModule.SPOOLR));
        ProgramFinder finder = new ProgramFinder(files, disks, caller, configuration, system.drive());
        FileManager quietFiles = new FileManager(
                new DiskAccess(master.storage(), caller, DiskAccess.Manner.IMMEDIATE, Faults.Policy.THROW));
        shell = new Shell(console, caller, queue, finder, disks, quietFiles, configuration);
        shellService = new ShellService(master, caller, shell);
        users = new Users(master, caller, system, this::leave);
        runner = new ProgramRunner(
                new Services(
                        this,
                        caller,
                        console,
                        disks,
                        access,
                        spooler,
                        shell,
                        finder,
                        system.has(SystemModule.COMMGR) ? master.channels() : List.of(),
                        master.mailboxes().of(caller, system.has(SystemModule.NETMGR)),
                        onMaster ? master.memory() : new MemoryManager(Resident.BASE),
                        master.commands(),
                        system.file()),
                processor.pace(),
                memory);
    }

    void run() {
        int start = processor.number() == 0
                ? 0x80
                : processor.setup().mustLogOn() ? 0xFF : system.configuration().value(Parameter.AUTUSR);
        caller.standing(
                start == 0xFF
                        ? Caller.Standing.LOGGED_OFF
                        : start >= 0x80 ? Caller.Standing.PRIVILEGED : Caller.Standing.ORDINARY);
        caller.home(start & 0x1F, system.drive());
        if (processor.setup().script() == null) {
            caller.signals().shielded(() -> console.print(SignOn.text(system, caller, runner.room())));
        }
        shell.run(this, processor.setup().script());
    }

    void close() {
        try {
            spooler.close();
        } catch (Unwind linkTooSlow) {
            master.notice(
                    "The last print file of " + caller.name() + " could not be finished. QUEUE prints what it holds.");
        }
        warmStart();
        shell.dropPending();
    }

    Caller caller() {
        return caller;
    }

    boolean failed() {
        return shell.failed();
    }

    String crash() {
        return runner.crash();
    }

    @Override
    public Console console() {
        return console;
    }

    @Override
    public FileCalls files() {
        return files;
    }

    @Override
    public DiskCalls disks() {
        return disks;
    }

    @Override
    public PrintCalls printing() {
        return printing;
    }

    @Override
    public ShellCalls shell() {
        return shellService;
    }

    @Override
    public Users users() {
        return users;
    }

    @Override
    public String refusal() {
        return caller.takeRefusal();
    }

    @Override
    public int room() {
        return runner.room();
    }

    @Override
    public void run(byte[] image, String tail) {
        if (caller.loggedOn()) {
            runner.run(image, tail);
            return;
        }
        Map<Integer, Long> nextLogOn = master.slaves().nextLogOn();
        long now = master.time().nanos();
        caller.signals().sleep(nextLogOn.getOrDefault(processor.number(), now) - now);
        long started = master.time().nanos();
        try {
            runner.run(image, tail);
        } finally {
            if (!caller.loggedOn()) {
                nextLogOn.put(
                        processor.number(),
                        Math.max(started + LOG_ON_PAUSE, master.time().nanos() + LOG_ON_PAUSE / 2));
            }
        }
    }

    @Override
    public void warmStart() {
        spooler.endJob();
        files.release();
        access.protectedVector(0);
        master.masterConsole().detach(caller);
        master.channels().forEach(CommChannel::programEnded);
        if (caller.standing() == Caller.Standing.REVOKED) {
            caller.standing(Caller.Standing.LOGGED_OFF);
            shell.dropPending();
            // The next user must not find the last one's data.
            Arrays.fill(memory, (byte) 0);
        }
        caller.goHome();
        caller.program("");
    }

    @Override
    public void atPrompt() {
        master.lock().run(master.storage()::refresh);
    }

    /** At a log-off. */
    private void leave() {
        console.endEcho();
        spooler.endJob();
        printing.setRoute(PrintManager.firstRoute(system.configuration(), system.drive()));
        files.release();
        shell.dropPending();
    }

    private Faults.Choice decide(DiskFault fault) {
        if (shellService.tidying()) {
            throw fault;
        }
        return runner.serviceError(fault).orElseGet(() -> new ErrorDialogue(console).decide(fault));
    }

    private final class Surroundings implements Console.Surroundings {
        @Override
        public void echoToPrinter(int character) {
            if (spooler.route().mode() != PrintCalls.Mode.CONSOLE) {
                spooler.print(character);
            }
        }

        @Override
        public void endPrintJob() {
            spooler.endJob();
        }

        /** In a single-user system, this is when a disk may be changed. */
        @Override
        public void awaitingKey() {
            if (!system.has(SystemModule.SLVMGR)) {
                master.housekeeper().writeAndFree();
            }
        }
    }
}
