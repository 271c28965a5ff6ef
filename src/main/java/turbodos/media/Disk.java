package turbodos.media;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import turbodos.media.cpm.Directory;
import turbodos.media.cpm.DiskLabel;

/** An opened image with its layout. */
public final class Disk implements AutoCloseable {
    /**
     * Where a disk came from.
     *
     * @param protection why it cannot be written; null if it can
     * @param guessed whether the layout is only a guess
     */
    public record Origin(
            String name,
            @Nullable Path path,
            String identity,
            @Nullable String protection,
            String explanation,
            boolean guessed) {}

    private final Origin origin;
    private final ByteStore store;
    private final Container container;
    private final Set<Long> lost = new HashSet<>();
    private Layout layout;
    private String explanation;

    public Disk(Origin origin, ByteStore store, Container container, Layout layout) {
        this.origin = origin;
        this.store = store;
        this.container = container;
        this.layout = layout;
        this.explanation = origin.explanation();
    }

    /** A writable disk over a copy of a raw image. */
    public static Disk inMemory(String name, byte[] rawImage, Layout layout) {
        MemoryStore store = MemoryStore.of(rawImage);
        return new Disk(
                new Origin(name, null, "memory:" + name, null, "raw image in memory; " + layout.name(), false),
                store,
                new RawImage(store),
                layout);
    }

    /** A freshly formatted disk in memory. */
    public static Disk blank(String name, Layout layout) {
        Disk disk = inMemory(name, new byte[0], layout);
        try {
            disk.format(layout);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return disk;
    }

    /** The sectors of an empty directory with our label and map. */
    public static List<Sector> emptyDirectory(Layout layout) {
        int size = layout.sectorSize();
        Directory directory = new Directory(layout.parameters(), Sector.blank(layout.directorySectors() * size));
        DiskLabel.fresh(0, "", layout.fingerprint()).entries(directory).forEach(directory::put);
        List<Sector> sectors = new ArrayList<>();
        for (int i = 0; i < layout.directorySectors(); i++) {
            sectors.add(Sector.logical(layout, i, directory.copy(i * size, size)));
        }
        return sectors;
    }

    public Layout layout() {
        return layout;
    }

    /** A short name to show. */
    public String name() {
        return origin.name();
    }

    public Optional<Path> path() {
        return Optional.ofNullable(origin.path());
    }

    /** Equal when the same image is mounted again. */
    public String identity() {
        return origin.identity();
    }

    /** Why it cannot be written. */
    public Optional<String> protection() {
        return Optional.ofNullable(origin.protection());
    }

    /** Whether the layout is only a guess, which the user may confirm. */
    public boolean guessed() {
        return origin.guessed();
    }

    /** The container, and why this layout. */
    public String explanation() {
        return explanation;
    }

    /** The image as it stands. */
    public byte[] bytes() {
        try {
            return store.read(0, Math.toIntExact(store.length()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether another program has written to the image since it was opened. */
    public boolean overwritten() {
        return store.overwritten();
    }

    /** Reads the directory and judges it. From then on a sector that a file needs and the image lacks is a read error. */
    public Survey survey() {
        Survey survey = Survey.of(container, layout);
        lost.clear();
        for (int sector : survey.missing()) {
            lost.add(layout.rawOffset(layout.trackOf(sector), layout.indexOf(sector)));
        }
        return survey;
    }

    public byte[] read(int track, int index) throws IOException {
        requireSector(track, index);
        if (!lost.isEmpty() && lost.contains(layout.rawOffset(track, index))) {
            throw new MediaException("The image ends before this sector; find a complete copy of it.");
        }
        return container.read(layout, track, index);
    }

    /** Reads consecutive logical sectors, counted from block 0, in one transfer. */
    public byte[] readRun(int first, int count) throws IOException {
        requireSector(layout.trackOf(first + count - 1), 0);
        for (int sector = first; !lost.isEmpty() && sector < first + count; sector++) {
            read(layout.trackOf(sector), layout.indexOf(sector));
        }
        return container.readRun(layout, first, count);
    }

    /** Writes sectors in one host write. */
    public void write(List<Sector> sectors) throws IOException {
        requireWritable();
        for (Sector sector : sectors) {
            requireSector(sector.track(), sector.index());
        }
        container.write(layout, sectors);
    }

    /** Blanks the disk in a layout, with a label and a map. */
    public void format(Layout wanted) throws IOException {
        requireWritable();
        if (wanted.offset() != layout.offset() || (wanted.offset() > 0 && wanted.rawSize() != layout.rawSize())) {
            throw new MediaException("This image cannot take the format " + wanted.name()
                    + ", which lies elsewhere in its file; make a new disk instead.");
        }
        container.format(wanted, emptyDirectory(wanted));
        layout = wanted;
        lost.clear();
        explanation = container.name() + " image; formatted as " + wanted.name();
    }

    /** Fills an empty store with this image and some sectors that it has not received. */
    public void copyTo(ByteStore empty, List<Sector> unwritten) throws IOException {
        store.copyTo(empty);
        Container copy = container.over(empty);
        for (Sector sector : unwritten) {
            if (copy.accepts(layout, sector.track(), sector.index())) {
                copy.write(layout, List.of(sector));
            }
        }
    }

    private void requireWritable() throws MediaException {
        String protection = origin.protection();
        if (protection != null) {
            throw new MediaException(protection);
        }
    }

    private void requireSector(int track, int index) throws MediaException {
        if (!layout.hasSector(track, index)) {
            throw new MediaException("The disk has no such sector.");
        }
    }

    @Override
    public void close() throws IOException {
        store.close();
    }
}
