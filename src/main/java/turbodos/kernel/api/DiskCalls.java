package turbodos.kernel.api;

import java.util.List;
import java.util.Optional;
import turbodos.kernel.volume.VolumeInfo;

/** Drives, whole disks and the buffers. A star marks what needs privilege. */
public interface DiskCalls {
    int DRIVES = 16;

    /** The sectors of one track. The first is numbered {@code firstSector}; the calls count them from 0. */
    record Track(int sectors, int sectorSize, int firstSector) {}

    /** A physical sector, counted from 0 in its track. */
    record Place(int track, int sector) {}

    /** The blocks that rebuilding a map freed and took. */
    record MapChange(int gained, int lost) {}

    /** The buffers, and the bytes left for the master's programs. */
    record Buffers(int count, int size, int memoryLeft) {}

    /** The default drive (function 25). */
    int current();

    /** Selects the default drive until the program ends (function 14). */
    void select(int drive);

    /** A bit for each drive that holds a disk (function 24). */
    int readyVector();

    /** A bit for each drive that cannot be written (function 29). */
    int protectedVector();

    /** Protects a drive, or lifts that, until its disk is changed (function 74). */
    boolean protect(int drive, boolean on);

    /** Label, format, shape and room (function 67). */
    VolumeInfo info(int drive);

    /** Function 68. */
    boolean setLabel(int drive, String label);

    /** Who else is using a drive, in words; empty if nobody (function 69). */
    String usedBy(int drive);

    /** Keeps other users off a drive until it is unlocked or the program ends (function 112). */
    boolean lock(int drive);

    /** Function 113. */
    void unlock(int drive);

    /** Writes a drive's buffers, and frees them if asked (function 107). */
    void flush(int drive, boolean free);

    /** *Function 70. */
    boolean eraseDirectory(int drive);

    /** *Formats the disk in a layout given by name, with an empty label and a map (function 71). */
    boolean format(int drive, String layout);

    /** *Function 106. */
    Optional<MapChange> rebuildMap(int drive);

    /** *Puts the free blocks that hold these sectors into 0:BLOCKS.BAD; how many, or -1 (function 75). */
    int gatherBad(int drive, List<Place> sectors);

    /** *Empty past the last track, and for a folder or a linked drive (function 86, identify). */
    Optional<Track> track(int drive, int track);

    /** *False on an error, with no dialogue (function 86). */
    boolean readSector(int drive, Place place, byte[] into);

    /** *False on an error, with no dialogue (function 86). */
    boolean writeSector(int drive, Place place, byte[] from);

    /** Function 97. */
    Buffers buffers();

    /** *The size is in bytes: 128 times a power of two (function 96). */
    boolean setBuffers(int count, int size);
}
