package turbodos.media;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A kind of image file, opened: it finds the sectors that a layout asks for. */
public interface Container {
    /** How a layout's geometry agrees with an image's, worst first. */
    enum Fit {
        NONE,
        /** The image has much more than the layout uses. */
        LONG,
        /** The image stops early. */
        SHORT,
        EXACT
    }

    /** What it is, such as {@code ImageDisk}. */
    String name();

    /** The geometry as found, for messages. */
    String geometry();

    Fit fit(Layout layout);

    /** The layout that the image itself states, if it does. */
    default Optional<Layout> statedLayout() {
        return Optional.empty();
    }

    default boolean writable() {
        return true;
    }

    /** Whether the file stops before a sector. In a raw image such a sector reads as blank. */
    default boolean endsBefore(Layout layout, int track, int index) {
        return false;
    }

    /** Reads a whole sector; one that is marked bad or is not there is an error. */
    byte[] read(Layout layout, int track, int index) throws IOException;

    /** Reads consecutive logical sectors, counted from block 0. */
    default byte[] readRun(Layout layout, int first, int count) throws IOException {
        ByteBuffer run = ByteBuffer.allocate(count * layout.sectorSize());
        for (int sector = first; sector < first + count; sector++) {
            run.put(read(layout, layout.trackOf(sector), layout.indexOf(sector)));
        }
        return run.array();
    }

    /** Writes sectors, all or none. */
    void write(Layout layout, List<Sector> sectors) throws IOException;

    /** Blanks the disk in a layout and writes some sectors, all in one step. Sectors that are marked bad stay so. */
    default void format(Layout layout, List<Sector> sectors) throws IOException {
        if (fit(layout) != Fit.EXACT) {
            throw new MediaException("This " + name() + " image (" + geometry() + ") cannot take the format "
                    + layout.name() + "; make a new disk instead.");
        }
        List<Sector> all = new ArrayList<>();
        for (int track = 0; track < layout.tracks(); track++) {
            for (int index = 0; index < layout.sectorsOn(track); index++) {
                if (accepts(layout, track, index)) {
                    all.add(new Sector(track, index, Sector.blank(layout.sectorSizeOn(track))));
                }
            }
        }
        all.addAll(sectors);
        write(layout, all);
    }

    /** Whether a sector can be written. */
    default boolean accepts(Layout layout, int track, int index) {
        return true;
    }

    /** The same kind of container over a copy of its bytes. */
    Container over(ByteStore copy) throws IOException;
}
