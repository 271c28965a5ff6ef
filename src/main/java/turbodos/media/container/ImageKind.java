package turbodos.media.container;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import turbodos.media.ByteStore;
import turbodos.media.Disk;
import turbodos.media.Layout;
import turbodos.media.MediaException;
import turbodos.media.Sector;
import turbodos.media.cpm.DiskParameters;

/** The containers that new images can be made in. */
public enum ImageKind {
    RAW,
    ALTAIR,
    YAZE,
    IMD,
    DSK,
    EDSK;

    private static final Set<String> READ_ONLY = Set.of("td0", "hfe", "cqm", "zip", "gz");
    private static final int SINGLE_DENSITY_EIGHT_INCH = 4096;
    private static final int SINGLE_DENSITY_FIVE_INCH = 2560;

    /** The container that a new file's extension asks for, or else the layout's usual one. */
    public static ImageKind forName(Path path, Layout layout) throws MediaException {
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        String extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
        if (READ_ONLY.contains(extension)) {
            throw new MediaException(
                    "A ." + extension + " file can be read but not made; end the name with .img or .imd.");
        }
        // Outside the CPC's world, .dsk is one more name for a raw image.
        return switch (extension) {
            case "imd" -> IMD;
            case "edsk" -> EDSK;
            case "ydsk" -> YAZE;
            default ->
                switch (layout.container()) {
                    case "altair" -> ALTAIR;
                    case "yaze" -> YAZE;
                    case "edsk" -> extension.equals("dsk") ? EDSK : RAW;
                    default -> RAW;
                };
        };
    }

    /** Whether it can mark a sector as bad. */
    public boolean marksBadSectors() {
        return this != RAW && this != YAZE;
    }

    /** The layout that an image of this kind will have when asked for one. YAZE has no skew, so it keeps only the shape. */
    public Layout adapt(Layout layout) throws MediaException {
        boolean yaze = layout.container().equals("yaze");
        if (this == YAZE) {
            return yaze ? layout : YazeImage.layout(layout.parameters(), DiskParameters.EXTENT, 0);
        }
        if (yaze) {
            throw new MediaException(
                    "The yaze format exists only in a YAZE image; name another" + MediaException.BY_OPTION + ".");
        }
        return layout;
    }

    /** Fills an empty store with a formatted disk that has a label and a map. A large raw one is sparse. */
    public void makeBlank(ByteStore empty, Layout layout) throws IOException {
        if (this == YAZE) {
            empty.write(0, YazeImage.header(layout));
            empty.extend(layout.rawSize());
        } else if (this != RAW) {
            make(empty, layout, (track, index) -> Sector.blank(layout.sectorSizeOn(track)));
        }
        Containers.open(empty).format(layout, Disk.emptyDirectory(layout));
    }

    /** Fills an empty store with a disk's sectors. */
    public void make(ByteStore empty, Layout layout, SectorSource source) throws IOException {
        switch (this) {
            case RAW -> makeRaw(empty, layout, source);
            case YAZE -> {
                empty.write(0, YazeImage.header(layout));
                makeRaw(empty, layout, source);
            }
            case ALTAIR -> empty.write(0, AltairImage.make(layout, source));
            case IMD -> empty.write(0, ImdImage.make(floppy(layout), source));
            case DSK, EDSK -> empty.write(0, DskImage.make(floppy(layout), source, this == EDSK));
        }
    }

    private Layout floppy(Layout layout) throws MediaException {
        int lastId = Math.max(layout.ids().front(), layout.ids().back())
                + Math.max(layout.sectorsOn(0), layout.sectorsPerTrack())
                - 1;
        if (layout.cylinders() > 255
                || lastId > 255
                || layout.sectorsPerTrack() > 255
                || layout.offset() > 0
                || layout.rawSize() > Cursor.LIMIT / 2) {
            throw cannotHold(name(), layout);
        }
        return layout;
    }

    private static void makeRaw(ByteStore empty, Layout layout, SectorSource source) throws IOException {
        for (int track = 0; track < layout.tracks(); track++) {
            for (int index = 0; index < layout.sectorsOn(track); index++) {
                byte[] data = source.read(track, index);
                if (data == null || !Arrays.equals(data, new byte[data.length])) {
                    empty.write(
                            layout.rawOffset(track, index),
                            data == null ? Sector.blank(layout.sectorSizeOn(track)) : data);
                }
            }
        }
        empty.extend(layout.rawSize());
    }

    static MediaException cannotHold(String kind, Layout layout) {
        return new MediaException(
                "The " + kind + " container cannot hold the format " + layout.name() + "; use a raw image.");
    }

    /** The tracks by cylinder and side. */
    static List<Integer> physicalOrder(Layout layout) {
        return IntStream.range(0, layout.tracks())
                .boxed()
                .sorted(Comparator.comparingInt(track -> layout.cylinderOf(track) * 2 + layout.sideOf(track)))
                .toList();
    }

    static int sizeCode(int size) {
        return Integer.numberOfTrailingZeros(size / DiskParameters.RECORD);
    }

    /** Whether a track holds more than FM can. */
    static boolean isDoubleDensity(Layout layout, int track) {
        return layout.sectorsOn(track) * layout.sectorSizeOn(track)
                > (layout.medium() == Layout.Medium.FIVE_INCH ? SINGLE_DENSITY_FIVE_INCH : SINGLE_DENSITY_EIGHT_INCH);
    }
}
