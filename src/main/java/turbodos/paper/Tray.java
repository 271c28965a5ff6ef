package turbodos.paper;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UTFDataFormatException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The finished jobs, kept across restarts. Each is one file, {@code NNNNNN.job}: a signature, a format version, name,
 * owner, printer, time and length, and then the bytes that the printer got. The folder is made with the first job.
 */
public final class Tray {
    private static final int SIGNATURE = 0x54445052;
    private static final int FORMAT = 1;
    private static final String SUFFIX = ".job";

    private final Path folder;
    private final AtomicLong changes = new AtomicLong();

    public Tray(Path folder) {
        this.folder = folder;
    }

    /** Keeps a job. It appears whole or not at all. */
    public synchronized TrayJob add(String name, String owner, char printer, Instant time, byte[] data)
            throws IOException {
        Files.createDirectories(folder);
        Path draft = Files.createTempFile(folder, "draft", ".tmp");
        try {
            try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
                out.writeInt(SIGNATURE);
                out.writeShort(FORMAT);
                out.writeUTF(name);
                out.writeUTF(owner);
                out.writeChar(printer);
                out.writeLong(time.toEpochMilli());
                out.writeInt(data.length);
                out.write(data);
            }
            long id = publish(draft);
            changes.incrementAndGet();
            return new TrayJob(id, name, owner, printer, Instant.ofEpochMilli(time.toEpochMilli()), data.length);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A number that grows with each job added or removed through this object. Does no I/O. */
    public long version() {
        return changes.get();
    }

    /** The jobs that can be read, newest first. */
    public List<TrayJob> list() throws IOException {
        return list(problem -> {});
    }

    /** The same; each file that is damaged or from a newer release is left alone and reported in a sentence. */
    public List<TrayJob> list(Consumer<String> problems) throws IOException {
        List<TrayJob> jobs = new ArrayList<>();
        for (long id : ids()) {
            try (DataInputStream in = open(id)) {
                jobs.add(header(id, in));
            } catch (IOException e) {
                problems.accept(String.valueOf(e.getMessage()));
            }
        }
        return jobs;
    }

    /** The bytes that the printer got. */
    public byte[] read(TrayJob job) throws IOException {
        try (DataInputStream in = open(job.id())) {
            long size = header(job.id(), in).size();
            byte[] data = in.readAllBytes();
            if (data.length != size) {
                throw damaged(job.id());
            }
            return data;
        }
    }

    /** The jobs whose name, owner or printed text holds the words, in either case; newest first. */
    public List<TrayJob> search(String words) throws IOException {
        String wanted = words.toLowerCase(Locale.ROOT);
        List<TrayJob> found = new ArrayList<>();
        for (TrayJob job : list()) {
            if ((job.name() + " " + job.owner()).toLowerCase(Locale.ROOT).contains(wanted)
                    || printedText(job).contains(wanted)) {
                found.add(job);
            }
        }
        return found;
    }

    public void remove(TrayJob job) throws IOException {
        Files.deleteIfExists(file(job.id()));
        changes.incrementAndGet();
    }

    private String printedText(TrayJob job) {
        try {
            return Printout.of(read(job)).text().toLowerCase(Locale.ROOT);
        } catch (IOException damaged) {
            // One bad job must not hide the others; opening it says what is wrong.
            return "";
        }
    }

    /** Renames without replacing, since another workstation may share the folder. */
    private long publish(Path draft) throws IOException {
        long id = ids().stream().findFirst().orElse(0L) + 1;
        while (true) {
            try {
                Files.move(draft, file(id));
                return id;
            } catch (FileAlreadyExistsException taken) {
                id++;
            }
        }
    }

    private List<Long> ids() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("\\d{6,15}\\.job"))
                    .map(name -> Long.valueOf(name.replace(SUFFIX, "")))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
    }

    private Path file(long id) {
        return folder.resolve(String.format(Locale.ROOT, "%06d%s", id, SUFFIX));
    }

    private DataInputStream open(long id) throws IOException {
        return new DataInputStream(new BufferedInputStream(Files.newInputStream(file(id))));
    }

    private TrayJob header(long id, DataInputStream in) throws IOException {
        try {
            if (in.readInt() != SIGNATURE) {
                throw damaged(id);
            }
            if (in.readUnsignedShort() > FORMAT) {
                throw new IOException(
                        file(id) + " was made by a newer release. Upgrade TurboDOS Workstation to open it.");
            }
            return new TrayJob(
                    id, in.readUTF(), in.readUTF(), in.readChar(), Instant.ofEpochMilli(in.readLong()), in.readInt());
        } catch (EOFException | UTFDataFormatException e) {
            throw damaged(id);
        }
    }

    private IOException damaged(long id) {
        return new IOException(file(id) + " is damaged. Delete it, and print the job again.");
    }
}
