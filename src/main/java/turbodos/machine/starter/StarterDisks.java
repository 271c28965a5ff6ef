package turbodos.machine.starter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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

    private final Path folder;
    private final DiskLibrary library;

    public StarterDisks(Path folder, DiskLibrary library) {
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
        byte[] image = starter.image();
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
            int written = fresh ? packed.volume().list().size() : merge(starter, packed, listed, restore);
            if (written < 0) {
                return 0;
            }
            List<String> lines = new ArrayList<>(List.of(HEADER, edition));
            packed.volume().list().forEach(file -> lines.add(line(file.id(), packed.read(file.id()))));
            AtomicFiles.write(listFile, (String.join("\n", lines) + "\n").getBytes(UTF_8));
            return written;
        } catch (DiskFault fault) {
            throw new IOException(
                    starter.fileName() + " could not be brought up to date. " + Faults.sentence(fault), fault);
        }
    }

    /** How many files were written; -1 if the copy cannot be written now. */
    private int merge(Starter starter, LoneVolume packed, List<String> listed, boolean restore) throws IOException {
        Disk disk = library.open(path(starter), null, false);
        try (LoneVolume copy = new LoneVolume(disk)) {
            if (disk.protection().or(copy.volume()::damage).isPresent()) {
                return -1;
            }
            int written = 0;
            for (FileInfo file : packed.volume().list()) {
                byte[] ours = packed.read(file.id());
                Optional<byte[]> theirs = copy.volume().find(file.id()).map(found -> copy.read(found.id()));
                boolean wanted = theirs.isEmpty()
                        ? restore || listed.stream().noneMatch(line -> line.startsWith(file.id() + " "))
                        : listed.contains(line(file.id(), theirs.get())) && !Arrays.equals(ours, theirs.get());
                if (wanted && copy.write(file.id(), file.attributes(), ours)) {
                    written++;
                }
            }
            return written;
        }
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
