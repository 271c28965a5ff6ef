package turbodos.media.container;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import turbodos.media.MediaException;

/** The sectors that a floppy image records, by cylinder, head and id, and the geometry that most of them share. */
final class Tracks {
    /** The cylinder of a sector that only counts against the limits. */
    static final int NOWHERE = -1;

    private static final int MOST_SECTORS = 32768;

    /** One recorded sector. */
    static final class Recorded {
        final int size;
        final boolean bad;

        /** Where its bytes lie in the file, or -1 if they are decoded. */
        final long position;

        final byte[] decoded;

        private Recorded(int size, boolean bad, long position, byte[] decoded) {
            this.size = size;
            this.bad = bad;
            this.position = position;
            this.decoded = decoded;
        }

        static Recorded at(long position, int size) {
            return new Recorded(size, false, position, new byte[0]);
        }

        static Recorded of(byte[] data) {
            return new Recorded(data.length, false, -1, data);
        }

        static Recorded bad(int size) {
            return new Recorded(size, true, -1, new byte[0]);
        }
    }

    /** A track's format. */
    record Shape(int size, int sectors, int firstId) {}

    private final String kind;
    private final NavigableMap<Integer, NavigableMap<Integer, Recorded>> tracks = new TreeMap<>();
    private long bytes;
    private int sectors;

    Tracks(String kind) {
        this.kind = kind;
    }

    /** The bytes of a sector with a size code. */
    int sizeOf(int code) throws MediaException {
        if (code > 7) {
            throw Cursor.damaged(kind, "a sector claims the size code " + code);
        }
        return 128 << code;
    }

    /** Of two sectors with one id, the first good one counts. */
    void add(int cylinder, int head, int id, Recorded sector) throws MediaException {
        bytes += sector.size;
        if (bytes > Cursor.LIMIT || ++sectors > MOST_SECTORS) {
            throw Cursor.damaged(kind, "it claims more sectors than any floppy disk has");
        }
        if (cylinder != NOWHERE) {
            tracks.computeIfAbsent(cylinder * 2 + head, key -> new TreeMap<>())
                    .merge(id, sector, (first, second) -> first.bad ? second : first);
        }
    }

    /** Ends the parsing. A 40-track disk that was read in an 80-track drive is closed up. */
    Tracks finished() throws MediaException {
        if (tracks.isEmpty()) {
            throw new MediaException(
                    "This " + kind + " image holds no FM or MFM sectors; the disk was blank or is of another kind.");
        }
        if (tracks.size() > 4 && tracks.keySet().stream().allMatch(key -> key / 2 % 2 == 0)) {
            Map<Integer, NavigableMap<Integer, Recorded>> spaced = new TreeMap<>(tracks);
            tracks.clear();
            spaced.forEach((key, track) -> tracks.put(key / 4 * 2 + key % 2, track));
        }
        return this;
    }

    Map<Integer, Recorded> track(int cylinder, int head) {
        return tracks.getOrDefault(cylinder * 2 + head, Collections.emptyNavigableMap());
    }

    /** The format that most tracks of a side have; of those with one sector size, unless that is 0. */
    Optional<Shape> usual(int head, int size) {
        Map<Shape, Integer> counts = new LinkedHashMap<>();
        tracks.forEach((key, track) -> {
            Shape shape = shapeOf(track);
            if (key % 2 == head && (size == 0 || shape.size() == size)) {
                counts.merge(shape, shape.sectors(), Integer::sum);
            }
        });
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    private static Shape shapeOf(NavigableMap<Integer, Recorded> track) {
        return new Shape(track.firstEntry().getValue().size, track.size(), track.firstKey());
    }

    /** How many cylinders a side has, up to the last with a readable sector of a size. */
    int cylinders(int head, int size) {
        int cylinders = 0;
        for (Map.Entry<Integer, NavigableMap<Integer, Recorded>> track : tracks.entrySet()) {
            if (track.getKey() % 2 == head
                    && track.getValue().values().stream().anyMatch(sector -> sector.size == size && !sector.bad)) {
                cylinders = track.getKey() / 2 + 1;
            }
        }
        return cylinders;
    }
}
