package turbodos.media.detect;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import turbodos.media.Container;
import turbodos.media.Layout;
import turbodos.media.cpm.Directory;
import turbodos.media.cpm.FileInfo;

/**
 * Whether files read on from one sector into the next, which a wrong skew spoils though the directory looks sound.
 *
 * <p>Text and code repeat themselves. So the four bytes around a true seam turn up elsewhere about as often as four
 * from the middle of a sector do, and those around a false one far less often.
 *
 * @param seams how many were looked at
 * @param familiar the seams whose bytes turn up elsewhere
 * @param expected the middles of the same sectors that do
 */
public record Continuity(int seams, int familiar, int expected) {
    private static final int MOST_BYTES = 192 << 10;
    private static final int MOST_SEAMS = 600;
    private static final int TABLE_BITS = 21;
    private static final int ENOUGH = 12;

    public static Continuity of(Container container, Layout layout, Directory directory) {
        byte[] counts = new byte[1 << TABLE_BITS];
        List<int[]> probes = new ArrayList<>();
        int most = Math.min(MOST_SEAMS, MOST_BYTES / layout.sectorSize());
        for (FileInfo file : directory.list()) {
            byte[] before = null;
            for (int record = 0;
                    record + layout.recordsPerSector() <= file.records() && probes.size() < most;
                    record += layout.recordsPerSector()) {
                byte[] data = sector(container, layout, directory.locate(file.id(), record));
                if (data == null) {
                    break;
                }
                for (int at = 0; at + 4 <= data.length; at++) {
                    int slot = slot(gram(data, at));
                    if (counts[slot] < 2) {
                        counts[slot]++;
                    }
                }
                if (before != null) {
                    probes.add(new int[] {
                        gram(before, before.length - 4) << 16 | gram(data, 0) >>> 16, gram(data, data.length / 2)
                    });
                }
                before = data;
            }
        }
        int familiar = 0;
        int expected = 0;
        for (int[] probe : probes) {
            familiar += isVaried(probe[0]) && counts[slot(probe[0])] > 0 ? 1 : 0;
            expected += isVaried(probe[1]) && counts[slot(probe[1])] > 1 ? 1 : 0;
        }
        return new Continuity(probes.size(), familiar, expected);
    }

    private static byte @Nullable [] sector(Container container, Layout layout, int record) {
        if (record < 0
                || !layout.parameters().holdsData(record / layout.parameters().recordsPerBlock())) {
            return null;
        }
        int sector = record / layout.recordsPerSector();
        try {
            return container.read(layout, layout.trackOf(sector), layout.indexOf(sector));
        } catch (IOException unreadable) {
            return null;
        }
    }

    private static int gram(byte[] data, int at) {
        return data[at] << 24 | (data[at + 1] & 0xFF) << 16 | (data[at + 2] & 0xFF) << 8 | (data[at + 3] & 0xFF);
    }

    private static int slot(int gram) {
        return (gram * 0x9E3779B1) >>> (32 - TABLE_BITS);
    }

    /** Filler joins anything, so it proves nothing. */
    private static boolean isVaried(int gram) {
        return (gram >>> 24) != (gram >>> 16 & 0xFF) && (gram >>> 8 & 0xFF) != (gram & 0xFF);
    }

    /** Whether the files clearly do not read on. */
    boolean broken() {
        return expected >= 2 * ENOUGH && familiar * 2 < expected;
    }

    /** Whether the files read on clearly better than under another layout. */
    boolean beats(Continuity other) {
        double mine = (double) familiar / Math.max(1, seams);
        double theirs = (double) other.familiar / Math.max(1, other.seams);
        return familiar >= ENOUGH && other.seams >= ENOUGH && mine > 1.5 * theirs;
    }
}
