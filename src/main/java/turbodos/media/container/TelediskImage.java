package turbodos.media.container;

import java.io.IOException;
import java.nio.ByteBuffer;
import turbodos.media.ByteStore;
import turbodos.media.MediaException;
import turbodos.media.container.Tracks.Recorded;

/** Sydex's Teledisk, plain or with the "advanced" compression of version 2. */
final class TelediskImage extends TrackImage {
    private static final String NAME = "Teledisk";
    private static final int FIRST_LZ_VERSION = 20;
    private static final int LAST_TRACK = 0xFF;
    private static final int CRC_ERROR = 0x02;
    private static final int NO_DATA = 0x30;
    private static final int NO_ID = 0x40;
    private static final int MOST_TRACKS = 512;

    TelediskImage(ByteStore store) throws IOException {
        super(NAME, store, parse(Cursor.over(NAME, store)));
    }

    @Override
    public boolean writable() {
        return false;
    }

    private static Tracks parse(Cursor file) throws MediaException {
        byte[] header = file.take(10);
        if (Crc16.TELEDISK.of(0, header) != file.u16()) {
            throw file.damaged("its header fails its check");
        }
        boolean packed = header[0] == 't';
        if (packed && header[4] < FIRST_LZ_VERSION) {
            throw new MediaException(
                    "This image has the compression of Teledisk 1, which is not read here; convert it to ImageDisk with TD02IMD.");
        }
        Cursor in = packed ? new TelediskStream(NAME, file) : file;
        if (header[7] < 0) {
            in.u16();
            in.take(in.u16() + 6);
        }
        Tracks tracks = new Tracks(NAME);
        int seen = 0;
        for (int count = in.u8(); count != LAST_TRACK; count = in.u8()) {
            byte[] track = {(byte) count, (byte) in.u8(), (byte) in.u8()};
            if ((Crc16.TELEDISK.of(0, track) & 0xFF) != in.u8() || ++seen > MOST_TRACKS) {
                throw in.damaged("the header of track " + (seen - 1) + " is garbled");
            }
            for (int i = 0; i < count; i++) {
                sector(in, tracks, track[1] & 0xFF, track[2] & 1);
            }
        }
        return tracks;
    }

    private static void sector(Cursor in, Tracks tracks, int cylinder, int head) throws MediaException {
        in.u16();
        int id = in.u8();
        int code = in.u8();
        int flags = in.u8();
        int check = in.u8();
        int size = tracks.sizeOf((flags & NO_DATA) == 0 ? code : code & 7);
        Recorded sector = Recorded.bad(size);
        if ((flags & NO_DATA) == 0) {
            byte[] data = unpack(new Cursor(NAME, in.take(in.u16())), size);
            if ((flags & CRC_ERROR) == 0 && (Crc16.TELEDISK.of(0, data) & 0xFF) == check) {
                sector = Recorded.of(data);
            }
        }
        // Data found without an id field gets a made-up id, which must not count as a sector of the track.
        tracks.add((flags & NO_ID) == 0 ? cylinder : Tracks.NOWHERE, head, id, sector);
    }

    private static byte[] unpack(Cursor in, int size) throws MediaException {
        int method = in.u8();
        if (method == 0) {
            return in.take(size);
        }
        if (method > 2) {
            throw in.damaged("a sector has the unknown encoding " + method);
        }
        ByteBuffer data = ByteBuffer.allocate(size);
        while (data.hasRemaining()) {
            int kind = method == 1 ? 1 : in.u8();
            int count = method == 1 ? in.u16() : in.u8();
            byte[] pattern = in.take(kind == 0 ? count : 1 << Math.min(kind, 15));
            int times = kind == 0 ? 1 : count;
            if ((long) times * pattern.length > data.remaining()) {
                throw in.damaged("a sector unpacks past its size");
            }
            for (int i = 0; i < times; i++) {
                data.put(pattern);
            }
        }
        return data.array();
    }
}
