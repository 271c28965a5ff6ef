package turbodos.kernel.volume;

/**
 * A volume's shape and room. A folder describes itself as a hard disk.
 *
 * @param format the layout's name, or {@code folder}
 * @param label empty if it has none
 */
public record VolumeInfo(
        String format,
        String label,
        int blockSize,
        int blocks,
        int freeBlocks,
        int directoryBlocks,
        int entries,
        int freeEntries,
        int extentMask,
        int tracks,
        int sectorsPerTrack,
        int sectorSize,
        int reservedTracks) {
    /** Its numbers in the order above, as function 67 and the link pass them. */
    public int[] numbers() {
        return new int[] {
            blockSize,
            blocks,
            freeBlocks,
            directoryBlocks,
            entries,
            freeEntries,
            extentMask,
            tracks,
            sectorsPerTrack,
            sectorSize,
            reservedTracks
        };
    }

    public long freeBytes() {
        return (long) freeBlocks * blockSize;
    }

    /** The room for files. */
    public long capacity() {
        return (long) (blocks - directoryBlocks) * blockSize;
    }
}
