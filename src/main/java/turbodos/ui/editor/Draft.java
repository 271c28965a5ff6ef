package turbodos.ui.editor;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.function.Consumer;
import turbodos.ui.common.HostFile;
import turbodos.ui.common.Notices;

/**
 * Text that is not yet saved, kept in the data folder so that it outlasts a crash or a log-out.
 *
 * @param path where it is kept
 * @param base the {@link #digest} of the file that the text was made from
 */
record Draft(Path path, String disk, String file, String base, String text) {
    private static final String VERSION = "1";

    /** A place for a new draft. */
    static Path place(Path home) {
        return folder(home).resolve(UUID.randomUUID() + ".draft");
    }

    private static Path folder(Path home) {
        return home.resolve("drafts");
    }

    static String digest(Optional<byte[]> bytes) {
        return bytes.map(UUID::nameUUIDFromBytes).map(UUID::toString).orElse("");
    }

    /** Those that can be read. The others are told of, and left alone. */
    static List<Draft> all(Path home, Consumer<String> problems) throws IOException {
        List<Draft> drafts = new ArrayList<>();
        if (Files.isDirectory(folder(home))) {
            try (DirectoryStream<Path> paths = Files.newDirectoryStream(folder(home), "*.draft")) {
                for (Path path : paths) {
                    try {
                        drafts.add(read(path));
                    } catch (IOException | IllegalArgumentException failure) {
                        problems.accept(path + " is left as it is. " + Notices.explain(failure));
                    }
                }
            }
        }
        return drafts;
    }

    private static Draft read(Path path) throws IOException {
        Properties values = new Properties();
        values.load(new StringReader(Files.readString(path)));
        if (!values.getProperty("version", VERSION).equals(VERSION)) {
            throw new IOException("It is from a newer release; open it with that.");
        }
        if (!values.keySet().containsAll(List.of("version", "disk", "file", "base", "text"))) {
            throw new IOException("It is damaged; a text editor shows what is left.");
        }
        return new Draft(
                path,
                values.getProperty("disk", ""),
                values.getProperty("file", ""),
                values.getProperty("base", ""),
                values.getProperty("text", ""));
    }

    void write() throws IOException {
        Properties values = new Properties();
        values.putAll(Map.of("version", VERSION, "disk", disk, "file", file, "base", base, "text", text));
        Files.createDirectories(path.resolveSibling(""));
        HostFile.save(path, out -> values.store(out, null));
    }

    boolean isOf(DiskFile other) {
        return disk.equals(other.disk()) && file.equals(other.id().toString());
    }
}
