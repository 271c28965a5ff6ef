package turbodos.media.container;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import turbodos.media.ByteStore;
import turbodos.media.MediaException;
import turbodos.media.MemoryStore;

/** Unpacks a .zip or .gz into memory, within a limit that no stated size can raise. */
public final class Archive {
    /** Room for the 64 MB hard disk. */
    public static final int LIMIT = 80 << 20;

    private static final int MOST_FILES = 200;

    /** A file from an archive. */
    public record Member(String name, ByteStore store) {}

    private final List<Member> members = new ArrayList<>();
    private long unpacked;

    private Archive() {}

    /** The files of a zip archive, or the one of a gzip file. */
    public static List<Member> unpack(Path path, boolean zip) throws MediaException {
        Archive archive = new Archive();
        try {
            if (zip) {
                archive.unzip(path);
            } else {
                archive.gunzip(path);
            }
        } catch (MediaException e) {
            throw e;
        } catch (IOException | IllegalArgumentException e) {
            // Archives of the period are often shrunk or imploded. The JDK tells that only in words.
            String cause = String.valueOf(e.getMessage());
            if (cause.contains("compression method") || cause.contains("encrypted")) {
                throw new MediaException(
                        "This archive is encrypted, or packed by a method other than deflate; unpack it first.", e);
            }
            throw new MediaException(
                    "This archive is damaged (" + Objects.requireNonNullElse(e.getMessage(), "it ends too early")
                            + "); find another copy of it.",
                    e);
        }
        return archive.members;
    }

    private void gunzip(Path path) throws IOException {
        try (InputStream file = new FileInputStream(path.toFile());
                InputStream in = new GZIPInputStream(file, ByteStore.CHUNK)) {
            add(String.valueOf(path.getFileName()), in);
        }
    }

    private void unzip(Path path) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.size() > MOST_FILES) {
                throw new MediaException("This archive holds more than " + MOST_FILES
                        + " files; unpack it, and use the image or the folder.");
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    if (!entry.isDirectory()) {
                        check(entry, add(entry.getName(), in));
                    }
                }
            }
        }
    }

    /** ZipFile leaves the checksum to its caller. */
    private static void check(ZipEntry entry, long crc) throws IOException {
        if (crc != entry.getCrc()) {
            throw new IOException("a file in it fails its checksum");
        }
    }

    private long add(String name, InputStream in) throws IOException {
        MemoryStore store = new MemoryStore();
        CRC32 crc = new CRC32();
        for (byte[] chunk = in.readNBytes(ByteStore.CHUNK); chunk.length > 0; chunk = in.readNBytes(ByteStore.CHUNK)) {
            unpacked += chunk.length;
            if (unpacked > LIMIT) {
                throw new MediaException("This archive unpacks to more than " + (LIMIT >> 20)
                        + " MB; if it does hold a disk, unpack it first.");
            }
            store.write(store.length(), chunk);
            crc.update(chunk);
        }
        members.add(new Member(name.replaceAll("\\p{Cntrl}", "?"), store));
        return crc.getValue();
    }
}
