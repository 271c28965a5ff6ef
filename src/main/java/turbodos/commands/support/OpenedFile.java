package turbodos.commands.support;

import turbodos.kernel.api.Fcb;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.api.FileFunction;

/** An open file. Reading by record number never takes anything out of a FIFO. */
public final class OpenedFile implements AutoCloseable {
    private final DiskFiles files;
    private final FileAt at;
    private final Fcb fcb;
    private final int attributes;
    private int records = -1;

    OpenedFile(DiskFiles files, FileAt at, Fcb fcb) {
        this.files = files;
        this.at = at;
        this.fcb = fcb;
        this.attributes = fcb.attributes();
    }

    public int attributes() {
        return attributes;
    }

    /** The length, holes included. */
    public int records() {
        if (records < 0) {
            files.call(FileFunction.SIZE, at, fcb);
            records = fcb.randomRecord();
        }
        return records;
    }

    /** Reads a record; false if it was never written. */
    public boolean read(int number, byte[] record) {
        int result = files.call(FileFunction.READ_RANDOM, at, fcb.seek(number), record);
        if (result == FileCalls.END_OF_FILE || result == FileCalls.NO_EXTENT) {
            return false;
        }
        if (result != FileCalls.OK) {
            throw files.refused(
                    "Cannot read record " + number + " of " + at, "It may be locked by another user; try again.");
        }
        return true;
    }

    /** A run of records, with zeros for holes. */
    public byte[] read(int first, int count) {
        byte[] bytes = new byte[count * FileCalls.RECORD];
        byte[] record = new byte[FileCalls.RECORD];
        for (int i = 0; i < count; i++) {
            if (read(first + i, record)) {
                System.arraycopy(record, 0, bytes, i * FileCalls.RECORD, FileCalls.RECORD);
            }
        }
        return bytes;
    }

    /** A sequential read or write, with CP/M's result. */
    public int next(FileFunction function, byte[] record) {
        return files.call(function, at, fcb, record);
    }

    @Override
    public void close() {
        files.system().shell().tidy(() -> files.call(FileFunction.CLOSE, at, fcb));
    }
}
