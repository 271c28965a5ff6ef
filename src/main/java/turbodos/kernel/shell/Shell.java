package turbodos.kernel.shell;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.api.DiskCalls;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileReference;
import turbodos.kernel.console.Console;
import turbodos.kernel.process.Caller;
import turbodos.kernel.process.Unwind;
import turbodos.kernel.system.Configuration;
import turbodos.kernel.system.SystemModule;
import turbodos.kernel.volume.Volume;

/** The command loop of one processor. */
public final class Shell {
    private static final int LINE = 157;

    private final Console console;
    private final Caller caller;
    private final CommandQueue queue;
    private final ProgramFinder finder;
    private final DiskCalls disks;
    private final SubmitFile submitFile;
    private final Configuration configuration;
    private final Autoload autoload;
    private final Prompt prompt;
    private String sent = "";
    private boolean batchPossible;
    private boolean failed;

    /** The quiet file calls are the caller's too, but throw on a disk error. */
    public Shell(
            Console console,
            Caller caller,
            CommandQueue queue,
            ProgramFinder finder,
            DiskCalls disks,
            FileCalls quietFiles,
            Configuration configuration) {
        this.console = console;
        this.caller = caller;
        this.queue = queue;
        this.finder = finder;
        this.disks = disks;
        this.configuration = configuration;
        submitFile = new SubmitFile(quietFiles, disks, caller);
        autoload = new Autoload(configuration);
        prompt = new Prompt(console, caller);
    }

    /**
     * Runs until the script is done or, without one, until input ends at the prompt.
     *
     * @param script a command string to run in place of the prompt
     */
    public void run(ProgramHost host, @Nullable String script) {
        if (script != null && configuration.has(SystemModule.CMDINT)) {
            queue.push(script, false);
        }
        boolean more = guarded(host, () -> {
            autoload.coldStart(finder).ifPresent(file -> runAutoload(host, file));
            return true;
        });
        while (more) {
            more = guarded(host, () -> step(host, script == null));
        }
    }

    /** Whether a command was not found, failed or was aborted. */
    public boolean failed() {
        return failed;
    }

    public void fail() {
        failed = true;
    }

    public char separator() {
        return queue.separator();
    }

    /** Function 100; an empty line cancels. */
    public void send(String line) {
        sent = configuration.has(SystemModule.CMDINT) ? line : "";
    }

    /** Function 98. */
    public boolean activate(Fcb file, String arguments) {
        if (!configuration.has(SystemModule.DOMGR)) {
            return caller.refuse("This system was generated without DO files (DOMGR).");
        }
        Optional<ProgramFinder.Found> found = file.get(0) > DiskCalls.DRIVES
                ? Optional.empty()
                : finder.find(file.get(0) - 1, file.name(), Volume.MAX_RECORDS * FileCalls.RECORD);
        if (found.isEmpty()) {
            return caller.refuse("There is no file " + file.name() + ".");
        }
        if (queue.push(new DoFile(found.get().bytes(), arguments))) {
            return true;
        }
        dropPending();
        return caller.refuse("DO files are nested " + CommandQueue.DEEPEST + " deep, so all are stopped. Does "
                + file.name() + " call itself?");
    }

    public void cancelDoFiles() {
        queue.dropDoFiles();
    }

    public boolean enableAutoload(boolean on) {
        return autoload.enable(on);
    }

    /** Drops every command string and DO file. */
    public void dropPending() {
        queue.clear();
        sent = "";
    }

    private boolean guarded(ProgramHost host, BooleanSupplier work) {
        try {
            return work.getAsBoolean();
        } catch (Unwind unwind) {
            if (unwind.reason() != Unwind.Reason.ABORT) {
                throw unwind;
            }
            caller.signals().clear(Unwind.Reason.ABORT);
            caller.signals().shielded(() -> {
                host.warmStart();
                if (batchPossible) {
                    submitFile.cancel();
                }
                console.freshLine();
            });
            dropPending();
            autoload.aborted();
            failed = true;
            return true;
        }
    }

