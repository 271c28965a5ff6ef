package turbodos.media;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import turbodos.media.cpm.DirEntry;
import turbodos.media.cpm.Directory;
import turbodos.media.cpm.DirectoryCheck;
import turbodos.media.cpm.DiskLabel;
import turbodos.media.cpm.DiskParameters;
import turbodos.media.cpm.FileId;

/**
 * A directory as one layout shows it, and all that is wrong with it.
 *
 * @param unreadable the directory's sectors that could not be read; they count as empty
 * @param missing the logical sectors of files that lie past the end of the image
 * @param faults every fault, a phrase each
 */
public record Survey(
        Directory directory,
        DirectoryCheck check,
        Optional<DiskLabel> label,
        int unreadable,
        List<Integer> missing,
        List<String> faults) {
    public static Survey of(Container container, Layout layout) {
        List<String> faults = new ArrayList<>();
        ByteBuffer bytes = ByteBuffer.allocate(layout.directorySectors() * layout.sectorSize());
        int unreadable = 0;
        for (int sector = 0; sector < layout.directorySectors(); sector++) {
            int track = layout.trackOf(sector);
            int index = layout.indexOf(sector);
            try {
                bytes.put(container.read(layout, track, index));
                unreadable += container.endsBefore(layout, track, index) ? 1 : 0;
            } catch (IOException e) {
                bytes.put(Sector.blank(layout.sectorSize()));
                unreadable++;
            }
        }
        if (unreadable > 0) {
            faults.add(unreadable + " of the directory's " + layout.directorySectors() + " sectors cannot be read");
        }
        Directory directory = new Directory(layout.parameters(), bytes.array());
        DirectoryCheck check = DirectoryCheck.of(directory);
        faults.addAll(check.faults());
        if (check.strays() > Math.max(4, check.sound())) {
            faults.add(check.strays() + " entries are neither files nor free");
        }
        List<Integer> missing = container.endsBefore(layout, layout.tracks() - 1, layout.sectorsPerTrack() - 1)
                ? missing(container, layout, directory, faults)
                : List.of();
        return new Survey(directory, check, DiskLabel.find(directory), unreadable, missing, List.copyOf(faults));
    }

    private static List<Integer> missing(Container container, Layout layout, Directory directory, List<String> faults) {
        DiskParameters shape = layout.parameters();
        List<Integer> missing = new ArrayList<>();
        Set<FileId> cut = new HashSet<>();
        BitSet seen = new BitSet();
        for (int slot = 0; slot < shape.entries(); slot++) {
            if (directory.isFree(slot)) {
                continue;
            }
            DirEntry entry = directory.entry(slot);
            int records = entry.kind() == DirEntry.Kind.FILE ? entry.records() : 0;
            for (int record = 0; record < records; record += layout.recordsPerSector()) {
                int block = entry.block(record / shape.recordsPerBlock());
                int sector = (block * shape.recordsPerBlock() + record % shape.recordsPerBlock())
                        / layout.recordsPerSector();
                if (shape.holdsData(block)
                        && !seen.get(sector)
                        && container.endsBefore(layout, layout.trackOf(sector), layout.indexOf(sector))) {
                    seen.set(sector);
                    missing.add(sector);
                    if (cut.add(entry.id())) {
                        faults.add("the image ends before the data of "
                                + entry.id().printable());
                    }
                }
            }
        }
        return missing;
    }

    /** Why the disk should not be written, with the remedy. */
    public Optional<String> damage() {
        if (label.isPresent() && label.get().version() > DiskLabel.VERSION) {
            return Optional.of("The disk was labelled by a newer release; use that release to write to it.");
        }
        if (faults.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("The disk is damaged: " + faults.get(0)
                + (faults.size() > 1 ? ", and " + (faults.size() - 1) + " more" : "")
                + "; copy its files to another disk.");
    }
}
