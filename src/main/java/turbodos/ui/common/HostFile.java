package turbodos.ui.common;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Saves a file on the host so that a failure or a cancellation leaves what was there before. */
public final class HostFile {
    /** Produces the contents. */
    public interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    private HostFile() {}

    public static Path save(Path file, Contents contents) throws IOException {
        Path draft = file.resolveSibling("." + file.getFileName() + ".part");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                contents.writeTo(out);
            }
            return Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