    private boolean step(ProgramHost host, boolean interactive) {
        caller.signals().check();
        if (!sent.isEmpty()) {
            queue.push(sent, false);
            sent = "";
        } else if (batchPossible) {
            Optional<String> line = submitFile.next();
            batchPossible = line.isPresent();
            line.ifPresent(text -> queue.push(text, false));
        }
        CommandQueue.Pending command = queue.next();
        if (command != null) {
            if (command.shown()) {
                host.atPrompt();
                prompt.show();
                console.println(command.text());
            }
            execute(host, TypedCommand.of(command.text()));
            return true;
        }
        Optional<Fcb> file = batchPossible ? Optional.empty() : autoload.next(console.keysRead());
        file.ifPresent(fcb -> runAutoload(host, fcb));
        return batchPossible || file.isPresent() || (interactive && readLine(host));
    }

    private boolean readLine(ProgramHost host) {
        try {
            if (!configuration.has(SystemModule.CMDINT)) {
                console.println(
                        "This system has no command line (CMDINT), and nothing to autoload. Press a key to look again.");
                console.readAnswer();
                throw new Unwind(Unwind.Reason.RESET);
            }
            host.atPrompt();
            String line = prompt.read();
            host.atPrompt();
            if (line.length() > LINE) {
                reject("Line", "It is longer than " + LINE + " characters. Split it, or use a DO file");
            } else {
                queue.push(line, true);
            }
            return true;
        } catch (Unwind unwind) {
            if (unwind.reason() != Unwind.Reason.INPUT_ENDED) {
                throw unwind;
            }
            console.freshLine();
            return false;
        }
    }

    private void execute(ProgramHost host, TypedCommand command) {
        if (command.isComment()) {
            return;
        }
        Optional<String> objection = command.objection(caller);
        Optional<FileReference> program = command.program();
        if (objection.isPresent()) {
            reject(command.word(), objection.get());
        } else if (program.isPresent()
                && program.get().name().isBlank()
                && command.tail().isEmpty()
                && caller.loggedOn()) {
            select(program.get());
        } else {
            launch(host, command.name(), program.flatMap(file -> load(host, file.orType("COM"))), command.tail());
        }
    }

    private void select(FileReference place) {
        if (place.drive() >= 0) {
            disks.select(place.drive());
        }
        caller.home(place.user() >= 0 ? place.user() : caller.user(), caller.drive());
    }

    private Optional<ProgramFinder.Found> load(ProgramHost host, FileReference program) {
        if (program.user() >= 0) {
            caller.user(program.user());
        }
        try {
            return finder.find(program.drive(), program.name(), host.room());
        } finally {
            caller.goHome();
        }
    }

    private void runAutoload(ProgramHost host, Fcb file) {
        Optional<ProgramFinder.Found> found = caller.loggedOn()
                ? finder.on(file.drive(caller.drive()), file.name(), host.room())
                : finder.find(-1, file.name(), host.room());
        if (found.isPresent()) {
            launch(host, file.name().toString(), found, "");
        }
    }

    private void launch(ProgramHost host, String name, Optional<ProgramFinder.Found> found, String tail) {
        if (found.isEmpty()) {
            reject(name, caller.loggedOn() ? "Command not found" : "Command not found. Type LOGON to log on");
        } else if (found.get().bytes().length > host.room()) {
            reject(name, "Program too big for the " + host.room() / 1024 + "K TPA");
        } else if (found.get().bytes().length == 0) {
            reject(name, "The program file is empty");
        } else {
            caller.program(name);
            caller.takeRefusal();
            host.run(found.get().bytes(), tail);
            host.warmStart();
            autoload.warmStart();
            batchPossible = configuration.has(SystemModule.CMDINT);
        }
    }

    private void reject(String name, String why) {
        console.freshLine();
        console.println(name + " <-- " + why);
        queue.dropString();
        if (batchPossible) {
            submitFile.cancel();
        }
        failed = true;
    }
}
