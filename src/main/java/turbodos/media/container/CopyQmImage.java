package turbodos.media.container;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import turbodos.media.ByteStore;
import turbodos.media.MediaException;

/** Sydex's CopyQM: a raw image in runs. Cylinders that it left out as unused are absent. */
final class CopyQmImage extends TrackImage {
    private static final String NAME = "CopyQM";
    private static final int HEADER = 133;

    CopyQmImage(ByteStore store) throws IOException {
        super(NAME, store, parse(Cursor.over(NAME, store)));
    }

    @Override
    public boolean writable() {
        return false;
    }

    private static Tracks parse(Cursor in) throws MediaException {
        int sum = 0;
        for (byte b : in.take(HEADER)) {
            sum += b;
        }
        if ((sum & 0xFF) != 0) {
            throw in.damaged("its header fails its check");
        }
        int size = in.seek(3).u16();
        int sectors = in.seek(0x10).u16();
        int sides = in.u16();
        int cylinders = in.seek(0x5A).u8();
        int comment = in.seek(0x6F).u16();
        int firstId = (in.u8() + 1) & 0xFF;
        long total = (long) size * sectors * sides * cylinders;
        if (size < 128 || sectors > 255 || sides > 2 || total > Cursor.LIMIT) {
            throw in.damaged(
                    "it claims " + cylinders + " x " + sides + " x " + sectors + " sectors of " + size + " bytes");
        }
        ByteBuffer raw = unpack(in.seek((long) HEADER + comment), (int) total);
        Tracks tracks = new Tracks(NAME);
        for (int sector = 0; raw.hasRemaining(); sector++) {
            byte[] data = new byte[size];
            raw.get(data);
            tracks.add(
                    sector / sectors / sides,
                    sector / sectors % sides,
                    firstId + sector % sectors,
                    Tracks.Recorded.of(data));
        }
        return tracks;
    }

    private static ByteBuffer unpack(Cursor in, int total) throws MediaException {
        ByteBuffer raw = ByteBuffer.allocate(total);
        while (raw.hasRemaining()) {
            int run = (short) in.u16();
            if (Math.abs(run) > raw.remaining()) {
                throw in.damaged("it unpacks past the size that it states");
            }
            byte[] bytes = run < 0 ? new byte[-run] : in.take(run);
            if (run < 0) {
                Arrays.fill(bytes, (byte) in.u8());
            }
            raw.put(bytes);
        }
        return raw.flip();
    }
}
