package turbodos.machine.disks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import turbodos.media.Disk;
import turbodos.media.Layout;
import turbodos.media.Survey;
import turbodos.media.cpm.DirEntry;
import turbodos.media.cpm.Directory;
import turbodos.media.cpm.DiskLabel;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileInfo;

/**
 * The result of checking a disk, which changes nothing.
 *
 * @param faults what is wrong; none if the disk is clean
 * @param notes what is unusual but does no harm
 */
public record DiskReport(List<String> faults, List<String> notes) {
    public static DiskReport of(Disk disk) {
        Survey survey = disk.survey();
        Directory directory = survey.directory();
        List<String> faults = new ArrayList<>(survey.faults());
        List<String> notes = new ArrayList<>();
        if (survey.missing().isEmpty()) {
            for (FileId id : unreadableFiles(disk, directory)) {
                faults.add(id.printable() + " has a sector that cannot be read");
            }
        }
        if (survey.check().strays() > 0) {
            notes.add(
                    "entries that are neither files nor free: " + survey.check().strays());
        }
        survey.label().ifPresent(label -> checkMap(label, directory, faults, notes));
        return new DiskReport(List.copyOf(faults), List.copyOf(notes));
    }

    private static void checkMap(DiskLabel label, Directory directory, List<String> faults, List<String> notes) {
        Optional<BitSet> stored = label.storedMap(directory);
        if (label.version() > DiskLabel.VERSION || stored.isEmpty()) {
            notes.add(
                    label.version() > DiskLabel.VERSION
                            ? "the label and map are from a newer release, and were not checked"
                            : "no allocation map is stored, since files have needed its entries");
            return;
        }
        BitSet lost = (BitSet) stored.get().clone();
        lost.andNot(directory.allocation());
        BitSet unmarked = directory.allocation();
        unmarked.andNot(stored.get());
        if (!label.isCurrent(directory)) {
            notes.add("the stored map is stale and is not trusted (blocks lost to it: " + lost.cardinality()
                    + ", in use but free in it: " + unmarked.cardinality() + "); the next write renews it");
            return;
        }
        lost.stream()
                .forEach(block ->
                        faults.add("block " + block + " is lost: the stored map has it in use, but no file does"));
        unmarked.stream().forEach(block -> faults.add("block " + block + " is in use, but free in the stored map"));
    }

    /** Reads every sector that holds a file's records. */
    static List<FileId> unreadableFiles(Disk disk, Directory directory) {
        List<FileId> unreadable = new ArrayList<>();
        BitSet good = new BitSet();
        for (FileInfo file : directory.list()) {
            if (!directory.slots(file.id()).stream().allMatch(slot -> isReadable(disk, directory.entry(slot), good))) {
                unreadable.add(file.id());
            }
        }
        return unreadable;
    }

    private static boolean isReadable(Disk disk, DirEntry entry, BitSet good) {
        Layout layout = disk.layout();
        int perBlock = layout.parameters().recordsPerBlock();
        for (int record = 0; record < entry.records(); record += layout.recordsPerSector()) {
            int block = entry.block(record / perBlock);
            int sector = (block * perBlock + record % perBlock) / layout.recordsPerSector();
            if (!layout.parameters().holdsData(block) || good.get(sector)) {
                continue;
            }
            try {
                disk.read(layout.trackOf(sector), layout.indexOf(sector));
                good.set(sector);
            } catch (IOException e) {
                return false;
            }
        }
        return true;
    }

    public boolean clean() {
        return faults.isEmpty();
    }
}
