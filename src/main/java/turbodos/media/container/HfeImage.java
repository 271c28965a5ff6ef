package turbodos.media.container;

import java.io.IOException;
import java.nio.ByteBuffer;
import turbodos.media.ByteStore;
import turbodos.media.MediaException;

/** The HxC floppy emulator's HFE, version 1: the flux cells of each track. */
final class HfeImage extends TrackImage {
    private static final String NAME = "HFE";
    private static final int BLOCK = 512;
    private static final int HALF = 256;
    private static final int MOST_CYLINDERS = 100;

    HfeImage(ByteStore store) throws IOException {
        super(NAME, store, parse(Cursor.over(NAME, store)));
    }

    @Override
    public boolean writable() {
        return false;
    }

    private static Tracks parse(Cursor in) throws MediaException {
        int cylinders = in.seek(9).u8();
        int sides = in.u8();
        long table = (long) in.seek(18).u16() * BLOCK;
        if (sides < 1 || sides > 2 || cylinders > MOST_CYLINDERS) {
            throw in.damaged("it claims " + cylinders + " cylinders on " + sides + " sides");
        }
        Tracks tracks = new Tracks(NAME);
        int total = 0;
        for (int cylinder = 0; cylinder < cylinders; cylinder++) {
            long start = (long) in.seek(table + 4L * cylinder).u16() * BLOCK;
            int length = in.u16() / 2;
            total += 2 * length;
            if (total > in.length()) {
                throw in.damaged("its tracks claim more bytes than the file has");
            }
            for (int side = 0; side < sides; side++) {
                ByteBuffer cells = ByteBuffer.allocate(length);
                for (long block = start; cells.hasRemaining(); block += BLOCK) {
                    cells.put(in.seek(block + (long) side * HALF).take(Math.min(HALF, cells.remaining())));
                }
                new FluxTrack(cells.array(), tracks, cylinder, side).decode();
            }
        }
        return tracks;
    }
}
