package turbodos.kernel.calls;

import java.util.BitSet;
import java.util.Optional;
import turbodos.kernel.api.FileCalls;
import turbodos.kernel.files.DiskManager;
import turbodos.kernel.system.Resident;
import turbodos.kernel.volume.VolumeInfo;
import turbodos.media.Layout;

/** CP/M's disk parameter header, parameter block and allocation vector, made on request in the resident part. */
final class DiskTables {
    private static final int MOST_BLOCKS = Resident.ALLOCATION_LENGTH * 8;
    private static final int MOST_SKEWED = Resident.DIRECTORY_BUFFER - Resident.SKEW_TABLE;

    private final DiskManager disks;
    private final Frame frame;

    DiskTables(DiskManager disks, Frame frame) {
        this.disks = disks;
        this.frame = frame;
    }

    /** Whether the BIOS numbers sectors by their ids, through a table. Otherwise it counts a track's records from 0. */
    static boolean translated(Layout layout) {
        return layout.sectorSize() == FileCalls.RECORD && layout.sectorsPerTrack() <= MOST_SKEWED;
    }

    int header(int drive) {
        int header = Resident.DRIVE_TABLES + 32 * drive;
        Optional<Layout> layout = disks.layout(drive).filter(DiskTables::translated);
        layout.ifPresent(skewed -> {
            for (int i = 0; i < skewed.sectorsPerTrack(); i++) {
                frame.poke(Resident.SKEW_TABLE + i, skewed.skew().get(i) + skewed.firstSectorId());
            }
        });
        frame.word(header, layout.isPresent() ? Resident.SKEW_TABLE : 0);
        frame.word(header + 8, Resident.DIRECTORY_BUFFER);
        frame.word(header + 10, parameters(drive));
        frame.word(header + 14, allocation(drive));
        return header;
    }

    int parameters(int drive) {
        VolumeInfo info = disks.info(drive);
        int block = Resident.DRIVE_TABLES + 32 * drive + 16;
        int records = info.blockSize() / FileCalls.RECORD;
        int reserved = 0xFFFF0000 >>> Math.min(16, info.directoryBlocks());
        frame.word(block, info.sectorsPerTrack() * info.sectorSize() / FileCalls.RECORD);
        frame.poke(block + 2, Integer.numberOfTrailingZeros(records));
        frame.poke(block + 3, records - 1);
        frame.poke(block + 4, info.extentMask());
        frame.word(block + 5, Math.min(info.blocks(), MOST_BLOCKS) - 1);
        frame.word(block + 7, info.entries() - 1);
        frame.poke(block + 9, reserved >> 8);
        frame.poke(block + 10, reserved);
        frame.word(block + 11, info.blocks() > 1024 ? 0 : info.entries() / 4);
        frame.word(block + 13, info.reservedTracks());
        return block;
    }

    /** A disk too big for the room is described as a smaller one, with no more free blocks than it has. */
    int allocation(int drive) {
        VolumeInfo info = disks.info(drive);
        BitSet used = disks.allocation(drive);
        if (info.blocks() > MOST_BLOCKS) {
            used = new BitSet();
            used.set(0, Math.max(info.directoryBlocks(), MOST_BLOCKS - info.freeBlocks()));
        }
        byte[] vector = new byte[Resident.ALLOCATION_LENGTH];
        for (int block = used.nextSetBit(0); block >= 0 && block < MOST_BLOCKS; block = used.nextSetBit(block + 1)) {
            vector[block / 8] |= (byte) (0x80 >> (block % 8));
        }
        frame.write(Resident.ALLOCATION, vector);
        return Resident.ALLOCATION;
    }
}
