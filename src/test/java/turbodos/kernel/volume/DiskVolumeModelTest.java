package turbodos.kernel.volume;

import static org.assertj.core.api.Assertions.assertThat;
import static turbodos.media.TestDisks.cache;
import static turbodos.media.TestDisks.get;
import static turbodos.media.TestDisks.layout;
import static turbodos.media.TestDisks.mount;
import static turbodos.media.TestDisks.noise;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import turbodos.kernel.buffers.BufferCache;
import turbodos.media.Disk;
import turbodos.media.Layout;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileInfo;
import turbodos.media.cpm.FileName;

/** Random file operations against a model that is only maps, with the image checked and mounted again as it goes. */
class DiskVolumeModelTest {
    private static final class Model {
        final TreeMap<Integer, byte[]> records = new TreeMap<>();
        int attributes;
    }

    private final Map<FileId, Model> model = new HashMap<>();

    @ParameterizedTest
    @CsvSource({
        "ibm-3740,2",
        "ibm-3740,64",
        "turbodos-8-sssd,2",
        "turbodos-8-dsdd,2",
        "turbodos-8-dsdd,64",
        "kpiv,3",
        "micah-8in-ssdd,2",
        "turbodos-hd-8m,40"
    })
    void agreesWithTheModel(String format, int buffers) {
        Layout layout = layout(format);
        Random random = new Random(format.hashCode() + buffers);
        // Old data everywhere, which must never show through.
        Disk disk = Disk.inMemory("model", noise(1, (int) layout.rawSize() / 128), layout);
        BufferCache cache = cache(buffers);
        DiskVolume volume = new DiskVolume(0, disk, cache);
        volume.eraseDirectory();
        volume.setLabel("MODEL");
        for (int step = 1; step <= 1500; step++) {
            operate(volume, cache, random);
            if (step % 250 == 0) {
                compare(volume);
                volume.flush();
                DiskVolume again = mount(Disk.inMemory("again", disk.bytes(), layout));
                assertThat(again.damage()).isEmpty();
                assertThat(again.allocation()).isEqualTo(volume.allocation());
                assertThat(again.rebuildMap()).isEqualTo(new DiskVolume.MapChange(0, 0));
                assertThat(again.info()).isEqualTo(volume.info());
                compare(again);
            }
        }
        model.keySet().forEach(volume::delete);
        assertThat(volume.info().freeBytes()).isEqualTo(volume.info().capacity());
    }

    private static FileId any(Random random) {
        return new FileId(random.nextInt(2) * 31, FileName.of("F" + random.nextInt(6)));
    }

    private void operate(DiskVolume volume, BufferCache cache, Random random) {
        FileId id = any(random);
        Model file = model.get(id);
        if (file == null) {
            if (volume.create(id, 0)) {
                model.put(id, new Model());
            } else {
                assertThat(volume.info().freeEntries()).isZero();
            }
            return;
        }
        int length = volume.find(id).orElseThrow().records();
        switch (random.nextInt(16)) {
            case 0 -> {
                volume.delete(id);
                model.remove(id);
            }
            case 1 -> {
                FileId to = any(random);
                assertThat(volume.rename(id, to)).isTrue();
                model.put(to, model.remove(id));
            }
            case 2 -> {
                file.attributes = random.nextInt(1 << 11);
                volume.setAttributes(id, file.attributes);
            }
            case 3 -> {
                int keep = random.nextInt(length + 1);
                volume.truncate(id, keep);
                file.records.tailMap(keep).clear();
                assertThat(volume.find(id).orElseThrow().records()).isLessThanOrEqualTo(keep);
            }
            case 4 -> cache.resize(cache.count(), 1024);
            case 5, 6, 7, 8 -> write(volume, id, random.nextInt(length + 300), 1 + random.nextInt(3), random);
            default -> write(volume, id, length, random.nextInt(150), random);
        }
    }

    private void write(DiskVolume volume, FileId id, int first, int count, Random random) {
        for (int record = first; record < first + count; record++) {
            byte[] data = noise(random.nextLong(), 1);
            Volume.Write result = volume.write(id, record, data);
            if (result != Volume.Write.OK) {
                assertThat(
                                result == Volume.Write.DISK_FULL
                                        ? volume.info().freeBlocks()
                                        : volume.info().freeEntries())
                        .isZero();
                return;
            }
            model.get(id).records.put(record, data);
            model.get(id).attributes &= ~Attribute.ARCHIVED.bit();
        }
    }

    private void compare(DiskVolume volume) {
        assertThat(volume.list()).extracting(FileInfo::id).containsExactlyInAnyOrderElementsOf(model.keySet());
        model.forEach((id, file) -> {
            FileInfo info = volume.find(id).orElseThrow();
            assertThat(info.attributes()).isEqualTo(file.attributes);
            byte[] expected = new byte[info.records() * 128];
            file.records.forEach((record, data) -> System.arraycopy(data, 0, expected, record * 128, 128));
            byte[] loaded = volume.load(id, 400);
            assertThat(Arrays.mismatch(loaded, Arrays.copyOf(expected, loaded.length)))
                    .isEqualTo(-1);
            assertThat(loaded.length == 400 * 128 || !file.records.containsKey(loaded.length / 128))
                    .isTrue();
            assertThat(Arrays.mismatch(get(volume, id), expected)).isEqualTo(-1);
        });
    }
}
