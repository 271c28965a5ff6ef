package turbodos.media;

import java.util.Arrays;
import turbodos.media.cpm.DirEntry;

/** A sector's place and its bytes, on the way to an image. */
public final class Sector {
    private final int track;
    private final int index;
    private final byte[] data;

    /** Shares the array, which is exactly one sector long. */
    public Sector(int track, int index, byte[] data) {
        this.track = track;
        this.index = index;
        this.data = data;
    }

    /** A logical sector, counted from block 0. */
    public static Sector logical(Layout layout, int sector, byte[] data) {
        return new Sector(layout.trackOf(sector), layout.indexOf(sector), data);
    }

    /** The bytes of a sector that was formatted and never written. */
    public static byte[] blank(int size) {
        byte[] data = new byte[size];
        Arrays.fill(data, DirEntry.FREE);
        return data;
    }

    public int track() {
        return track;
    }

    public int index() {
        return index;
    }

    public byte[] data() {
        return data;
    }
}
