package turbodos.cli.disk;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code disk} command, which only holds the others. */
@Command(
        name = "disk",
        description = "Make, list, fill, check and convert disk images.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        subcommands = {
            DiskNew.class,
            DiskLs.class,
            DiskGet.class,
            DiskPut.class,
            DiskRm.class,
            DiskInfo.class,
            DiskCheck.class,
            DiskConvert.class,
            DiskRevert.class,
            DiskFormats.class
        })
public final class DiskCommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    @Option(names = "--home", paramLabel = "DIR", description = DiskAction.HOME)
    @Nullable
    Path home;

    @Override
    public Integer call() {
        CommandLine line = requireNonNull(spec).commandLine();
        line.usage(line.getErr());
        return DiskAction.UNUSABLE;
    }
}
