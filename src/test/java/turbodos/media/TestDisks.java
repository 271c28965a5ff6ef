package turbodos.media;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import turbodos.kernel.buffers.BufferCache;
import turbodos.kernel.volume.DiskVolume;
import turbodos.kernel.volume.Volume;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileName;

/** Disks and contents that the storage tests share. */
public final class TestDisks {
    private TestDisks() {}

    public static Layout layout(String name) {
        return Layouts.builtIn().find(name).orElseThrow();
    }

    public static FileId id(String name) {
        return new FileId(0, FileName.of(name));
    }

    public static BufferCache cache(int buffers) {
        return new BufferCache(buffers, 128, fault -> {
            throw fault;
        });
    }

    public static DiskVolume mount(Disk disk) {
        return new DiskVolume(1, disk, cache(16));
    }

    /** A writable raw disk over any store. */
    public static Disk over(ByteStore store, Layout layout) {
        return over(store, new RawImage(store), layout);
    }

    public static Disk over(ByteStore store, Container container, Layout layout) {
        return new Disk(new Disk.Origin("test", null, "test", null, "", false), store, container, layout);
    }

    /** A raw image as another system would format it: no label, no map. */
    public static byte[] unlabelled(Layout layout) {
        return Sector.blank((int) layout.rawSize());
    }

    public static byte[] noise(long seed, int records) {
        byte[] bytes = new byte[records * 128];
        new Random(seed).nextBytes(bytes);
        return bytes;
    }

    /** Lines of words, as in a program's source or a letter. */
    public static byte[] prose(long seed, int records) {
        String[] words =
                "the buffer holds one sector of a disk and goes back when it is least recently used by any program"
                        .split(" ");
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder();
        while (text.length() < records * 128) {
            text.append(words[random.nextInt(words.length)]).append(random.nextInt(10) == 0 ? "\r\n" : " ");
        }
        return Arrays.copyOf(text.toString().getBytes(UTF_8), records * 128);
    }

    public static void put(Volume volume, FileId id, byte[] content) {
        assertThat(volume.create(id, 0)).isTrue();
        for (int r = 0; r < content.length / 128; r++) {
            assertThat(volume.write(id, r, Arrays.copyOfRange(content, r * 128, r * 128 + 128)))
                    .isEqualTo(Volume.Write.OK);
        }
    }

    /** A file read record by record; a hole reads as zeros. */
    public static byte[] get(Volume volume, FileId id) {
        int records = volume.find(id).orElseThrow().records();
        ByteBuffer content = ByteBuffer.allocate(records * 128);
        for (int r = 0; r < records; r++) {
            byte[] record = new byte[128];
            volume.read(id, r, record);
            content.put(record);
        }
        return content.array();
    }
}
