package turbodos.cli.disk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import turbodos.kernel.buffers.BufferCache;
import turbodos.kernel.volume.DiskVolume;
import turbodos.kernel.volume.Volume;
import turbodos.machine.disks.DiskLibrary;
import turbodos.media.Disk;
import turbodos.media.MediaException;
import turbodos.media.cpm.FileInfo;
import turbodos.media.cpm.FileName;
import turbodos.media.cpm.HostNames;

/** A command that works on the files of one image. */
abstract class ImageAction extends DiskAction {
    private static final int BUFFERS = 64;
    private static final Pattern FILE = Pattern.compile("(?:(\\d{1,2}|\\*):)?(.+)");

    @Parameters(index = "0", paramLabel = "IMAGE", description = "The disk image.")
    Path image = Path.of("");

    @Option(names = "--format", paramLabel = "NAME", description = "The image's layout; without this it is detected.")
    @Nullable
    String format;

    /** Whether the command changes the image. */
    boolean writes() {
        return false;
    }

    abstract void run(DiskLibrary library, DiskVolume volume) throws IOException;

    @Override
    void run(DiskLibrary library) throws IOException {
        try (Disk disk = library.open(image, format, !writes())) {
            DiskVolume volume = new DiskVolume(0, disk, new BufferCache(BUFFERS, Volume.RECORD, fault -> {
                throw fault;
            }));
            Optional<String> protection = disk.protection().or(volume::damage);
            if (writes() && protection.isPresent()) {
                throw new MediaException(disk.name() + " cannot be changed. " + protection.get());
            }
            run(library, volume);
            volume.flush();
        }
    }

    /** Warns that what is read may be wrong. */
    final void warnOfDoubts(DiskVolume volume) {
        if (volume.disk().guessed()) {
            warn("The format " + volume.disk().layout().name() + " is only a guess; 'turbodos disk info' says why.");
        }
        volume.damage().ifPresent(this::warn);
    }

    static List<FileInfo> sorted(Volume volume) {
        return volume.list().stream().sorted(Comparator.comparing(FileInfo::id)).toList();
    }

    /** The files that patterns such as {@code *.COM} or {@code 3:A.TXT} name. One that names none is a failure. */
    final Set<FileInfo> matching(Volume volume, List<String> patterns) {
        List<FileInfo> all = sorted(volume);
        Set<FileInfo> found = new LinkedHashSet<>();
        for (String pattern : patterns) {
            Matcher parts = FILE.matcher(pattern);
            List<FileInfo> files = parts.matches()
                    ? all.stream()
                            .filter(file -> inArea(parts.group(1), file) && isNamed(parts.group(2), file.name()))
                            .toList()
                    : List.of();
            if (files.isEmpty()) {
                fail("There is no file " + pattern + " on " + image
                        + (FileName.goesOnAfterStar(pattern)
                                ? "; nothing may follow a * in a name or type."
                                : "; 'turbodos disk ls' lists what there is."));
            }
            found.addAll(files);
        }
        return found;
    }

    private static boolean inArea(@Nullable String user, FileInfo file) {
        return "*".equals(user) || file.id().user() == (user == null ? 0 : Integer.parseInt(user));
    }

    /** A name that is too long matches nothing, rather than the file that it would be cut to. */
    private static boolean isNamed(String pattern, FileName name) {
        if (pattern.equals(HostNames.printable(name)) || pattern.equals(HostNames.of(name))) {
            return true;
        }
        return pattern.matches("[^.]{0,8}(\\.[^.]{0,3})?")
                && !FileName.goesOnAfterStar(pattern)
                && FileName.of(pattern).matches(name);
    }
}
