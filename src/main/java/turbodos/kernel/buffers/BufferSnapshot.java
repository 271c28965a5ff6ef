package turbodos.kernel.buffers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import turbodos.media.cpm.FileId;

/**
 * The buffers at one moment.
 *
 * @param inUse from the least recently used to the most
 * @param events the latest, oldest first
 * @param drives one for each drive that holds a disk
 */
public record BufferSnapshot(
        int count, int size, List<Held> inUse, int free, Totals totals, List<Event> events, List<Head> drives) {
    /** A buffer in use. The sector is its id; the owner is a file such as {@code 0:NAME.TYP}, "directory" or "raw". */
    public static final class Held {
        private final int drive;
        private final int track;
        private final int sector;
        private final String owner;
        private final boolean directory;
        private final byte[] bytes;
        private final BitSet unwritten;

        Held(Buffer buffer, int sector) {
            drive = buffer.drive;
            track = buffer.track;
            this.sector = sector;
            directory = buffer.directory;
            owner = ownerOf(buffer.directory, buffer.file);
            bytes = buffer.data.clone();
            unwritten = (BitSet) buffer.unwritten.clone();
        }

        public int drive() {
            return drive;
        }

        public int track() {
            return track;
        }

        public int sector() {
            return sector;
        }

        public String owner() {
            return owner;
        }

        public boolean directory() {
            return directory;
        }

        public boolean dirty() {
            return !unwritten.isEmpty();
        }

        public byte[] bytes() {
            return bytes.clone();
        }

        /** The offsets of the bytes that the disk has not yet received. */
        public BitSet unwritten() {
            return (BitSet) unwritten.clone();
        }

        /** Whether the other is a buffer of the same sector, at whatever moment. */
        public boolean sameSector(Held other) {
            return drive == other.drive && track == other.track && sector == other.sector;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Held held
                    && sameSector(held)
                    && owner.equals(held.owner)
                    && unwritten.equals(held.unwritten)
                    && Arrays.equals(bytes, held.bytes);
        }

        @Override
        public int hashCode() {
            return Objects.hash(drive, track, sector);
        }
    }

    /** Counts since the start. Reads and writes are physical transfers; the read after a write is part of the write. */
    public record Totals(long hits, long misses, long evictions, long writeBacks, long reads, long writes) {}

    /** What happened. {@code LOAD} is a transfer past the buffers: the load optimizer's, or a directory's at mounting. */
    public enum Kind {
        HIT,
        MISS,
        EVICT,
        WRITE,
        LOAD,
        FREE
    }

    /** One event, numbered from 1, over one or more sectors. A run of hits on one buffer is one event. */
    public record Event(long number, Kind kind, int drive, int track, int sector, int sectors, String owner) {}

    /** Where a drive's head is, and its transfers since the disk went in. */
    public record Head(int drive, int track, long reads, long writes) {}

    static String ownerOf(boolean directory, @Nullable FileId file) {
        if (directory) {
            return "directory";
        }
        return file == null ? "raw" : file.toString();
    }
}
