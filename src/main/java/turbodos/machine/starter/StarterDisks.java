package turbodos.machine.starter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.CRC32;
import turbodos.host.AtomicFiles;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.files.Faults;
import turbodos.machine.disks.DiskLibrary;
import turbodos.media.Disk;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileInfo;
import turbodos.text.TextFile;

/**
 * The user's copies of the starter disks. Beside each is a list of the files that we put on it, with their checksums:
 * a file is only ever replaced if it is still as we left it.
 */
public final class StarterDisks {
    private static final String HEADER = "turbodos-starter 1";

    /** How many files were written, and those for which there was no room. */
    private record Merged(int written, Set<FileId> left) {}

    private final Path folder;
    private final DiskLibrary library;

    private final Function<Starter, byte[]> release;

    public StarterDisks(Path folder, DiskLibrary library) {
        this(folder, library, Starter::image);
    }

    /** With the images of some release. */
    StarterDisks(Path folder, DiskLibrary library, Function<Starter, byte[]> release) {
        this.release = release;
        this.folder = folder.toAbsolutePath();
        this.library = library;
    }

    /** Where the user's copy is, or will be. Quick. */
    public Path path(Starter starter) {
        return folder.resolve(starter.fileName());
    }

    /** Makes the user's copy if there is none, or brings it what is new in this release. Call it before mounting the copy. */
    public synchronized Path prepare(Starter starter) throws IOException {
        update(starter, false);
        return path(starter);
    }

    /** The same, and puts back the files that were deleted; how many files were written. The copy must be in no drive. */
    public synchronized int restore(Starter starter) throws IOException {
        return update(starter, true);
    }

    private int update(Starter starter, boolean restore) throws IOException {
        byte[] image = release.apply(starter);
        Path listFile = folder.resolve(starter.stem() + ".files");
        List<String> listed = Files.exists(listFile) ? TextFile.lines(Files.readAllBytes(listFile)) : List.of();
        String edition = "image " + checksum(image);
        boolean fresh = !Files.exists(path(starter));
        boolean newer = !listed.isEmpty()
                && listed.get(0).startsWith("turbodos-starter ")
                && !listed.get(0).equals(HEADER);
        if (!fresh && newer && restore) {
            throw new IOException(
                    path(starter) + " belongs to a newer release, and is left alone. Restore it with that release.");
        }
        if (!fresh && (newer || (!restore && listed.contains(edition)))) {
            return 0;
        }
        try (LoneVolume packed = new LoneVolume(Disk.inMemory(starter.fileName(), image, starter.layout()))) {
            if (fresh) {
                AtomicFiles.write(path(starter), image);
                library.remember(path(starter), starter.layout());
            }
            Optional<Merged> merged = fresh
                    ? Optional.of(new Merged(packed.volume().list().size(), Set.of()))
                    : merge(starter, packed, listed, restore);
            if (merged.isEmpty()) {
                return 0;
            }
            Set<FileId> left = merged.get().left();
            // What found no room keeps its old line, and the edition stays out, so that the next start tries again.
            List<String> lines = new ArrayList<>(left.isEmpty() ? List.of(HEADER, edition) : List.of(HEADER));
            for (FileInfo file : packed.volume().list()) {
                lines.addAll(
                        left.contains(file.id())
                                ? linesOf(file.id(), listed)
                                : List.of(line(file.id(), packed.read(file.id()))));
            }
            AtomicFiles.write(listFile, (String.join("\n", lines) + "\n").getBytes(UTF_8));
            if (restore && !left.isEmpty()) {
                throw new IOException(starter.fileName() + " has no room for " + left.size()
                        + " of its files. Move some of yours to another disk, and restore again.");
            }
            return merged.get().written();
        } catch (DiskFault fault) {
            throw new IOException(
                    starter.fileName() + " could not be brought up to date. " + Faults.sentence(fault), fault);
        }
    }

    /** Empty if the copy cannot be written now. */
    private Optional<Merged> merge(Starter starter, LoneVolume packed, List<String> listed, boolean restore)
            throws IOException {
        Disk disk = library.open(path(starter), null, false);
        try (LoneVolume copy = new LoneVolume(disk)) {
            Optional<String> protection = disk.protection().or(copy.volume()::damage);
            if (protection.isPresent() && restore) {
                throw new IOException(starter.fileName() + " cannot be restored. " + protection.get()
                        + " Move it out of " + folder + " to get a fresh one.");
            }
            if (protection.isPresent()) {
                return Optional.empty();
            }
            Set<FileId> left = new HashSet<>();
            int written = 0;
            for (FileInfo file : packed.volume().list()) {
                byte[] ours = packed.read(file.id());
                Optional<byte[]> theirs = copy.volume().find(file.id()).map(found -> copy.read(found.id()));
                boolean wanted = theirs.isEmpty()
                        ? restore || linesOf(file.id(), listed).isEmpty()
                        : listed.contains(line(file.id(), theirs.get())) && !Arrays.equals(ours, theirs.get());
                int attributes = copy.volume().find(file.id()).orElse(file).attributes();
                if (wanted && copy.write(file.id(), attributes, ours)) {
                    written++;
                } else if (wanted) {
                    left.add(file.id());
                }
            }
            return Optional.of(new Merged(written, left));
        }
    }

    private static List<String> linesOf(FileId id, List<String> listed) {
        return listed.stream().filter(line -> line.startsWith(id + " ")).toList();
    }

    private static String line(FileId id, byte[] bytes) {
        return id + " " + bytes.length + " " + checksum(bytes);
    }

    private static String checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return Long.toHexString(crc.getValue());
    }
}
