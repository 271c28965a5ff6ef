package turbodos.media;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sectors in id order, track after track, with no header. */
public class RawImage implements Container {
    /** Copying programs leave up to this many bytes after the last sector. */
    private static final int TAIL = 1024;

    private static final int NOTE = 128;

    private final ByteStore store;

    public RawImage(ByteStore store) {
        this.store = store;
    }

    @Override
    public String name() {
        return "raw";
    }

    @Override
    public String geometry() {
        return store.length() + " bytes";
    }

    @Override
    public Fit fit(Layout layout) {
        if (contradicts(layout)) {
            return Fit.NONE;
        }
        long spare = store.length() - layout.rawSize();
        if (spare >= 0) {
            return spare <= TAIL ? Fit.EXACT : Fit.LONG;
        }
        return store.length() > layout.rawOffset(layout.reservedTracks(), 0) ? Fit.SHORT : Fit.NONE;
    }

    /** A Kaypro emulator's .logdisk ends with its geometry as text, such as {@code 5m512z10p2s40t}. */
    private boolean contradicts(Layout layout) {
        if (store.length() % (2 * NOTE) != NOTE) {
            return false;
        }
        try {
            Matcher note = Pattern.compile("\\dm(\\d{3,4})z(\\d{1,2})p")
                    .matcher(new String(store.read(store.length() - NOTE, NOTE), UTF_8));
            return note.lookingAt()
                    && (Integer.parseInt(note.group(1)) != layout.sectorSize()
                            || layout.lead().tracks() > 0
                            || layout.sectorsPerTrack() % Math.max(1, Integer.parseInt(note.group(2))) != 0);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Whether the image ends with its directory, as one fresh from {@code mkfs.cpm} does. */
    public boolean endsWithDirectory(Layout layout) {
        int last = layout.directorySectors() - 1;
        return store.length() == layout.rawOffset(layout.trackOf(last) + 1, 0)
                || store.length() == layout.rawOffset(layout.trackOf(last), last % layout.sectorsPerTrack() + 1);
    }

    @Override
    public boolean endsBefore(Layout layout, int track, int index) {
        return layout.rawOffset(track, index + 1) > store.length();
    }

    @Override
    public byte[] read(Layout layout, int track, int index) throws IOException {
        return span(layout.rawOffset(track, index), layout.sectorSizeOn(track));
    }

    @Override
    public byte[] readRun(Layout layout, int first, int count) throws IOException {
        long start = Long.MAX_VALUE;
        long end = 0;
        for (int sector = first; sector < first + count; sector++) {
            start = Math.min(start, place(layout, sector));
            end = Math.max(end, place(layout, sector) + layout.sectorSize());
        }
        byte[] span = span(start, (int) (end - start));
        ByteBuffer run = ByteBuffer.allocate(count * layout.sectorSize());
        for (int sector = first; sector < first + count; sector++) {
            run.put(span, (int) (place(layout, sector) - start), layout.sectorSize());
        }
        return run.array();
    }

    private static long place(Layout layout, int sector) {
        return layout.rawOffset(layout.trackOf(sector), layout.indexOf(sector));
    }

    private byte[] span(long start, int length) throws IOException {
        int present = (int) Math.max(0, Math.min(length, store.length() - start));
        byte[] bytes = present == length ? new byte[length] : Sector.blank(length);
        store.read(start, bytes, 0, present);
        return bytes;
    }

    @Override
    public void write(Layout layout, List<Sector> sectors) throws IOException {
        Patch patch = new Patch();
        for (Sector sector : sectors) {
            patch.put(layout.rawOffset(sector.track(), sector.index()), sector.data());
        }
        long end = sectors.stream()
                .mapToLong(sector -> endOfBlock(layout, sector))
                .max()
                .orElse(0);
        if (end > store.length()
                && sectors.stream().allMatch(sector -> layout.rawOffset(sector.track(), sector.index() + 1) < end)) {
            patch.put(end - 1, Sector.blank(1));
        }
        patch.applyTo(store);
    }

    /** Other tools read whole blocks, so an image that stops early grows to the last track that a written block is on. */
    private static long endOfBlock(Layout layout, Sector sector) {
        int track = sector.track();
        if (track >= layout.reservedTracks()) {
            int perBlock = layout.blockSize() / layout.sectorSize();
            int last = (track + 1 - layout.reservedTracks()) * layout.sectorsPerTrack() - 1;
            track = layout.trackOf(last / perBlock * perBlock + perBlock - 1);
        }
        return layout.rawOffset(Math.min(track + 1, layout.tracks()), 0);
    }

    @Override
    public void format(Layout layout, List<Sector> sectors) throws IOException {
        if (layout.offset() > 0 && store.length() > 0) {
            // A header or other partitions share the image, and must outlive the formatting.
            write(layout, sectors);
            return;
        }
        store.replace(empty -> {
            if (layout.medium() == Layout.Medium.HARD) {
                empty.extend(layout.rawSize());
            } else {
                empty.write(0, Sector.blank(Math.toIntExact(layout.rawSize())));
            }
            new RawImage(empty).write(layout, sectors);
        });
    }

    @Override
    public Container over(ByteStore copy) throws IOException {
        return new RawImage(copy);
    }
}
