package turbodos.media.container;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import turbodos.media.ByteStore;
import turbodos.media.Container;
import turbodos.media.Layout;
import turbodos.media.MediaException;
import turbodos.media.Patch;
import turbodos.media.Sector;
import turbodos.media.cpm.DiskParameters;

/**
 * The MITS 88-DCDD's image: 137-byte sectors that carry their track, a stop byte and a sum around 128 bytes of data.
 *
 * <p>From track 6 on the frame differs, and the sectors are spread by a factor of 17. Both are hidden here.
 */
final class AltairImage implements Container {
    private static final int FRAME = 137;
    private static final int SECTORS = 32;
    private static final int DATA = DiskParameters.RECORD;
    private static final int SYSTEM_TRACKS = 6;
    private static final int SPREAD = 17;
    private static final byte STOP = (byte) 0xFF;

    private final ByteStore store;
    private final long tracks;

    AltairImage(ByteStore store) {
        this.store = store;
        tracks = store.length() / (FRAME * SECTORS);
    }

    /** Whether most tracks begin with their own number. The boot tracks of some disks are framed in other ways. */
    static boolean isFramed(ByteStore store) throws IOException {
        long tracks = Math.min(store.length() / (FRAME * SECTORS), 77);
        int framed = 0;
        for (int track = 0; track < tracks; track++) {
            framed += store.read(place(track, 0), 1)[0] == (byte) (track | 0x80) ? 1 : 0;
        }
        return framed >= 3 && framed > tracks / 2;
    }

    @Override
    public String name() {
        return "Altair";
    }

    @Override
    public String geometry() {
        return tracks + " tracks, " + SECTORS + " sectors of " + FRAME + " bytes";
    }

    @Override
    public Fit fit(Layout layout) {
        if (!holds(layout) || tracks <= layout.reservedTracks()) {
            return Fit.NONE;
        }
        if (tracks == layout.tracks()) {
            return Fit.EXACT;
        }
        return tracks < layout.tracks() ? Fit.SHORT : Fit.LONG;
    }

    private static boolean holds(Layout layout) {
        return layout.sectorSize() == DATA
                && layout.sectorsPerTrack() == SECTORS
                && layout.lead().tracks() == 0
                && layout.offset() == 0;
    }

    private static long place(int track, int index) {
        return ((long) track * SECTORS + (track < SYSTEM_TRACKS ? index : index * SPREAD % SECTORS)) * FRAME;
    }

    private static int dataAt(int track) {
        return track < SYSTEM_TRACKS ? 3 : 7;
    }

    private static int sumAt(int track) {
        return track < SYSTEM_TRACKS ? 132 : 4;
    }

    private static byte sum(int track, byte[] frame) {
        int sum = track < SYSTEM_TRACKS ? 0 : frame[2] + frame[3] + frame[5] + frame[6];
        for (int i = 0; i < DATA; i++) {
            sum += frame[dataAt(track) + i];
        }
        return (byte) sum;
    }

    private byte[] frame(int track, int index) throws IOException {
        byte[] frame = store.read(place(track, index), FRAME);
        if (frame.length < FRAME) {
            throw new MediaException("The image ends before this sector; find a complete copy of it.");
        }
        return frame;
    }

    @Override
    public byte[] read(Layout layout, int track, int index) throws IOException {
        byte[] frame = frame(track, index);
        if (frame[sumAt(track)] != sum(track, frame)) {
            throw new MediaException("The sector fails its checksum; only another reading of the disk can supply it.");
        }
        return Arrays.copyOfRange(frame, dataAt(track), dataAt(track) + DATA);
    }

    @Override
    public boolean endsBefore(Layout layout, int track, int index) {
        return place(track, index) + FRAME > store.length();
    }

    @Override
    public boolean accepts(Layout layout, int track, int index) {
        return track < tracks;
    }

    @Override
    public void write(Layout layout, List<Sector> sectors) throws IOException {
        Patch patch = new Patch();
        for (Sector sector : sectors) {
            patch.put(place(sector.track(), sector.index()), fill(frame(sector.track(), sector.index()), sector));
        }
        patch.applyTo(store);
    }

    /** Puts data in a frame, whose spare bytes stay. */
    private static byte[] fill(byte[] frame, Sector sector) {
        int track = sector.track();
        frame[0] = (byte) (track | 0x80);
        if (track >= SYSTEM_TRACKS) {
            frame[1] = (byte) sector.index();
        }
        System.arraycopy(sector.data(), 0, frame, dataAt(track), DATA);
        frame[dataAt(track) + DATA] = STOP;
        frame[sumAt(track)] = sum(track, frame);
        return frame;
    }

    static byte[] make(Layout layout, SectorSource source) throws IOException {
        if (!holds(layout) || layout.tracks() > 255) {
            throw ImageKind.cannotHold("Altair", layout);
        }
        ByteBuffer out = ByteBuffer.allocate(layout.tracks() * SECTORS * FRAME);
        for (int track = 0; track < layout.tracks(); track++) {
            for (int index = 0; index < SECTORS; index++) {
                byte[] data = source.read(track, index);
                byte[] frame = new byte[FRAME];
                // On the system tracks the boot ROM reads this as the length to load, 0100H.
                frame[2] = 1;
                fill(frame, new Sector(track, index, data == null ? Sector.blank(DATA) : data));
                if (data == null) {
                    frame[sumAt(track)]++;
                }
                out.put((int) place(track, index), frame);
            }
        }
        return out.array();
    }

    @Override
    public Container over(ByteStore copy) {
        return new AltairImage(copy);
    }
}
