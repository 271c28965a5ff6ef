package turbodos.kernel.files;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Record 0 of a FIFO. Byte 0 is 0 for RAM or FFH for disk; then words at 2 maximum, 4 count, 6 last read and 8 last
 * written. A disk FIFO's body is a ring in records 1 to the maximum.
 */
record FifoHeader(int kind, int maximum, int count, int lastRead, int lastWritten) {
    private static final int MOST_IN_RAM = 127;

    static FifoHeader of(byte[] record) {
        ByteBuffer in = ByteBuffer.wrap(record).order(ByteOrder.LITTLE_ENDIAN);
        return new FifoHeader(record[0] & 0xFF, in.getChar(2), in.getChar(4), in.getChar(6), in.getChar(8));
    }

    boolean onDisk() {
        return kind == 0xFF;
    }

    boolean sound() {
        if (kind == 0) {
            return maximum > 0 && maximum <= MOST_IN_RAM;
        }
        return onDisk()
                && maximum > 0
                && count <= maximum
                && lastRead <= maximum
                && lastWritten <= maximum
                && (lastRead + count) % maximum == lastWritten % maximum;
    }

    FifoHeader afterRead() {
        return new FifoHeader(kind, maximum, count - 1, lastRead % maximum + 1, lastWritten);
    }

    FifoHeader afterWrite() {
        return new FifoHeader(kind, maximum, count + 1, lastRead, lastWritten % maximum + 1);
    }

    FifoHeader holding(int records) {
        return new FifoHeader(kind, maximum, records, lastRead, lastWritten);
    }

    void store(byte[] record) {
        ByteBuffer.wrap(record)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putChar(4, (char) count)
                .putChar(6, (char) lastRead)
                .putChar(8, (char) lastWritten);
    }
}
