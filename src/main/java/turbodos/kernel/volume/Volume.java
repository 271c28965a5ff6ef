package turbodos.kernel.volume;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import turbodos.media.cpm.DirEntry;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileInfo;

/**
 * The seam between the file manager and what holds files.
 *
 * <p>Any method may throw {@link DiskFault}. It then leaves the volume sound, and may be called again with the same
 * arguments. The caller checks write protection and the read-only attribute first.
 */
public interface Volume {
    int RECORD = 128;
    int EXTENT = 128;
    int MAX_RECORDS = 1 << 20;

    /** How a read of one record ended. */
    enum Read {
        OK,
        UNWRITTEN,
        NO_EXTENT
    }

    /** How a write of one record ended. */
    enum Write {
        OK,
        DISK_FULL,
        DIRECTORY_FULL
    }

    VolumeInfo info();

    /** Every file of every user area, in directory order. */
    List<FileInfo> list();

    /** Finds a file by its exact name, with no disk access. */
    Optional<FileInfo> find(FileId id);

    /** The records in one 16K logical extent, as an FCB's RC counts them; -1 if the file has no such extent. */
    int recordsIn(FileId id, int extent);

    /** The directory entry that holds a 16K logical extent, with no disk access. A folder makes one up. */
    Optional<DirEntry> entry(FileId id, int extent);

    /** Reads one record into the first 128 bytes of {@code into}. */
    Read read(FileId id, int record, byte[] into);

    /** Writes one record of a file that exists, zero-filling any gap that it opens, and clears archived. */
    Write write(FileId id, int record, byte[] from);

    /**
     * The load optimizer: reads a file from its start to its first hole, each contiguous run in one transfer.
     *
     * @return at most {@code maxRecords} whole records
     */
    byte[] load(FileId id, int maxRecords);

    /** Makes an empty file whose name is free; false if the directory is full or cannot hold the name. */
    boolean create(FileId id, int attributes);

    void delete(FileId id);

    /** Renames a file, in one step with deleting any file that has the new name; false if the name cannot be held. */
    boolean rename(FileId from, FileId to);

    void setAttributes(FileId id, int attributes);

    /** Shortens a file to a number of records. */
    void truncate(FileId id, int records);

    /** Reads the directory record that holds entries {@code 4 * index} to {@code 4 * index + 3}, as CP/M lays it out. */
    void readDirectory(int index, byte[] into);

    /** The blocks in use, the directory's included. */
    BitSet allocation();

    /** Sets the label, which is no longer than a file's name; false if there is no room for one. */
    boolean setLabel(String label);

    /** Writes all that is held back, the stored map included. */
    void flush();

    /** Takes up changes made on the host. Called at each prompt. */
    void refresh();
}
