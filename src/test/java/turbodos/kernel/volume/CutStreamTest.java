package turbodos.kernel.volume;

import static org.assertj.core.api.Assertions.assertThat;
import static turbodos.media.TestDisks.cache;
import static turbodos.media.TestDisks.id;
import static turbodos.media.TestDisks.layout;
import static turbodos.media.TestDisks.mount;
import static turbodos.media.TestDisks.noise;
import static turbodos.media.TestDisks.over;
import static turbodos.media.TestDisks.put;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import turbodos.machine.disks.DiskReport;
import turbodos.media.Container;
import turbodos.media.Disk;
import turbodos.media.Layout;
import turbodos.media.Layouts;
import turbodos.media.WatchedStore;
import turbodos.media.container.Containers;
import turbodos.media.container.TestImages;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileId;
import turbodos.media.detect.Detector;

/** Stops a workload after each host write, as a kill would, and checks the image that is left. */
class CutStreamTest {
    /** The files that were flushed, and that the step in progress does not touch. */
    private final Map<FileId, byte[]> safe = new HashMap<>();

    private Consumer<Volume> invariant = volume -> {};
    private int cuts;

    @ParameterizedTest
    @CsvSource({
        "raw,ibm-3740,2",
        "raw,ibm-3740,40",
        "raw,turbodos-8-sssd,2",
        "raw,turbodos-8-sssd,9",
        "imd,kpii,3",
        "edsk,cpcdata,5",
        "altair,altair-8in,30",
        "yaze,yaze,4"
    })
    void everyCutLeavesACleanImageWithEveryFlushedFileWhole(String kind, String format, int buffers)
            throws IOException {
        Layout layout = layout(format);
        WatchedStore store = new WatchedStore(
                TestImages.wrap(kind, layout, Disk.blank("x", layout).bytes()));
        store.afterWrite = () -> check(store, layout);
        DiskVolume volume = new DiskVolume(0, over(store, Containers.open(store), layout), cache(buffers));
        Random random = new Random(buffers);
        // Empty files spread the others' entries over several sectors.
        for (int i = 0; i < 14; i++) {
            volume.create(id("PAD" + i), 0);
        }
        for (int step = 0; step < 10; step++) {
            FileId target = id("F" + random.nextInt(3));
            byte[] content = noise(step, step % 3 == 0 ? 135 : 1 + random.nextInt(20));
            volume.delete(id("PAD" + step));
            put(volume, id("TEMP"), content);
            volume.flush();
            byte[] old = safe.remove(target);
            invariant = cut -> {
                boolean renamed = cut.find(id("TEMP")).isEmpty();
                assertHolds(cut, renamed ? target : id("TEMP"), content);
                if (!renamed && old != null) {
                    assertHolds(cut, target, old);
                }
            };
            volume.rename(id("TEMP"), target);
            invariant = cut -> assertThat(cut.load(target, 999)).startsWith(Arrays.copyOf(content, 128));
            int keep = step % 2 == 0 ? content.length / 128 : 1;
            volume.truncate(target, keep);
            safe.put(target, Arrays.copyOf(content, keep * 128));
            volume.setAttributes(target, Attribute.GLOBAL.bit());
        }
        assertThat(cuts).isGreaterThan(100);
    }

    private static void assertHolds(Volume volume, FileId id, byte[] content) {
        assertThat(Arrays.mismatch(volume.load(id, 999), content)).as("%s", id).isEqualTo(-1);
    }

    private void check(WatchedStore store, Layout layout) {
        cuts++;
        try {
            Container container = Containers.open(store);
            assertThat(Detector.choose("cut", container, Layouts.builtIn().all(), Detector.Hint.NONE)
                            .layout()
                            .name())
                    .isEqualTo(layout.name());
            Disk disk = over(store, container, layout);
            assertThat(DiskReport.of(disk).faults()).isEmpty();
            DiskVolume volume = mount(disk);
            safe.forEach((id, content) -> assertHolds(volume, id, content));
            invariant.accept(volume);
            // Data comes before its entry, so even an unfinished file holds only what was written to it.
            byte[] unfinished = volume.load(id("TEMP"), 999);
            assertThat(IntStream.range(0, 10)
                            .anyMatch(step -> Arrays.equals(unfinished, noise(step, unfinished.length / 128))))
                    .isTrue();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}
