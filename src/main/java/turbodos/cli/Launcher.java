package turbodos.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import turbodos.cli.disk.DiskCommand;
import turbodos.cli.disk.Version;
import turbodos.host.DataFolder;

/** The top of the command line. Only the subcommand that is named gets loaded. */
@Command(
        name = "turbodos",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        description = "Opens the workstation's window, with the images in B:, C: and so on.")
public final class Launcher implements Callable<Integer> {
    /** Opens the window, and returns the exit status when it has closed. */
    @FunctionalInterface
    public interface WindowOpener {
        int open(Path home, List<Path> images);
    }

    private final WindowOpener window;

    @Option(
            names = "--home",
            paramLabel = "DIR",
            description = "The data folder: settings, starter disks, printed paper.")
    private @Nullable Path home;

    @Parameters(paramLabel = "IMAGE", description = "A disk image or a folder.")
    private List<Path> images = new ArrayList<>();

    private Launcher(WindowOpener window) {
        this.window = window;
    }

    /** Runs a command line; the exit status. */
    public static int execute(String[] arguments, Streams streams, WindowOpener window) {
        if (arguments.length == 0) {
            return window.open(DataFolder.standard(), List.of());
        }
        Launcher launcher = new Launcher(window);
        CommandLine line = new CommandLine(launcher);
        if (!arguments[0].equals("disk")) {
            line.addSubcommand(new RunCommand(streams, () -> launcher.home));
        }
        if (!arguments[0].equals("run")) {
            line.addSubcommand(new DiskCommand());
        }
        line.setExpandAtFiles(false);
        line.setOut(new PrintWriter(new OutputStreamWriter(streams.out(), Charset.defaultCharset()), true));
        line.setErr(streams.err());
        line.setExecutionExceptionHandler((failure, command, parsed) -> {
            command.getErr()
                    .println("turbodos: "
                            + (failure instanceof IOException ? failure.getMessage() : failure.toString()));
            return 2;
        });
        line.setParameterExceptionHandler((failure, unused) -> {
            streams.err().println("turbodos: " + failure.getMessage());
            streams.err()
                    .println("Try '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return 2;
        });
        return line.execute(arguments);
    }

    @Override
    public Integer call() throws IOException {
        for (Path image : images) {
            if (!Files.exists(image)) {
                throw new IOException(
                        "There is no file " + image + ". Give a disk image, or 'run' or 'disk'; see --help.");
            }
        }
        return window.open(home == null ? DataFolder.standard() : home, images);
    }
}
