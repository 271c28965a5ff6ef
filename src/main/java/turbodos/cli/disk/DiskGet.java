package turbodos.cli.disk;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import turbodos.host.AtomicFiles;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.volume.DiskVolume;
import turbodos.kernel.volume.Volume;
import turbodos.machine.disks.DiskLibrary;
import turbodos.media.ByteStore;
import turbodos.media.MediaException;
import turbodos.media.cpm.FileInfo;
import turbodos.media.cpm.HostNames;

@Command(
        name = "get",
        description = "Copy files out of an image, in whole records.",
        customSynopsis = {
            "turbodos disk get [options] IMAGE FILE...",
            "   or: turbodos disk get [options] --all IMAGE DIR"
        })
final class DiskGet extends ImageAction {
    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "NAME.TYP or USER:NAME.TYP, with * and ?; with --all, the folder to fill.")
    List<String> names = new ArrayList<>();

    @Option(names = "--all", description = "Every file, as DIR/USER/NAME.TYP.")
    boolean all;

    @Option(names = "--to", paramLabel = "DIR", description = "Where named files go (default: the current folder).")
    Path to = Path.of("");

    @Override
    void run(DiskLibrary library, DiskVolume volume) throws IOException {
        if (all && names.size() != 1) {
            throw new MediaException("With --all, name the image and one folder.");
        }
        warnOfDoubts(volume);
        Path folder = (all ? Path.of(names.get(0)) : to).toAbsolutePath();
        makeFolder(folder);
        Set<Path> written = new HashSet<>();
        for (FileInfo file : all ? sorted(volume) : matching(volume, names)) {
            Path area =
                    all ? makeFolder(folder.resolve(Integer.toString(file.id().user()))) : folder;
            Path target = area.resolve(HostNames.of(file.name()));
            // Two names may differ only in case, or in where a dot falls.
            if (Files.exists(target) && written.contains(target.toRealPath())) {
                target = area.resolve(HostNames.portable(file.name()));
            }
            if (Files.exists(target) && (written.contains(target.toRealPath()) || Files.isSameFile(target, image))) {
                fail(file.id().printable() + " was not copied, since it would replace " + target
                        + "; use --all or another folder.");
            } else if (copy(volume, file, target)) {
                written.add(target.toRealPath());
            }
        }
    }

    private static Path makeFolder(Path folder) throws IOException {
        return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    }

    /** A file that cannot be read whole leaves nothing behind. A hole reads as zeros. */
    private boolean copy(Volume volume, FileInfo file, Path target) throws IOException {
        Path draft = AtomicFiles.draftFor(target);
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), ByteStore.CHUNK)) {
                byte[] record = new byte[Volume.RECORD];
                for (int r = 0; r < file.records(); r++) {
                    if (volume.read(file.id(), r, record) != Volume.Read.OK) {
                        Arrays.fill(record, (byte) 0);
                    }
                    out.write(record);
                }
            }
            AtomicFiles.publish(draft, target);
            return true;
        } catch (DiskFault fault) {
            fail(file.id().printable() + " was not copied. " + describe(fault));
            return false;
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
