package turbodos.media.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import turbodos.media.ByteStore;
import turbodos.media.Container;
import turbodos.media.Layout;
import turbodos.media.MediaException;
import turbodos.media.RawImage;
import turbodos.media.Sector;
import turbodos.media.cpm.DirEntry;
import turbodos.media.cpm.DiskParameters;

/** YAZE's image: a header that holds CP/M's parameter block, and then the records in order. */
final class YazeImage extends RawImage {
    private static final String NAME = "YAZE";
    private static final int HEADER = 128;
    private static final int PARAMETERS = 32;
    private static final int RECORD = DiskParameters.RECORD;

    private final Layout stated;

    YazeImage(ByteStore store) throws IOException {
        super(store);
        Cursor in = new Cursor(NAME, store.read(0, HEADER));
        int version = in.seek(HEADER).seek(16).u8();
        if (version > 1) {
            throw new MediaException("This YAZE image has version " + version
                    + ", and only 0 and 1 are known; copy its files out with YAZE.");
        }
        int perTrack = in.seek(PARAMETERS).u16();
        int shift = Math.min(in.u8(), 8);
        in.u8();
        int mask = in.u8();
        int blocks = in.u16() + 1;
        int entries = in.u16() + 1;
        int reservedBlocks = Integer.bitCount(in.u16());
        in.u16();
        int size = RECORD << shift;
        try {
            stated = layout(
                    new DiskParameters(
                            size,
                            blocks,
                            entries,
                            Math.max(reservedBlocks, (entries * DirEntry.SIZE + size - 1) / size),
                            mask),
                    perTrack,
                    in.u16());
        } catch (IllegalArgumentException e) {
            throw in.damaged("its header breaks the rule that " + e.getMessage());
        }
    }

    static Layout layout(DiskParameters shape, int perTrack, int reserved) {
        List<Integer> order = Layout.skewTable(perTrack, 0);
        int tracks = reserved + (shape.blocks() * shape.recordsPerBlock() + perTrack - 1) / perTrack;
        return new Layout(
                "yaze",
                "YAZE-AG, from the image's header",
                Layout.Medium.HARD,
                1,
                Layout.SideOrder.ALT,
                tracks,
                perTrack,
                RECORD,
                reserved,
                Layout.Ids.USUAL,
                order,
                Layout.Lead.NONE,
                HEADER,
                "yaze",
                shape);
    }

    static byte[] header(Layout layout) throws MediaException {
        DiskParameters shape = layout.parameters();
        if (shape.directoryBlocks() > 16) {
            throw ImageKind.cannotHold(NAME, layout);
        }
        ByteBuffer out =
                ByteBuffer.allocate(HEADER).order(ByteOrder.LITTLE_ENDIAN).put("<CPM_Disk>".getBytes(UTF_8));
        out.position(PARAMETERS)
                .putShort((short) layout.sectorsPerTrack())
                .put((byte) ImageKind.sizeCode(shape.blockSize()))
                .put((byte) (shape.recordsPerBlock() - 1))
                .put((byte) shape.extentMask());
        out.putShort((short) (shape.blocks() - 1))
                .putShort((short) (shape.entries() - 1))
                .putShort(Short.reverseBytes((short) (0xFFFF0000 >> shape.directoryBlocks())));
        return out.putShort((short) 0).putShort((short) layout.reservedTracks()).array();
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Optional<Layout> statedLayout() {
        return Optional.of(stated);
    }

    @Override
    public void format(Layout layout, List<Sector> sectors) throws IOException {
        if (layout.fingerprint() != stated.fingerprint()) {
            throw new MediaException("A YAZE image keeps the layout in its header; make a new disk instead.");
        }
        super.format(layout, sectors);
    }

    @Override
    public Container over(ByteStore copy) throws IOException {
        return new YazeImage(copy);
    }
}
