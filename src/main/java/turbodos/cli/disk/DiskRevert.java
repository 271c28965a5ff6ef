package turbodos.cli.disk;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import turbodos.machine.disks.DiskLibrary;

@Command(name = "revert", description = "Put an image back as it was before our first write to it.")
final class DiskRevert extends DiskAction {
    @Parameters(paramLabel = "IMAGE", description = "The disk image.")
    Path image = Path.of("");

    @Override
    void run(DiskLibrary library) throws IOException {
        library.revert(image);
        out().println(image + " is as it came; what it held until now is in " + library.originalsFolder() + ".");
    }
}
