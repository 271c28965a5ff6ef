package turbodos.ui.buffers;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.buffers.BufferSnapshot;
import turbodos.machine.DriveView;
import turbodos.machine.Drives;
import turbodos.media.Layout;
import turbodos.media.cpm.FileId;
import turbodos.ui.common.Widgets;

/**
 * Who has each block of a disk.
 *
 * @param owners null for a block that is free or the directory's
 */
record DiskBlocks(int drive, Layout layout, List<@Nullable FileId> owners) {
    private static final int ALWAYS_DRAWN = 1024;

    /** Empty unless the drive holds a disk image. */
    static Optional<DiskBlocks> of(Drives drives, int drive) {
        List<@Nullable FileId> owners = drives.blockOwners(drive);
        return drives.views()
                .get(drive)
                .contents()
                .flatMap(DriveView.Contents::layout)
                .filter(layout -> layout.blocks() == owners.size())
                .map(layout -> new DiskBlocks(drive, layout, owners));
    }

    /** The block in which a buffer's sector lies; -1 if it is on another drive or a reserved track. */
    int blockOf(BufferSnapshot.Held buffer) {
        if (buffer.drive() != drive || buffer.track() < layout.reservedTracks()) {
            return -1;
        }
        long sector = (long) (buffer.track() - layout.reservedTracks()) * layout.sectorsPerTrack()
                + layout.skew().indexOf(buffer.sector() - layout.idOf(buffer.track(), 0));
        return (int) (sector * layout.sectorSize() / layout.blockSize());
    }

    boolean isDirectory(int block) {
        return owners.get(block) == null && block < layout.parameters().directoryBlocks();
    }

    String describe(int block) {
        FileId owner = owners.get(block);
        return "Block " + block + ": "
                + (owner != null ? BufferWords.owner(owner.toString()) : isDirectory(block) ? "directory" : "free");
    }

    /** The blocks worth drawing. A large disk that is nearly empty would show its files as specks, so its far end is left off. */
    int drawn() {
        int last = owners.size() - 1;
        while (last > ALWAYS_DRAWN / 2 && owners.get(last) == null) {
            last--;
        }
        return Math.min(owners.size(), Integer.highestOneBit(last) * 2);
    }

    String summary() {
        long used = owners.stream().filter(Objects::nonNull).count()
                + layout.parameters().directoryBlocks();
        return BufferWords.number(used) + " of " + BufferWords.number(owners.size()) + " blocks of "
                + Widgets.size(layout.blockSize())
                + (drawn() < owners.size() ? ", the first " + BufferWords.number(drawn()) + " drawn" : "");
    }
}
