package turbodos.machine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import turbodos.host.AtomicFiles;
import turbodos.host.HostErrors;
import turbodos.kernel.print.PrintFile;
import turbodos.kernel.print.QueueStore;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileName;

/**
 * Keeps each disk's queued print files in the data folder: a version line, then a line a job with user, name, queue,
 * length, the two flags and the owner, separated by tabs.
 */
final class QueueFiles implements QueueStore {
    private static final String HEADER = "turbodos-queue 1";

    private final Path folder;
    private final Consumer<String> notices;
    private final Set<String> leftAlone = new HashSet<>();

    QueueFiles(Path folder, Consumer<String> notices) {
        this.folder = folder;
        this.notices = notices;
    }

    @Override
    public List<PrintFile> load(String disk) {
        if (disk.startsWith(Drives.IN_MEMORY) || !Files.exists(file(disk))) {
            return List.of();
        }
        try {
            List<String> lines = Files.readAllLines(file(disk));
            if (lines.get(0).equals(HEADER)) {
                return lines.stream().skip(1).map(QueueFiles::parse).toList();
            }
            leftAlone.add(disk);
            notices.accept(file(disk)
                    + " comes from a newer release and is left alone. QUEUE prints the disk's -PRINT- files.");
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
            notices.accept("The list of print jobs in " + file(disk)
                    + " cannot be read. QUEUE prints the disk's -PRINT- files.");
        }
        return List.of();
    }

    @Override
    public void save(String disk, List<PrintFile> files) {
        if (disk.startsWith(Drives.IN_MEMORY) || leftAlone.contains(disk)) {
            return;
        }
        try {
            if (files.isEmpty()) {
                Files.deleteIfExists(file(disk));
            } else {
                AtomicFiles.write(
                        file(disk),
                        files.stream()
                                .map(QueueFiles::format)
                                .collect(Collectors.joining("\n", HEADER + "\n", "\n"))
                                .getBytes(UTF_8));
            }
        } catch (IOException failure) {
            leftAlone.add(disk);
            notices.accept("The print queue cannot be saved in " + folder + ": " + HostErrors.describe(failure)
                    + ". Jobs still queued at shutdown will need QUEUE.");
        }
    }

    private Path file(String disk) {
        return folder.resolve(UUID.nameUUIDFromBytes(disk.getBytes(UTF_8)) + ".queue");
    }

    private static String format(PrintFile file) {
        return String.join(
                "\t",
                String.valueOf(file.id().user()),
                file.id().name().padded(),
                String.valueOf(file.queue()),
                String.valueOf(file.length()),
                String.valueOf(file.exact()),
                String.valueOf(file.deleteAfter()),
                file.owner());
    }

    private static PrintFile parse(String line) {
        String[] field = line.split("\t", 7);
        return new PrintFile(
                new FileId(Integer.parseInt(field[0]) & 0x1F, new FileName(field[1])),
                field[6],
                Integer.parseInt(field[2]) & 0x0F,
                Integer.parseInt(field[3]),
                Boolean.parseBoolean(field[4]),
                Boolean.parseBoolean(field[5]));
    }
}
