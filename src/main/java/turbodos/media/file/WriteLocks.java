package turbodos.media.file;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The right to write an image, within this process and among processes. Thread-safe.
 *
 * <p>POSIX drops a process's lock when it closes any descriptor of the file, so a reader's descriptor stays open for
 * as long as there is a writer.
 */
final class WriteLocks {
    private static final Map<String, List<RandomAccessFile>> HELD = new HashMap<>();

    private WriteLocks() {}

    /** Takes the right, or says who has it. */
    static synchronized Optional<String> acquire(String key, RandomAccessFile file) {
        if (HELD.containsKey(key)) {
            return Optional.of("another drive");
        }
        if (lockedElsewhere(file)) {
            return Optional.of("another running program");
        }
        HELD.put(key, new ArrayList<>());
        return Optional.empty();
    }

    private static boolean lockedElsewhere(RandomAccessFile file) {
        try {
            // A byte past any end, since Windows would bar readers from a locked range.
            return file.getChannel().tryLock(Long.MAX_VALUE - 1, 1, false) == null;
        } catch (IOException noLocksOnThisFileSystem) {
            // The check for changes before each write still guards the image.
            return false;
        }
    }

    static synchronized void close(String key, RandomAccessFile file, boolean writer) throws IOException {
        List<RandomAccessFile> readers = HELD.get(key);
        if (readers != null && !writer) {
            readers.add(file);
            return;
        }
        try (file) {
            if (readers != null) {
                HELD.remove(key);
                for (RandomAccessFile reader : readers) {
                    reader.close();
                }
            }
        }
    }
}
