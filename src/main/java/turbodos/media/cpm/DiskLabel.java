package turbodos.media.cpm;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;

/**
 * Our label and stored allocation map. Both are entries that begin with E5H, so CP/M takes them for free ones.
 *
 * <p>The label holds a checksum of the entries in use when the map was stored. If that no longer agrees, someone has
 * written since, and the map is stale. {@code docs/disks.md} gives the bytes.
 *
 * @param slot the label's place in the directory; the map follows it
 * @param layout the fingerprint of the layout that the disk was labelled in
 */
public record DiskLabel(int slot, int version, String text, int layout, int checksum) {
    public static final int VERSION = 1;
    private static final byte[] SIGNATURE = {DirEntry.FREE, 't', 'd', 'w', 's', 0};
    private static final int VERSION_AT = 6;
    private static final int TEXT_AT = 16;

    /** A full name's dot has no byte of its own: it is bit 7 of the character at this place. */
    private static final int DOT = 8;

    private static final int LAYOUT_AT = 7;
    private static final int CHECKSUM_AT = 27;
    private static final int MAP_BYTES = DirEntry.SIZE - 1;

    /** Whether a text can be a label: up to eleven characters, or a full file name with its dot. */
    public static boolean fits(String text) {
        return text.length() <= FileName.LENGTH || isFullName(text);
    }

    private static boolean isFullName(String text) {
        return text.length() == FileName.LENGTH + 1 && text.charAt(DOT) == '.';
    }

    private static String textIn(byte[] entry) {
        StringBuilder text =
                new StringBuilder(FileName.at(entry, TEXT_AT).padded().replace('\0', ' '));
        if (entry[TEXT_AT + DOT] < 0) {
            text.insert(DOT, '.');
        }
        return text.toString().stripTrailing();
    }

    private void storeText(byte[] entry) {
        boolean full = isFullName(text);
        String letters = full ? text.substring(0, DOT) + text.substring(DOT + 1) : text + " ".repeat(FileName.LENGTH);
        new FileName(letters.substring(0, FileName.LENGTH)).store(entry, TEXT_AT, full ? 1 << DOT : 0);
    }

    public static DiskLabel fresh(int slot, String text, int layout) {
        return new DiskLabel(slot, VERSION, text, layout, 0);
    }

    public static Optional<DiskLabel> find(Directory directory) {
        for (int slot = directory.freeSlot(0); slot >= 0; slot = directory.freeSlot(slot + 1)) {
            byte[] bytes = directory.copy(slot * DirEntry.SIZE, DirEntry.SIZE);
            if (Arrays.equals(bytes, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length)) {
                ByteBuffer fields = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
                return Optional.of(new DiskLabel(
                        slot,
                        bytes[VERSION_AT] & 0xFF,
                        textIn(bytes),
                        fields.getInt(LAYOUT_AT),
                        fields.getInt(CHECKSUM_AT)));
            }
        }
        return Optional.empty();
    }

    /** The slot after the map's last. */
    public int end(DiskParameters shape) {
        return slot + 1 + (shape.blocks() + 8 * MAP_BYTES - 1) / (8 * MAP_BYTES);
    }

    private boolean hasRoomForMap(Directory directory) {
        int end = end(directory.shape());
        for (int i = slot + 1; i < end; i++) {
            if (i >= directory.shape().entries() || !directory.isFree(i)) {
                return false;
            }
        }
        return true;
    }

    /** The map as stored, stale or not; empty if files have taken its place or it was never stored. */
    public Optional<BitSet> storedMap(Directory directory) {
        if (checksum == 0 || !hasRoomForMap(directory)) {
            return Optional.empty();
        }
        int count = end(directory.shape()) - slot - 1;
        ByteBuffer map = ByteBuffer.allocate(count * MAP_BYTES);
        for (int i = 1; i <= count; i++) {
            map.put(directory.copy((slot + i) * DirEntry.SIZE + 1, MAP_BYTES));
        }
        return Optional.of(BitSet.valueOf(map.array()).get(0, directory.shape().blocks()));
    }

    /** Whether the directory is as it was when the map was stored. */
    public boolean isCurrent(Directory directory) {
        return checksum == checksumOf(directory);
    }

    /** The label and, where there is room, the map of a directory as it stands, by slot. */
    public Map<Integer, DirEntry> entries(Directory directory) {
        DiskParameters shape = directory.shape();
        boolean mapped = hasRoomForMap(directory);
        byte[] label = Arrays.copyOf(SIGNATURE, DirEntry.SIZE);
        ByteBuffer.wrap(label)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(VERSION_AT, (byte) VERSION)
                .putInt(LAYOUT_AT, layout)
                .putInt(CHECKSUM_AT, mapped ? checksumOf(directory) : 0);
        storeText(label);
        Map<Integer, DirEntry> entries = new TreeMap<>();
        entries.put(slot, new DirEntry(shape, label, 0));
        int count = mapped ? end(shape) - slot - 1 : 0;
        byte[] map = Arrays.copyOf(directory.allocation().toByteArray(), count * MAP_BYTES);
        for (int i = 0; i < count; i++) {
            byte[] part = new byte[DirEntry.SIZE];
            part[0] = DirEntry.FREE;
            System.arraycopy(map, i * MAP_BYTES, part, 1, MAP_BYTES);
            entries.put(slot + 1 + i, new DirEntry(shape, part, 0));
        }
        return entries;
    }

    /** Never 0, which says that no map is stored. */
    private static int checksumOf(Directory directory) {
        CRC32 crc = new CRC32();
        for (int i = 0; i < directory.shape().entries(); i++) {
            if (!directory.isFree(i)) {
                crc.update(directory.copy(i * DirEntry.SIZE, DirEntry.SIZE));
            }
        }
        return (int) crc.getValue() | 1;
    }
}
