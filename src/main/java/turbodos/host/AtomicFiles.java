package turbodos.host;

import static java.util.Objects.requireNonNull;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;

/** Replaces files so that a reader, or the next start after a crash, finds the old content or the new. */
public final class AtomicFiles {
    private AtomicFiles() {}

    /** Writes a file, making its folder if need be. A link is followed, and the file keeps its permissions. */
    public static void write(Path path, byte[] content) throws IOException {
        Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
        Path folder = requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = draftFor(target);
        try {
            try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                out.write(content);
                out.getFD().sync();
            }
            publish(draft, target);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A new empty file beside a target, to be filled and then published. */
    public static Path draftFor(Path target) throws IOException {
        for (long n = System.nanoTime(); ; n++) {
            Path draft = target.resolveSibling(".turbodos-" + Long.toHexString(n) + ".tmp");
            if (draft.toFile().createNewFile()) {
                return draft;
            }
        }
    }

    /** Puts a finished draft in its target's place in one step. */
    public static void publish(Path draft, Path target) throws IOException {
        PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (old != null && Files.exists(target)) {
            Set<PosixFilePermission> wanted = old.readAttributes().permissions();
            // FAT and some network mounts refuse any change, but there the two already agree.
            if (!wanted.equals(Files.getPosixFilePermissions(draft))) {
                Files.setPosixFilePermissions(draft, wanted);
            }
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
}
