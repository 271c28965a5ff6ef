package turbodos.machine.disks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Properties;
import java.util.zip.CRC32;
import turbodos.host.AtomicFiles;
import turbodos.media.MediaException;

/** The records of images, a small file each, so that several running copies do not overwrite each other's. */
final class ImageRecords {
    private static final String VERSION = "1";

    private final Path folder;

    ImageRecords(Path folder) {
        this.folder = folder;
    }

    /** A file name that stands for an image's real path. */
    static String keyOf(Path image) {
        CRC32 crc = new CRC32();
        crc.update(image.toString().getBytes(UTF_8));
        return Long.toHexString(crc.getValue() << 32 | (image.toString().hashCode() & 0xFFFFFFFFL));
    }

    ImageRecord read(Path image) throws IOException {
        Path file = folder.resolve(keyOf(image));
        if (!Files.isRegularFile(file)) {
            return ImageRecord.NONE;
        }
        Properties values = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            values.load(in);
        } catch (IllegalArgumentException garbled) {
            return ImageRecord.NONE;
        }
        if (!values.getProperty("version", VERSION).equals(VERSION)) {
            throw new MediaException(
                    file
                            + ", the record of this image, was written by a newer release; use that release or another data folder.");
        }
        return new ImageRecord(
                values.getProperty("format", ""),
                Boolean.parseBoolean(values.getProperty("ours")),
                values.getProperty("original", ""),
                values.getProperty("stamp", ""));
    }

    void write(Path image, ImageRecord record) throws IOException {
        read(image); // Refuses a newer release's record.
        String text = line("version", VERSION)
                + line("image", image.toString())
                + line("format", record.format())
                + line("ours", String.valueOf(record.ours()))
                + line("original", record.original())
                + line("stamp", record.stamp());
        AtomicFiles.write(folder.resolve(keyOf(image)), text.getBytes(UTF_8));
    }

    /** Properties.store would do, but it loads the time zones for a comment, which slows a short run. */
    private static String line(String key, String value) {
        StringBuilder line = new StringBuilder(key).append('=');
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            line.append(
                    c <= ' ' || c > '~' || c == '\\' ? "\\u" + HexFormat.of().toHexDigits(c) : String.valueOf(c));
        }
        return line.append('\n').toString();
    }
}
