package turbodos.cli.disk;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import turbodos.machine.disks.DiskLibrary;
import turbodos.media.AmbiguousFormat;
import turbodos.media.Disk;
import turbodos.media.MediaException;
import turbodos.media.container.ImageKind;

@Command(
        name = "convert",
        description = "Copy an image into another container or layout, with its users and attributes.")
final class DiskConvert extends DiskAction {
    static final String CONTAINER =
            "raw, altair, yaze, imd, dsk or edsk (default: by the new name's extension, else raw).";

    @Parameters(index = "0", paramLabel = "IMAGE", description = "The image to read.")
    Path from = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW", description = "The image to make. It must not exist.")
    Path to = Path.of("");

    @Option(
            names = {"--format", "--to-format"},
            paramLabel = "NAME",
            description = "The new image's layout (default: the same).")
    @Nullable
    String format;

    @Option(
            names = "--from-format",
            paramLabel = "NAME",
            description = "The old image's layout; without this it is detected.")
    @Nullable
    String fromFormat;

    @Option(names = "--container", paramLabel = "KIND", description = CONTAINER)
    @Nullable
    String container;

    static @Nullable ImageKind kind(@Nullable String name) throws MediaException {
        if (name == null) {
            return null;
        }
        for (ImageKind kind : ImageKind.values()) {
            if (kind.name().equalsIgnoreCase(name)) {
                return kind;
            }
        }
        throw new MediaException("No " + name + " container can be made; choose raw, altair, yaze, imd, dsk or edsk.");
    }

    @Override
    void run(DiskLibrary library) throws IOException {
        try (Disk disk = library.open(from, fromFormat, true)) {
            if (disk.guessed()) {
                throw new MediaException(
                        "The format " + disk.layout().name() + " is only a guess; confirm it with --from-format.");
            }
            library.convert(disk, to, format == null ? null : library.layouts().named(format), kind(container));
        } catch (AmbiguousFormat e) {
            throw new MediaException(String.valueOf(e.getMessage()).replace("--format", "--from-format"), e);
        }
    }
}
