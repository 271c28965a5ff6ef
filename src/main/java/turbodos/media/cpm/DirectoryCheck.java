package turbodos.media.cpm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a reading of every entry finds.
 *
 * @param faults damage, a phrase each
 * @param sound the entries of files with nothing wrong
 * @param unsound the entries with a fault
 * @param strays the entries that are no file and none of CP/M 3's
 * @param irregular the sound entries with holes or stale block numbers, as a wrong block size would show them
 * @param deleted the free entries that still hold a name
 */
public record DirectoryCheck(List<String> faults, int sound, int unsound, int strays, int irregular, int deleted) {
    private static final int CPM3_LABEL = 0x20;
    private static final int CPM3_STAMPS = 0x21;

    public static DirectoryCheck of(Directory directory) {
        List<String> faults = new ArrayList<>();
        Map<Integer, FileId> owners = new HashMap<>();
        int sound = 0;
        int unsound = 0;
        int strays = 0;
        int irregular = 0;
        int deleted = 0;
        for (int slot = 0; slot < directory.shape().entries(); slot++) {
            DirEntry entry = directory.entry(slot);
            int before = faults.size();
            switch (entry.kind()) {
                case FREE ->
                    deleted +=
                            entry.countsAreSound() && DirEntry.isName(entry.id().name()) ? 1 : 0;
                case OTHER -> strays += isCpm3(entry, slot) ? 0 : 1;
                case GARBLED -> faults.add("entry " + slot + " is garbled");
                case FILE -> {
                    checkFile(directory, slot, owners, faults);
                    if (faults.size() == before) {
                        sound++;
                        irregular += isRegular(entry, directory.shape()) ? 0 : 1;
                    }
                }
            }
            unsound += faults.size() > before ? 1 : 0;
        }
        return new DirectoryCheck(List.copyOf(faults), sound, unsound, strays, irregular, deleted);
    }

    private static boolean isCpm3(DirEntry entry, int slot) {
        return entry.user() == CPM3_STAMPS
                ? slot % 4 == 3
                : entry.user() == CPM3_LABEL
                        && !entry.id().name().isBlank()
                        && entry.records() % DiskParameters.EXTENT == 0;
    }

    private static void checkFile(Directory directory, int slot, Map<Integer, FileId> owners, List<String> faults) {
        DirEntry entry = directory.entry(slot);
        FileId id = entry.id();
        if (!entry.countsAreSound()) {
            faults.add(id.printable() + " has an impossible extent or record count");
        }
        if (directory.slotOf(id, entry.number()) != slot && entry.records() > 0) {
            faults.add(id.printable() + " has two entries for one extent");
        }
        for (int i = 0; i < entry.liveBlocks(); i++) {
            int block = entry.block(i);
            if (block == 0) {
                continue;
            }
            if (!directory.shape().holdsData(block)) {
                faults.add("block " + block + " of " + id.printable() + " is out of range");
                continue;
            }
            FileId other = owners.putIfAbsent(block, id);
            if (other != null) {
                faults.add("block " + block + " is crossed between " + other.printable() + " and " + id.printable());
            }
        }
    }

    private static boolean isRegular(DirEntry entry, DiskParameters shape) {
        for (int i = 0; i < shape.numbersPerEntry(); i++) {
            if ((entry.block(i) != 0) != (i < entry.liveBlocks())) {
                return false;
            }
        }
        return true;
    }
}
