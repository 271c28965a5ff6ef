package turbodos.media.cpm;

/**
 * The shape of a file system, as CP/M's parameter block gives it.
 *
 * @param directoryBlocks the blocks never given to a file; they may be more than the entries fill
 * @param extentMask one less than the 16K extents that an entry covers
 */
public record DiskParameters(int blockSize, int blocks, int entries, int directoryBlocks, int extentMask) {
    public static final int RECORD = 128;
    public static final int EXTENT = 128;
    public static final int MAX_BLOCKS = 65536;
    private static final int MAX_ENTRIES = 16384;

    public DiskParameters {
        require(
                Integer.bitCount(blockSize) == 1 && blockSize >= 1024 && blockSize <= 16384,
                "the block size must be 1, 2, 4, 8 or 16K");
        require(blocks > 1 && blocks <= MAX_BLOCKS, "a disk must have 2 to 65,536 blocks");
        require(entries > 0 && entries <= MAX_ENTRIES, "a directory must have 1 to 16,384 entries");
        require(
                directoryBlocks < blocks && (long) directoryBlocks * blockSize >= (long) entries * DirEntry.SIZE,
                "the directory must fit its blocks and leave room for files");
        require(
                extentMask >= 0 && Integer.bitCount(extentMask + 1) == 1 && extentMask < fullExtents(blockSize, blocks),
                "an entry's blocks must hold its extents (1K blocks allow at most 256 of them)");
    }

    /** The 16K extents that an entry's block numbers can cover. */
    public static int fullExtents(int blockSize, int blocks) {
        return (blocks > 256 ? 8 : 16) * blockSize / (EXTENT * RECORD);
    }

    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw new IllegalArgumentException(rule);
        }
    }

    /** Whether block numbers take two bytes. */
    public boolean wide() {
        return blocks > 256;
    }

    public int numbersPerEntry() {
        return wide() ? 8 : 16;
    }

    public int recordsPerBlock() {
        return blockSize / RECORD;
    }

    public int recordsPerEntry() {
        return (extentMask + 1) * EXTENT;
    }

    /** Whether a file may own a block. Some systems keep files in blocks that others reserve, so only entries count. */
    public boolean holdsData(int block) {
        return block < blocks && (long) block * blockSize >= (long) entries * DirEntry.SIZE;
    }
}
