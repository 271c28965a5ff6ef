package turbodos.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import turbodos.cli.disk.Version;
import turbodos.host.DataFolder;
import turbodos.kernel.Processor;
import turbodos.kernel.print.PrintSnapshot;
import turbodos.machine.Workstation;
import turbodos.terminal.TerminalType;

/** {@code run}: the machine on standard input and output. */
@Command(
        name = "run",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Runs the machine on standard input and output.")
final class RunCommand implements Callable<Integer> {
    private final Streams streams;
    private final Supplier<@Nullable Path> outerHome;

    @Parameters(
            paramLabel = "COMMANDS",
            description = "A command string, such as 'B:\\DIR'. Without one, it reads commands until input ends.")
    private List<String> commands = new ArrayList<>();

    @Option(names = "--home", paramLabel = "DIR", description = "The data folder.")
    private @Nullable Path home;

    @Mixin
    private final RunOptions options = new RunOptions();

    @Option(names = "--mhz", paramLabel = "N", description = "Runs at this clock rate, not at full speed.")
    private double megahertz;

    @Option(
            names = "--terminal",
            paramLabel = "NAME",
            description = "mixed (the default), adm3a, kaypro, tvi925, vt52 or vt100.")
    private String terminalName = "mixed";

    @Option(names = "--screen", description = "Prints the final 80x24 screen, in place of the console stream.")
    private boolean screen;

    @Option(
            names = "--slave",
            paramLabel = "COMMANDS",
            description = "Starts one more slave on a command string of its own.")
    private List<String> slaveScripts = new ArrayList<>();

    RunCommand(Streams streams, Supplier<@Nullable Path> outerHome) {
        this.streams = streams;
        this.outerHome = outerHome;
    }

    @Override
    public Integer call() throws IOException {
        TerminalType terminal = TerminalType.byId(terminalName)
                .orElseThrow(() ->
                        new IOException("There is no terminal '" + terminalName + "'. See run --help for the names."));
        if (!(megahertz == 0 || megahertz >= 0.01)) {
            throw new IOException("--mhz takes a rate such as 4, or 0 for full speed.");
        }
        Workstation workstation = new Workstation(Optional.ofNullable(home)
                .or(() -> Optional.ofNullable(outerHome.get()))
                .orElseGet(DataFolder::standard));
        Processor.Outcome outcome;
        try (workstation) {
            workstation.onNotice(notice -> streams.err().println("turbodos: " + notice));
            workstation.closeOnExit();
            options.attachPrinters(workstation);
            options.mount(workstation);
            Optional<String> problem = workstation.boot();
            if (problem.isPresent() && !streams.interactive()) {
                throw new IOException(problem.get() + " Leave out --drive A to boot a fresh system disk.");
            }
            try (RunConsole console = streams.interactive() && !screen
                    ? new TerminalConsole(terminal)
                    : new PipedConsole(streams, screen ? terminal : null)) {
                outcome = run(workstation, console, terminal);
            }
            workstation.printing().drain();
            workstation.printing().snapshot().jobs().stream()
                    .filter(job -> job.state() != PrintSnapshot.State.HELD)
                    .forEach(job -> streams.err()
                            .println("turbodos: " + job.name()
                                    + " was not printed: its printer is stopped or offline."));
        }
        if (outcome == Processor.Outcome.INPUT_ENDED) {
            streams.err().println("turbodos: input ran out while a program waited for a key.");
            return 3;
        }
        return outcome == Processor.Outcome.FAILED || !workstation.closedWhole() ? 1 : 0;
    }

    private Processor.Outcome run(Workstation workstation, RunConsole console, TerminalType terminal)
            throws IOException {
        List<Processor> slaves = new ArrayList<>(List.of(workstation.addSlave(
                console.device(), "console", commands.isEmpty() ? null : String.join(" ", commands))));
        for (String script : slaveScripts) {
            SlaveLines lines = new SlaveLines(slaves.size() + 1, console::aside);
            Processor slave = workstation.addSlave(lines, "--slave", script);
            slave.onEnd(lines::finish);
            slave.keyboard().endInput();
            slaves.add(slave);
        }
        options.connect(workstation, terminal, streams.err());
        console.attach(slaves.get(0), () -> slaves.forEach(Processor::stop));
        for (Processor slave : slaves) {
            slave.pace().megahertz(megahertz);
            slave.start();
        }
        return slaves.stream()
                .map(slave -> slave.join(0))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }
}
