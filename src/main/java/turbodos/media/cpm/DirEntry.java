package turbodos.media.cpm;

import java.util.Arrays;

/** A private copy of one 32-byte directory entry, read by the rules of its disk. */
public final class DirEntry {
    public static final int SIZE = 32;
    public static final byte FREE = (byte) 0xE5;
    private static final int EX = 12;
    private static final int S1 = 13;
    private static final int S2 = 14;
    private static final int RC = 15;
    private static final int BLOCKS = 16;
    private static final int ODD_CHARACTERS_ALLOWED = 2;

    /** What an entry is. */
    public enum Kind {
        FREE,
        FILE,
        /** A label, a password, time stamps or the like: kept, but no file. */
        OTHER,
        /** It claims to be a file, but has no name. */
        GARBLED
    }

    private final DiskParameters shape;
    private final byte[] bytes;

    public DirEntry(DiskParameters shape, byte[] source, int offset) {
        this.shape = shape;
        this.bytes = Arrays.copyOfRange(source, offset, offset + SIZE);
    }

    /** An entry with no records, which is the file's {@code number}-th. */
    public static DirEntry empty(DiskParameters shape, FileId id, int attributes, int number) {
        DirEntry entry = new DirEntry(shape, new byte[SIZE], 0);
        entry.setName(id, attributes);
        entry.setExtent(number * (shape.extentMask() + 1));
        return entry;
    }

    /** Whether an entry with this name would be read back as a file. */
    public static boolean isName(FileName name) {
        int odd = 0;
        for (int i = 0; i < FileName.LENGTH; i++) {
            char c = name.padded().charAt(i);
            if (c < ' ' || c > '~') {
                odd++;
            }
        }
        return odd <= ODD_CHARACTERS_ALLOWED;
    }

    public Kind kind() {
        if (bytes[0] == FREE) {
            return Kind.FREE;
        }
        if (user() > 31) {
            return Kind.OTHER;
        }
        boolean named = isName(FileName.at(bytes, 1));
        if (user() > 15) {
            return named && countsAreSound() && blocksAreSound() ? Kind.FILE : Kind.OTHER;
        }
        if (named) {
            return Kind.FILE;
        }
        return bytes[RC] == 0 && block(0) == 0 ? Kind.OTHER : Kind.GARBLED;
    }

    public boolean countsAreSound() {
        return (bytes[RC] & 0xFF) <= DiskParameters.EXTENT && (bytes[EX] & 0xFF) < 32;
    }

    private boolean blocksAreSound() {
        for (int i = 0; i < liveBlocks(); i++) {
            if (block(i) != 0 && !shape.holdsData(block(i))) {
                return false;
            }
        }
        return true;
    }

    public int user() {
        return bytes[0] & 0xFF;
    }

    public FileId id() {
        return new FileId(user(), FileName.at(bytes, 1));
    }

    public int attributes() {
        return Attribute.maskAt(bytes, 1);
    }

    private int extent() {
        return (bytes[S2] & 0xFF) * 32 + (bytes[EX] & 31);
    }

    /** Its place among its file's entries. */
    public int number() {
        return extent() / (shape.extentMask() + 1);
    }

    /** The records from the entry's first to the last one written. */
    public int records() {
        return (extent() & shape.extentMask()) * DiskParameters.EXTENT
                + Math.min(bytes[RC] & 0xFF, DiskParameters.EXTENT);
    }

    /** How many block numbers the records reach. Those beyond may be stale. */
    public int liveBlocks() {
        return (records() + shape.recordsPerBlock() - 1) / shape.recordsPerBlock();
    }

    /** A block number; 0 is a hole. */
    public int block(int index) {
        return shape.wide()
                ? (bytes[BLOCKS + 2 * index] & 0xFF) | (bytes[BLOCKS + 2 * index + 1] & 0xFF) << 8
                : bytes[BLOCKS + index] & 0xFF;
    }

    public void setBlock(int index, int block) {
        if (shape.wide()) {
            bytes[BLOCKS + 2 * index] = (byte) block;
            bytes[BLOCKS + 2 * index + 1] = (byte) (block >> 8);
        } else {
            bytes[BLOCKS + index] = (byte) block;
        }
    }

    /** Sets the length, dropping block numbers that are stale or cut off, and CP/M 3's count of the last bytes. */
    public void setRecords(int records) {
        int live = liveBlocks();
        int extents = Math.max(records - 1, 0) / DiskParameters.EXTENT;
        setExtent((extent() & ~shape.extentMask()) + extents);
        bytes[RC] = (byte) (records - extents * DiskParameters.EXTENT);
        bytes[S1] = 0;
        for (int i = Math.min(live, liveBlocks()); i < shape.numbersPerEntry(); i++) {
            setBlock(i, 0);
        }
    }

    private void setExtent(int extent) {
        bytes[EX] = (byte) (extent & 31);
        bytes[S2] = (byte) (extent >> 5);
    }

    public void setName(FileId id, int attributes) {
        bytes[0] = (byte) id.user();
        id.name().store(bytes, 1, attributes);
    }

    public void free() {
        bytes[0] = FREE;
    }

    public void store(byte[] target, int offset) {
        System.arraycopy(bytes, 0, target, offset, SIZE);
    }

    /** Stores the 16 bytes of block numbers alone. */
    public void storeBlocks(byte[] target, int offset) {
        System.arraycopy(bytes, BLOCKS, target, offset, SIZE - BLOCKS);
    }

    public boolean isAt(byte[] source, int offset) {
        return Arrays.equals(bytes, 0, SIZE, source, offset, offset + SIZE);
    }
}
