package turbodos.media.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import turbodos.media.ByteStore;
import turbodos.media.Layout;
import turbodos.media.MediaException;
import turbodos.media.MemoryStore;
import turbodos.media.Sector;
import turbodos.media.container.Tracks.Recorded;

/** Dave Dunfield's ImageDisk. */
final class ImdImage extends TrackImage {
    private static final String NAME = "ImageDisk";
    private static final int END_OF_COMMENT = 0x1A;
    private static final int SIZE_TABLE = 0xFF;
    private static final int FIRST_BAD_TYPE = 5;

    ImdImage(ByteStore store) throws IOException {
        super(NAME, store, parse(store, new TreeMap<>()));
    }

    /** Also notes the size of each good sector that is stored as one fill byte, by the place of its type byte. */
    private static Tracks parse(ByteStore store, Map<Integer, Integer> filled) throws IOException {
        Cursor in = Cursor.over(NAME, store);
        Tracks tracks = new Tracks(NAME);
        int c;
        do {
            c = in.u8();
        } while (c != END_OF_COMMENT);
        while (!in.atEnd()) {
            int mode = in.u8();
            // A transfer by XMODEM pads a file to whole records.
            if (mode == END_OF_COMMENT && in.length() - in.position() < 128) {
                break;
            }
            int cylinder = in.u8();
            int head = in.u8();
            int count = in.u8();
            int code = in.u8();
            if (mode > 9 || (head & 0x3E) != 0) {
                throw in.damaged("the track header at byte " + (in.position() - 5) + " is garbled");
            }
            byte[] ids = in.take(count);
            in.take(count * Integer.bitCount(head & 0xC0));
            int[] sizes = new int[count];
            for (int i = 0; i < count; i++) {
                sizes[i] = code == SIZE_TABLE ? in.u16() : tracks.sizeOf(code);
            }
            for (int i = 0; i < count; i++) {
                tracks.add(cylinder, head & 1, ids[i] & 0xFF, sector(in, sizes[i], filled));
            }
        }
        return tracks;
    }

    private static Recorded sector(Cursor in, int size, Map<Integer, Integer> filled) throws MediaException {
        int at = in.position();
        int type = in.u8();
        if (type > 8) {
            throw in.damaged("the sector at byte " + at + " has the unknown type " + type);
        }
        if (type == 0) {
            return Recorded.bad(size);
        }
        if (type % 2 == 1) {
            in.seek(at + 1L + size);
            return type >= FIRST_BAD_TYPE ? Recorded.bad(size) : Recorded.at(at + 1L, size);
        }
        byte[] data = new byte[size];
        Arrays.fill(data, (byte) in.u8());
        if (type >= FIRST_BAD_TYPE) {
            return Recorded.bad(size);
        }
        filled.put(at, size);
        return Recorded.of(data);
    }

    @Override
    public void write(Layout layout, List<Sector> sectors) throws IOException {
        for (Sector sector : sectors) {
            if (good(layout, sector.track(), sector.index()).position < 0) {
                expand();
            }
        }
        super.write(layout, sectors);
    }

    /** Stores every filled sector in full, so that the file is rewritten once and later writes go in place. */
    private void expand() throws IOException {
        Map<Integer, Integer> filled = new TreeMap<>();
        parse(store, filled);
        byte[] old = store.read(0, Cursor.LIMIT);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int done = 0;
        for (Map.Entry<Integer, Integer> sector : filled.entrySet()) {
            int at = sector.getKey();
            byte[] data = new byte[sector.getValue()];
            Arrays.fill(data, old[at + 1]);
            out.write(old, done, at - done);
            out.write(old[at] - 1);
            out.writeBytes(data);
            done = at + 2;
        }
        out.write(old, done, old.length - done);
        MemoryStore expanded = MemoryStore.of(out.toByteArray());
        Tracks now = parse(expanded, filled);
        store.replace(expanded::copyTo);
        moved(now);
    }

    static byte[] make(Layout layout, SectorSource source) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        // Other readers expect a version and a date here. A fixed date keeps images reproducible.
        out.writeBytes(
                ("IMD 1.18: 01/01/1980 00:00:00\r\nTurboDOS Workstation, " + layout.name() + "\r\n").getBytes(UTF_8));
        out.write(END_OF_COMMENT);
        for (int track : ImageKind.physicalOrder(layout)) {
            int count = layout.sectorsOn(track);
            int size = layout.sectorSizeOn(track);
            int mode = (ImageKind.isDoubleDensity(layout, track) ? 3 : 0)
                    + (layout.medium() == Layout.Medium.FIVE_INCH ? 2 : 0);
            out.writeBytes(new byte[] {
                (byte) mode,
                (byte) layout.cylinderOf(track),
                (byte) layout.sideOf(track),
                (byte) count,
                (byte) ImageKind.sizeCode(size)
            });
            for (int index = 0; index < count; index++) {
                out.write(layout.idOf(track, index));
            }
            for (int index = 0; index < count; index++) {
                byte[] data = source.read(track, index);
                out.write(data == null ? 0 : 1);
                if (data != null) {
                    out.writeBytes(data);
                }
            }
        }
        return out.toByteArray();
    }
}
