package turbodos.media;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.zip.CRC32;
import turbodos.media.cpm.DirEntry;
import turbodos.media.cpm.DiskParameters;

/**
 * Where a CP/M file system lies on a disk. A track is one side of a cylinder, and a sector's index counts from 0 in the
 * order of its track's ids.
 *
 * @param skew for each logical sector of a track, its index
 * @param offset the bytes of a raw image that come before its first track
 * @param container what a new image of this layout is kept in
 */
public record Layout(
        String name,
        String description,
        Medium medium,
        int sides,
        SideOrder sideOrder,
        int tracks,
        int sectorsPerTrack,
        int sectorSize,
        int reservedTracks,
        Ids ids,
        List<Integer> skew,
        Lead lead,
        long offset,
        String container,
        DiskParameters parameters) {
    public static final int MAX_SECTOR = 16384;

    /** What the disk looks like. */
    public enum Medium {
        EIGHT_INCH,
        FIVE_INCH,
        HARD
    }

    /** How tracks follow each other on two sides: by turns, or all of side 0 and then side 1, outward or back. */
    public enum SideOrder {
        ALT,
        OUTOUT,
        OUTBACK
    }

    /** The lowest sector id on each side. Only ids that are {@code known} tell layouts apart. */
    public record Ids(int front, int back, boolean known) {
        public static final Ids USUAL = new Ids(1, 1, false);
    }

    /** First tracks that are formatted differently from the rest. They are always reserved. */
    public record Lead(int tracks, int sectors, int sectorSize) {
        public static final Lead NONE = new Lead(0, 1, 128);
    }

    public Layout {
        skew = List.copyOf(skew);
        require(sides == 1 || sides == 2, "a disk has 1 or 2 sides");
        require(
                tracks > 0 && tracks <= 65536 && reservedTracks >= 0 && reservedTracks < tracks,
                "there must be 1 to 65,536 tracks, not all reserved");
        require(
                isSectorSize(sectorSize) && isSectorSize(lead.sectorSize()) && sectorSize <= parameters.blockSize(),
                "a sector must be 128 bytes times a power of two, and no larger than a block");
        require(
                lead.tracks() >= 0 && lead.tracks() <= reservedTracks && lead.sectors() > 0 && lead.sectors() <= 256,
                "odd first tracks must be reserved");
        require(offset >= 0, "the offset cannot be negative");
        BitSet seen = new BitSet();
        for (int index : skew) {
            if (index >= 0 && index < sectorsPerTrack) {
                seen.set(index);
            }
        }
        require(
                sectorsPerTrack > 0 && skew.size() == sectorsPerTrack && seen.cardinality() == sectorsPerTrack,
                "the skew table must name each sector once, counting from 0");
        require(
                (long) parameters.blocks() * parameters.blockSize()
                        <= (long) (tracks - reservedTracks) * sectorsPerTrack * sectorSize,
                "the blocks must fit on the tracks");
    }

    private static boolean isSectorSize(int size) {
        return Integer.bitCount(size) == 1 && size >= DiskParameters.RECORD && size <= MAX_SECTOR;
    }

    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw new IllegalArgumentException(rule);
        }
    }

    /** The table that steps through a track, taking the next free sector when it meets a used one. */
    public static List<Integer> skewTable(int sectors, int step) {
        require(
                sectors > 0 && sectors <= 65535 && step >= 0,
                "a track must have 1 to 65,535 sectors, and a skew of 0 or more");
        List<Integer> table = new ArrayList<>();
        BitSet used = new BitSet();
        int index = 0;
        while (table.size() < sectors) {
            index = used.nextClearBit(index) < sectors ? used.nextClearBit(index) : used.nextClearBit(0);
            used.set(index);
            table.add(index);
            index = (index + step % sectors) % sectors;
        }
        return table;
    }

    public int firstSectorId() {
        return ids.front();
    }

    public int blockSize() {
        return parameters.blockSize();
    }

    public int blocks() {
        return parameters.blocks();
    }

    public int entries() {
        return parameters.entries();
    }

    public int sectorsOn(int track) {
        return track < lead.tracks() ? lead.sectors() : sectorsPerTrack;
    }

    public int sectorSizeOn(int track) {
        return track < lead.tracks() ? lead.sectorSize() : sectorSize;
    }

    public int largestSector() {
        return Math.max(sectorSize, sectorSizeOn(0));
    }

    public int recordsPerSector() {
        return sectorSize / DiskParameters.RECORD;
    }

    /** The logical sectors, from block 0, that hold directory entries. */
    public int directorySectors() {
        return (entries() * DirEntry.SIZE + sectorSize - 1) / sectorSize;
    }

    /** The track of a logical sector, counted from block 0. */
    public int trackOf(int sector) {
        return reservedTracks + sector / sectorsPerTrack;
    }

    /** The index on its track of a logical sector, counted from block 0. */
    public int indexOf(int sector) {
        return skew.get(sector % sectorsPerTrack);
    }

    /** The id by which messages name a sector. */
    public int idOf(int track, int index) {
        return (sideOf(track) == 0 ? ids.front() : ids.back()) + index;
    }

    public int cylinders() {
        return (tracks + sides - 1) / sides;
    }

    public int sideOf(int track) {
        return sideOrder == SideOrder.ALT ? track % sides : track / cylinders();
    }

    public int cylinderOf(int track) {
        if (sideOrder == SideOrder.ALT) {
            return track / sides;
        }
        return sideOrder == SideOrder.OUTBACK && track >= cylinders()
                ? 2 * cylinders() - 1 - track
                : track % cylinders();
    }

    /** Where a sector lies in a raw image. */
    public long rawOffset(int track, int index) {
        int odd = Math.min(track, lead.tracks());
        return offset
                + (long) odd * lead.sectors() * lead.sectorSize()
                + (long) (track - odd) * sectorsPerTrack * sectorSize
                + (long) index * sectorSizeOn(track);
    }

    public long rawSize() {
        return rawOffset(tracks, 0);
    }

    public Layout withSkew(List<Integer> table) {
        return new Layout(
                name,
                description,
                medium,
                sides,
                sideOrder,
                tracks,
                sectorsPerTrack,
                sectorSize,
                reservedTracks,
                ids,
                table,
                lead,
                offset,
                container,
                parameters);
    }

    /** A checksum of all that decides where records lie. Labels store it, so its recipe must never change. */
    public int fingerprint() {
        ByteBuffer fields = ByteBuffer.allocate(4 * (9 + skew.size()));
        fields.putInt(tracks)
                .putInt(sectorsPerTrack)
                .putInt(sectorSize)
                .putInt(reservedTracks)
                .putInt(blockSize())
                .putInt(blocks())
                .putInt(entries())
                .putInt(parameters.directoryBlocks())
                .putInt(parameters.extentMask());
        for (int index : skew) {
            fields.putInt(index);
        }
        CRC32 crc = new CRC32();
        crc.update(fields.array());
        return (int) crc.getValue();
    }

    /** Whether a track has a sector at this index, counted from 0. */
    public boolean hasSector(int track, int index) {
        return track >= 0 && track < tracks() && index >= 0 && index < sectorsOn(track);
    }
}
