package turbodos.media.container;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import turbodos.media.ByteStore;
import turbodos.media.Container;
import turbodos.media.Layout;
import turbodos.media.MediaException;
import turbodos.media.Patch;
import turbodos.media.Sector;
import turbodos.media.container.Tracks.Recorded;
import turbodos.media.container.Tracks.Shape;

/** A container that records sector ids. Sectors are found by id, never by position. */
abstract class TrackImage implements Container {
    /** Drives can step a little past a format's last cylinder, and imaging programs often do. */
    private static final int SPARE_CYLINDERS = 4;

    final ByteStore store;
    private final String name;
    private final Map<Integer, Integer> firstIds = new HashMap<>();
    private Tracks tracks;
    private final Shape usual;
    private final int cylinders;
    private final int heads;

    TrackImage(String name, ByteStore store, Tracks tracks) throws MediaException {
        this.name = name;
        this.store = store;
        this.tracks = tracks.finished();
        usual = tracks.usual(0, 0).or(() -> tracks.usual(1, 0)).orElseThrow();
        cylinders = tracks.cylinders(0, usual.size());
        heads = tracks.cylinders(1, usual.size()) > cylinders / 2 ? 2 : 1;
    }

    /** Takes up the sectors' new places after the file was rewritten. */
    final void moved(Tracks now) throws MediaException {
        tracks = now.finished();
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String geometry() {
        return cylinders + " cylinders, " + (heads == 1 ? "1 side, " : "2 sides, ") + usual.sectors() + " sectors of "
                + usual.size() + " bytes from id " + usual.firstId();
    }

    @Override
    public final Fit fit(Layout layout) {
        boolean shaped = layout.sectorSize() == usual.size()
                && (layout.sectorsPerTrack() == usual.sectors() || spansSides(layout));
        if (layout.offset() > 0) {
            return Fit.NONE;
        }
        if (!shaped || (layout.ids().known() && layout.firstSectorId() != usual.firstId())) {
            return hasDirectoryTrack(layout) ? Fit.LONG : Fit.NONE;
        }
        int sides = spansSides(layout) || alternates(layout) ? 2 : layout.sides();
        int wanted = alternates(layout) ? (layout.tracks() + 1) / 2 : layout.cylinders();
        if (sides > heads) {
            return Fit.NONE;
        }
        if (sides < heads || cylinders > wanted + SPARE_CYLINDERS) {
            return Fit.LONG;
        }
        return cylinders < wanted ? Fit.SHORT : Fit.EXACT;
    }

    /** Protected games keep an ordinary directory track among tracks of their own. */
    private boolean hasDirectoryTrack(Layout layout) {
        int track = layout.reservedTracks();
        Map<Integer, Recorded> found = tracks.track(layout.cylinderOf(track), layout.sideOf(track));
        Recorded first = found.get(layout.idOf(track, 0));
        return layout.ids().known()
                && first != null
                && first.size == layout.sectorSize()
                && found.size() == layout.sectorsPerTrack()
                && found.containsKey(layout.idOf(track, found.size() - 1));
    }

    /** cpmtools' definitions seldom give the sides: some count a whole cylinder as one track. */
    private boolean spansSides(Layout layout) {
        return layout.sides() == 1
                && heads == 2
                && !layout.ids().known()
                && layout.sectorsPerTrack() == 2 * usual.sectors();
    }

    /** Others count more tracks than one side has. */
    private boolean alternates(Layout layout) {
        return layout.sides() == 1
                && heads == 2
                && !layout.ids().known()
                && layout.tracks() > cylinders + SPARE_CYLINDERS
                && !spansSides(layout);
    }

    final @Nullable Recorded find(Layout layout, int track, int index) {
        int size = layout.sectorSizeOn(track);
        int cylinder = alternates(layout) ? track / 2 : layout.cylinderOf(track);
        int side = alternates(layout) ? track % 2 : layout.sideOf(track);
        int head = spansSides(layout) ? index / usual.sectors() : side;
        Map<Integer, Recorded> found = tracks.track(cylinder, head);
        int first = layout.idOf(track, 0);
        if (!layout.ids().known() || !found.containsKey(first)) {
            first = firstIds.computeIfAbsent(
                    size + head,
                    key -> tracks.usual(head, size).map(Shape::firstId).orElse(0));
        }
        Recorded sector = found.get(first + (spansSides(layout) ? index % usual.sectors() : index));
        return sector != null && sector.size == size ? sector : null;
    }

    final Recorded good(Layout layout, int track, int index) throws MediaException {
        Recorded sector = find(layout, track, index);
        if (sector == null || sector.bad) {
            throw new MediaException(
                    (sector == null ? "The image has no such sector" : "The image marks this sector as bad")
                            + "; only another reading of the disk can supply it.");
        }
        return sector;
    }

    @Override
    public final byte[] read(Layout layout, int track, int index) throws IOException {
        Recorded sector = good(layout, track, index);
        if (sector.position < 0) {
            return sector.decoded.clone();
        }
        byte[] data = new byte[sector.size];
        store.read(sector.position, data, 0, data.length);
        return data;
    }

    @Override
    public final boolean accepts(Layout layout, int track, int index) {
        Recorded sector = find(layout, track, index);
        return sector != null && !sector.bad;
    }

    @Override
    public void write(Layout layout, List<Sector> sectors) throws IOException {
        if (!writable()) {
            throw new MediaException(name + " images cannot be written; make a writable copy.");
        }
        Patch patch = new Patch();
        for (Sector sector : sectors) {
            patch.put(good(layout, sector.track(), sector.index()).position, sector.data());
        }
        patch.applyTo(store);
    }

    @Override
    public final Container over(ByteStore copy) throws IOException {
        return Containers.open(copy);
    }
}
