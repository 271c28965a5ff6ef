package turbodos.machine;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Samples of every stored format as release 1.0 wrote it. Add to them, but never change or regenerate one. */
public final class Frozen {
    /** The image that the frozen record and print queue are about. */
    public static final String IMAGE = "/disks/letters.img";

    private static final Path FOLDER = Path.of("src", "test", "resources", "frozen");

    private Frozen() {}

    /** Copies a file or a folder of the samples into a folder. */
    public static Path copy(String name, Path into) throws IOException {
        try (Stream<Path> paths = Files.walk(FOLDER.resolve(name))) {
            for (Path path : paths.toList()) {
                Files.copy(path, into.resolve(FOLDER.relativize(path)));
            }
        }
        return into.resolve(name);
    }

    /** A labelled disk with its map, every command, a system, an autoload file and a FIFO. */
    public static byte[] systemDisk() throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(FOLDER.resolve("system.img.gz")))) {
            return in.readAllBytes();
        }
    }

    /** Makes a text file, or the only one in a folder, look as if a later release had written it. */
    public static Path fromTheFuture(Path path, String versionKey) throws IOException {
        try (Stream<Path> paths = Files.walk(path)) {
            Path file = paths.filter(Files::isRegularFile).findFirst().orElseThrow();
            return Files.writeString(file, Files.readString(file).replace(versionKey + "1\n", versionKey + "99\n"));
        }
    }
}
