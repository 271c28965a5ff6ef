package turbodos.cli.disk;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import turbodos.host.DataFolder;
import turbodos.host.HostErrors;
import turbodos.kernel.buffers.DiskFault;
import turbodos.machine.disks.DiskLibrary;
import turbodos.media.MediaException;

/** What every {@code disk} command shares: the data folder, the streams, and errors turned into exit statuses. */
@Command(mixinStandardHelpOptions = true, versionProvider = Version.class)
abstract class DiskAction implements Callable<Integer> {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int UNUSABLE = 2;
    static final String HOME = "The data folder: your diskdefs, remembered formats and kept originals.";

    @Spec
    @Nullable
    CommandSpec spec;

    @Option(names = "--home", paramLabel = "DIR", description = HOME)
    @Nullable
    Path home;

    private int status = DONE;

    abstract void run(DiskLibrary library) throws IOException;

    @Override
    public final Integer call() {
        try {
            run(new DiskLibrary(home()));
        } catch (MediaException e) {
            warn(String.valueOf(e.getMessage()));
            status = UNUSABLE;
        } catch (IOException e) {
            fail("The host failed (" + HostErrors.describe(e)
                    + "); check the path, its permissions and the room there.");
        } catch (DiskFault fault) {
            fail(describe(fault));
        }
        out().flush();
        return status;
    }

    /** The nearest --home, which may also come before the command's name. */
    private Path home() {
        for (CommandSpec command = spec; command != null; command = command.parent()) {
            OptionSpec option = command.findOption("--home");
            Object given = option == null ? null : option.getValue();
            if (given instanceof Path path) {
                return path;
            }
        }
        return DataFolder.standard();
    }

    static String describe(DiskFault fault) {
        return (fault.kind() == DiskFault.Kind.READ ? "Read" : "Write") + " error at track " + fault.track()
                + ", sector " + fault.sector() + ": " + fault.reason();
    }

    final PrintWriter out() {
        return requireNonNull(spec).commandLine().getOut();
    }

    final void warn(String sentence) {
        PrintWriter err = requireNonNull(spec).commandLine().getErr();
        err.println(sentence);
        err.flush();
    }

    /** Reports a failure, after which the rest of the work may go on. */
    final void fail(String sentence) {
        warn(sentence);
        status = FAILED;
    }
}
