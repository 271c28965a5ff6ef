package turbodos.cli.disk;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import turbodos.kernel.volume.DiskVolume;
import turbodos.machine.disks.DiskLibrary;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileInfo;

@Command(name = "rm", description = "Delete files from an image.")
final class DiskRm extends ImageAction {
    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "NAME.TYP or USER:NAME.TYP, with * and ?.")
    List<String> names = new ArrayList<>();

    @Option(names = "--force", description = "Delete read-only files too.")
    boolean force;

    @Override
    boolean writes() {
        return true;
    }

    @Override
    void run(DiskLibrary library, DiskVolume volume) {
        for (FileInfo file : matching(volume, names)) {
            if (file.is(Attribute.READ_ONLY) && !force) {
                fail(file.id().printable() + " is read-only; add --force to delete it.");
            } else {
                volume.delete(file.id());
            }
        }
    }
}
