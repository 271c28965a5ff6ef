package turbodos.kernel.api;

import java.util.List;
import turbodos.media.cpm.FileName;

/** Files, in the caller's current user area. Results are CP/M's. */
public interface FileCalls {
    int OK = 0;
    int END_OF_FILE = 1;
    int DISK_FULL = 2;
    int NO_EXTENT = 4;
    int DIRECTORY_FULL = 5;
    int OUT_OF_RANGE = 6;
    int LOCKED = 8;
    int FAILED = 0xFF;
    int RECORD = 128;

    FileName DIRECTORY_FILE = FileName.of("$.DIR");
    FileName VOLUME_FILE = FileName.of("$.DSK");
    FileName LOCK_FILE = FileName.of("$.LOK");

    /** The names that no file on a disk can be reached by. */
    List<FileName> PSEUDO_FILES = List.of(DIRECTORY_FILE, VOLUME_FILE, LOCK_FILE);

    /**
     * Makes one call. A search fills {@code record} with four directory entries and returns which one matched.
     *
     * @param record the 128 bytes that a Z80 program has at its DMA address
     */
    int call(FileFunction function, Fcb fcb, byte[] record);

    /** A call that moves no record; true unless it failed. */
    default boolean call(FileFunction function, Fcb fcb) {
        return call(function, fcb, new byte[RECORD]) != FAILED;
    }
}
