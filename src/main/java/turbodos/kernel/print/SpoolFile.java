package turbodos.kernel.print;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileFunction;
import turbodos.kernel.api.PrintCalls;
import turbodos.media.cpm.FileName;

/**
 * A print file being written. Room for a record is taken when its first byte comes, so that a full disk shows while
 * the program can still wait, and closing the file needs no room.
 */
final class SpoolFile {
    private static final byte FILL = 0x1A;

    private final FileCalls files;
    private final Fcb fcb;
    private final byte[] record = new byte[FileCalls.RECORD];
    private final AtomicInteger length = new AtomicInteger();

    private SpoolFile(FileCalls files, Fcb fcb) {
        this.files = files;
        this.fcb = fcb;
    }

    /** Makes {@code -PRINT-q.nnn} under the next number that is free; null if it cannot. */
    static @Nullable SpoolFile create(FileCalls files, int drive, int queue, IntSupplier numbers) {
        String stem = queue == PrintCalls.NO_QUEUE ? "-PRINT-" : "-PRINT-" + (char) ('A' + queue);
        for (int tries = 0; tries < 999; tries++) {
            FileName name = FileName.of(
                    stem + "." + String.valueOf(1000 + numbers.getAsInt()).substring(1));
            if (!files.call(FileFunction.SIZE, Fcb.of(drive, name))) {
                Fcb fcb = Fcb.of(drive, name);
                return files.call(FileFunction.CREATE, fcb) ? new SpoolFile(files, fcb) : null;
            }
        }
        return null;
    }

    FileName name() {
        return fcb.name();
    }

    int length() {
        return length.get();
    }

    /** False, with the byte not taken, if there is no room. */
    boolean put(int b) {
        int at = length() % record.length;
        if (at == 0) {
            Arrays.fill(record, FILL);
        }
        record[at] = (byte) b;
        if ((at == 0 || at == record.length - 1) && !store(length())) {
            record[at] = FILL;
            return false;
        }
        length.incrementAndGet();
        return true;
    }

    /** Writes the last record. An empty file is deleted. */
    void close() {
        if (length() % record.length != 0) {
            store(length());
        }
        files.call(length() == 0 ? FileFunction.DELETE : FileFunction.CLOSE, fcb);
    }

    private boolean store(int position) {
        return files.call(FileFunction.WRITE_RANDOM, fcb.seek(position / record.length), record) == FileCalls.OK;
    }
}
