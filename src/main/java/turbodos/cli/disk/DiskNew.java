package turbodos.cli.disk;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import turbodos.machine.disks.DiskLibrary;

@Command(name = "new", description = "Make a blank image. It never replaces a file.")
final class DiskNew extends DiskAction {
    @Parameters(paramLabel = "IMAGE", description = "The image to make.")
    Path image = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "NAME",
            required = true,
            description = "Its layout; 'disk formats' lists them.")
    String format = "";

    @Option(names = "--container", paramLabel = "KIND", description = DiskConvert.CONTAINER)
    @Nullable
    String container;

    @Override
    void run(DiskLibrary library) throws IOException {
        library.create(image, library.layouts().named(format), DiskConvert.kind(container));
    }
}
