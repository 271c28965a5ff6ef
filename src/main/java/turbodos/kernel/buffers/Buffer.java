package turbodos.kernel.buffers;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import turbodos.media.Sector;
import turbodos.media.cpm.FileId;

/** One physical sector in memory. */
final class Buffer {
    final BitSet unwritten = new BitSet();
    long key;
    int drive;
    int track;
    int index;
    byte[] data = new byte[0];
    boolean directory;

    @Nullable
    FileId file;

    /** Its write-back failed, so other drives pass it over until its own drive tries again. */
    boolean stuck;

    long lastEvent;

    boolean dirty() {
        return !unwritten.isEmpty();
    }

    Sector sector() {
        return new Sector(track, index, data);
    }
}
