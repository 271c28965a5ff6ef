package turbodos.media.container;

import java.util.Arrays;
import java.util.NavigableSet;
import java.util.TreeSet;
import turbodos.media.MediaException;
import turbodos.media.container.Tracks.Recorded;

/** Finds the sectors in one track's flux cells, as a controller would. */
final class FluxTrack {
    private static final long MFM_SYNC = 0x448944894489L;
    private static final int FM_ID = 0xF57E;
    private static final int FM_DATA = 0xF56F;
    private static final int FM_DELETED = 0xF56A;
    private static final int ID_MARK = 0xFE;
    private static final int CELLS_PER_BYTE = 16;

    /** A data field further than this many bytes from an id field belongs to a sector whose id was lost. */
    private static final int LONGEST_GAP = 64;

    private static final int FM_START = 0xFFFF;
    private static final int MFM_START =
            Crc16.CONTROLLER.of(FM_START, new byte[] {(byte) 0xA1, (byte) 0xA1, (byte) 0xA1});

    private final byte[] cells;
    private final Tracks tracks;
    private final int cylinder;
    private final int side;

    /** The fields found, by the cell at which the mark byte begins. */
    private final NavigableSet<Integer> marks = new TreeSet<>();

    FluxTrack(byte[] cells, Tracks tracks, int cylinder, int side) {
        this.cells = cells;
        this.tracks = tracks;
        this.cylinder = cylinder;
        this.side = side;
    }

    /** Tries MFM, then FM stored at twice its rate, then FM at its own. */
    void decode() throws MediaException {
        if (!decode(true, 1) && !decode(false, 2)) {
            decode(false, 1);
        }
    }

    private boolean decode(boolean mfm, int stride) throws MediaException {
        marks.clear();
        for (int phase = 0; phase < stride; phase++) {
            findMarks(mfm, stride, phase);
        }
        int start = mfm ? MFM_START : FM_START;
        boolean found = false;
        for (int at : marks) {
            byte[] id = bytes(at, stride, 7);
            if ((id[0] & 0xFF) != ID_MARK || Crc16.CONTROLLER.of(start, id) != 0) {
                continue;
            }
            found = true;
            int size = tracks.sizeOf(id[4] & 7);
            Integer next = marks.ceiling(at + id.length * CELLS_PER_BYTE * stride);
            byte[] field = next == null || next - at > LONGEST_GAP * CELLS_PER_BYTE * stride
                    ? new byte[1]
                    : bytes(next, stride, size + 3);
            boolean good = (field[0] & 0xFC) == 0xF8 && Crc16.CONTROLLER.of(start, field) == 0;
            tracks.add(
                    cylinder,
                    side,
                    id[3] & 0xFF,
                    good ? Recorded.of(Arrays.copyOfRange(field, 1, size + 1)) : Recorded.bad(size));
        }
        return found;
    }

    private void findMarks(boolean mfm, int stride, int phase) {
        long window = 0;
        for (int at = phase; at < cells.length * 8; at += stride) {
            window = window << 1 | (cells[at >> 3] >> (at & 7) & 1);
            int word = (int) window & 0xFFFF;
            if (mfm && (window & 0xFFFFFFFFFFFFL) == MFM_SYNC) {
                marks.add(at + 1);
            }
            if (!mfm && (word == FM_ID || word == FM_DATA || word == FM_DELETED)) {
                marks.add(at - (CELLS_PER_BYTE - 1) * stride);
            }
        }
    }

    /** Every other cell is a data bit. A field may run on over the index hole. */
    private byte[] bytes(int at, int stride, int count) {
        byte[] bytes = new byte[count];
        for (int bit = 0; bit < count * 8; bit++) {
            int cell = (at + (2 * bit + 1) * stride) % (cells.length * 8);
            bytes[bit >> 3] = (byte) (bytes[bit >> 3] << 1 | (cells[cell >> 3] >> (cell & 7) & 1));
        }
        return bytes;
    }
}
