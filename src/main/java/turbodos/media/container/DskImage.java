package turbodos.media.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import turbodos.media.ByteStore;
import turbodos.media.Layout;
import turbodos.media.MediaException;
import turbodos.media.Sector;
import turbodos.media.container.Tracks.Recorded;
import turbodos.media.cpm.DirEntry;

/** The CPC emulators' DSK, and its extended form with a length for each track and sector. */
final class DskImage extends TrackImage {
    private static final String NAME = "CPC DSK";
    private static final int HEADER = 256;
    private static final int TRACK_TABLE = 0x34;
    private static final int SECTOR_TABLE = 0x18;
    private static final int MOST_SECTORS = (HEADER - SECTOR_TABLE) / 8;

    /** The controller's status bits for a bad check, no such sector, and a missing mark. */
    private static final int FAILED = 0x2125;

    private static final int DATA_ERROR = 0x2020;

    DskImage(ByteStore store) throws IOException {
        super(store.read(0, 1)[0] == 'E' ? "extended " + NAME : NAME, store, parse(Cursor.over(NAME, store)));
    }

    private static Tracks parse(Cursor in) throws MediaException {
        boolean extended = in.u8() == 'E';
        int cylinders = in.seek(0x30).u8();
        int sides = in.u8();
        int fixedLength = in.u16();
        if (sides < 1 || sides > 2 || (extended && cylinders * sides > HEADER - TRACK_TABLE)) {
            throw in.damaged("it claims " + cylinders + " cylinders on " + sides + " sides");
        }
        Tracks tracks = new Tracks(NAME);
        int start = HEADER;
        for (int track = 0; track < cylinders * sides; track++) {
            int length = extended ? in.seek((long) TRACK_TABLE + track).u8() * 256 : fixedLength;
            if (extended && length == 0) {
                continue;
            }
            in.seek((long) start + length);
            if (length < HEADER || !new String(in.seek(start).take(10), UTF_8).equals("Track-Info")) {
                throw in.damaged("track " + track + " has no header");
            }
            int trackCode = in.seek(start + 0x14L).u8();
            int count = in.u8();
            if (count > MOST_SECTORS) {
                throw in.damaged("track " + track + " claims " + count + " sectors");
            }
            int position = start + HEADER;
            for (int i = 0; i < count; i++) {
                int id = in.seek(start + SECTOR_TABLE + 8L * i + 2).u8();
                int size = tracks.sizeOf(in.u8() & 7);
                int status = in.u16();
                int stored = extended ? in.u16() : tracks.sizeOf(trackCode & 7);
                boolean bad = (status & FAILED) != 0 || stored < size || position + size > start + length;
                tracks.add(track / sides, track % sides, id, bad ? Recorded.bad(size) : Recorded.at(position, size));
                position += stored;
            }
            start += length;
        }
        return tracks;
    }

    static byte[] make(Layout layout, SectorSource source, boolean extended) throws IOException {
        int longest = Math.max(lengthOf(layout, 0), lengthOf(layout, layout.tracks() - 1));
        if (Math.max(layout.sectorsOn(0), layout.sectorsPerTrack()) > MOST_SECTORS
                || layout.tracks() > HEADER - TRACK_TABLE
                || longest > 0xFF00
                || layout.tracks() % layout.sides() != 0) {
            throw ImageKind.cannotHold(NAME, layout);
        }
        ByteBuffer out = ByteBuffer.allocate(HEADER + layout.tracks() * longest).order(ByteOrder.LITTLE_ENDIAN);
        out.put(((extended ? "EXTENDED CPC DSK File" : "MV - CPCEMU Disk-File") + "\r\nDisk-Info\r\nTurboDOS")
                .getBytes(UTF_8));
        out.position(0x30)
                .put((byte) layout.cylinders())
                .put((byte) layout.sides())
                .putShort((short) (extended ? 0 : longest));
        int start = HEADER;
        int place = TRACK_TABLE;
        for (int track : ImageKind.physicalOrder(layout)) {
            int size = layout.sectorSizeOn(track);
            byte cylinder = (byte) layout.cylinderOf(track);
            byte side = (byte) layout.sideOf(track);
            byte code = (byte) ImageKind.sizeCode(size);
            byte rate = (byte) (layout.medium() == Layout.Medium.FIVE_INCH ? 1 : 2);
            byte mode = (byte) (ImageKind.isDoubleDensity(layout, track) ? 2 : 1);
            out.position(start).put("Track-Info\r\n".getBytes(UTF_8));
            out.position(start + 0x10).put(new byte[] {
                cylinder, side, rate, mode, code, (byte) layout.sectorsOn(track), 0x4E, DirEntry.FREE
            });
            for (int index = 0; index < layout.sectorsOn(track); index++) {
                byte[] data = source.read(track, index);
                out.put(new byte[] {cylinder, side, (byte) layout.idOf(track, index), code})
                        .putShort((short) (data == null ? DATA_ERROR : 0))
                        .putShort((short) (extended ? size : 0));
                out.put(start + HEADER + index * size, data == null ? Sector.blank(size) : data);
            }
            int length = extended ? lengthOf(layout, track) : longest;
            if (extended) {
                out.put(place++, (byte) (length / 256));
            }
            start += length;
        }
        return Arrays.copyOf(out.array(), start);
    }

    private static int lengthOf(Layout layout, int track) {
        return HEADER + (layout.sectorsOn(track) * layout.sectorSizeOn(track) + 255) / 256 * 256;
    }
}
