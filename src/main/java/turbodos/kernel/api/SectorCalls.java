package turbodos.kernel.api;

import java.util.List;
import java.util.Optional;

/** Disks past their file systems. Every call refuses a folder or a linked drive, and all but function 80's need privilege. */
public interface SectorCalls {
    /** The sectors of one track. The first is numbered {@code firstSector}; the calls count them from 0. */
    record Track(int sectors, int sectorSize, int firstSector) {}

    /** A physical sector, counted from 0 in its track. */
    record Place(int track, int sector) {}

    /** The blocks that rebuilding a map freed and took. */
    record MapChange(int gained, int lost) {}

    /** Function 70. */
    boolean eraseDirectory(int drive);

    /** Formats the disk in a layout given by name, with an empty label and a map (function 71). */
    boolean format(int drive, String layout);

    /** Function 106. */
    Optional<MapChange> rebuildMap(int drive);

    /** Puts the free blocks that hold these sectors into 0:BLOCKS.BAD; how many, or -1 (function 75). */
    int gatherBad(int drive, List<Place> sectors);

    /** Empty past the last track (function 80, identify). */
    Optional<Track> track(int drive, int track);

    /** Whether a sector can be read (function 80). */
    boolean testSector(int drive, Place place);

    /** False on an error, with no dialogue (function 86). */
    boolean readSector(int drive, Place place, byte[] into);

    /** False on an error, with no dialogue (function 86). */
    boolean writeSector(int drive, Place place, byte[] from);
}
