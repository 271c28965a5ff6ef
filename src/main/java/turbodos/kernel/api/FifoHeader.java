package turbodos.kernel.api;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Record 0 of a FIFO. Byte 0 is 0 for RAM or FFH for disk; then words at 2 maximum, 4 count, 6 last read and 8 last
 * written. A disk FIFO's body is a ring in records 1 to the maximum.
 */
public record FifoHeader(int kind, int maximum, int count, int lastRead, int lastWritten) {
    public static final int MOST_IN_RAM = 127;
    public static final int MOST_ON_DISK = 65535;

    public static FifoHeader empty(boolean onDisk, int maximum) {
        return new FifoHeader(onDisk ? 0xFF : 0, maximum, 0, 0, 0);
    }

    public static FifoHeader of(byte[] record) {
        ByteBuffer in = ByteBuffer.wrap(record).order(ByteOrder.LITTLE_ENDIAN);
        return new FifoHeader(record[0] & 0xFF, in.getChar(2), in.getChar(4), in.getChar(6), in.getChar(8));
    }

    public boolean onDisk() {
        return kind == 0xFF;
    }

    public boolean sound() {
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

    public FifoHeader afterRead() {
        return new FifoHeader(kind, maximum, count - 1, lastRead % maximum + 1, lastWritten);
    }

    public FifoHeader afterWrite() {
        return new FifoHeader(kind, maximum, count + 1, lastRead, lastWritten % maximum + 1);
    }

    public FifoHeader holding(int records) {
        return new FifoHeader(kind, maximum, records, lastRead, lastWritten);
    }

    public void store(byte[] record) {
        ByteBuffer.wrap(record)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(0, (byte) kind)
                .putChar(2, (char) maximum)
                .putChar(4, (char) count)
                .putChar(6, (char) lastRead)
                .putChar(8, (char) lastWritten);
    }
}
