package turbodos.media.container;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static turbodos.media.TestDisks.get;
import static turbodos.media.TestDisks.id;
import static turbodos.media.TestDisks.layout;
import static turbodos.media.TestDisks.mount;
import static turbodos.media.TestDisks.noise;
import static turbodos.media.TestDisks.over;
import static turbodos.media.TestDisks.put;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import turbodos.kernel.buffers.DiskFault;
import turbodos.kernel.volume.DiskVolume;
import turbodos.machine.disks.DiskReport;
import turbodos.media.ByteStore;
import turbodos.media.Container;
import turbodos.media.Disk;
import turbodos.media.Layout;
import turbodos.media.Layouts;
import turbodos.media.MediaException;
import turbodos.media.MemoryStore;
import turbodos.media.WatchedStore;
import turbodos.media.detect.Detector;

class ContainersTest {
    private static final String CASES =
            "imd,kpiv;imd,epsqx10;imd,nsfd;dsk,cpcdata;edsk,cpcsys;edsk,itc-8in-dsdd;td0,mordsdd;td0-packed,mordsdd;cqm,kpii;hfe,osb1sssd;hfe,epsqx10;altair,altair-8in;yaze,yaze";

    static Stream<Arguments> images() {
        return Stream.of(CASES.split(";")).map(pair -> Arguments.of((Object[]) pair.split(",")));
    }

    private static Disk open(ByteStore store) throws IOException {
        Container container = Containers.open(store);
        return over(
                store,
                container,
                Detector.choose("test", container, Layouts.builtIn().all(), Detector.Hint.NONE)
                        .layout());
    }

    @ParameterizedTest
    @MethodSource("images")
    void isRecognisedAndReadWithoutBeingChanged(String kind, String format) throws IOException {
        byte[] image = TestImages.wrap(kind, layout(format), TestImages.sample(layout(format)));
        WatchedStore store = new WatchedStore(image);
        store.failWrites = true;
        Disk disk = open(store);
        assertThat(disk.layout().name()).isEqualTo(format);
        DiskVolume volume = mount(disk);
        TestImages.assertSample(volume);
        volume.flush();
        assertThat(volume.damage()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("images")
    @Timeout(120)
    void mutationsGiveOnlyOurOwnErrors(String kind, String format) throws IOException {
        byte[] image = TestImages.wrap(kind, layout(format), TestImages.sample(layout(format)));
        Random random = new Random((kind + format).hashCode());
        int refused = 0;
        for (int round = 0; round < 80; round++) {
            byte[] mutant = Arrays.copyOf(
                    image, round % 8 == 0 ? random.nextInt(1 + image.length / (1 + round * round)) : image.length);
            for (int i = random.nextInt(6); i >= 0 && mutant.length > 0; i--) {
                int reach = Math.min(mutant.length, new int[] {64, 600, 20_000, mutant.length}[round % 4]);
                mutant[random.nextInt(reach)] = (byte) (random.nextBoolean() ? random.nextInt() : -random.nextInt(2));
            }
            try {
                Disk disk = open(MemoryStore.of(mutant));
                DiskReport.of(disk);
                DiskVolume volume = mount(disk);
                volume.list().forEach(file -> volume.load(file.id(), 500));
            } catch (MediaException e) {
                assertThat(e.getMessage()).contains("; ");
                refused++;
            } catch (DiskFault fault) {
                assertThat(fault.kind()).isEqualTo(DiskFault.Kind.READ);
            }
        }
        // One wrong bit spoils all that follows it in a compressed stream.
        assertThat(refused).isBetween(1, kind.equals("td0-packed") ? 80 : 79);
    }

    @ParameterizedTest
    @CsvSource({
        "imd,kpiv",
        "dsk,cpcdata",
        "edsk,cpcsys",
        "td0,mordsdd",
        "td0-packed,mordsdd",
        "cqm,kpii",
        "hfe,osb1sssd"
    })
    void aTruncatedContainerIsRefused(String kind, String format) throws IOException {
        byte[] image = TestImages.wrap(kind, layout(format), TestImages.sample(layout(format)));
        assertThatThrownBy(() -> Containers.open(MemoryStore.of(Arrays.copyOf(image, image.length / 2 + 1))))
                .isInstanceOf(MediaException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void anImageDiskKeepsItsCommentOrderAndBadSectorsWhenWritten() throws IOException {
        Layout layout = layout("kpiv");
        WatchedStore store = new WatchedStore(TestImages.imd(layout, TestImages.sample(layout), 79));
        byte[] start = store.read(0, 73);
        DiskVolume volume = mount(open(store));
        put(volume, id("NEW.DAT"), noise(5, 200));
        volume.flush();

        assertThat(store.read(0, 73)).isEqualTo(start);
        DiskVolume again = mount(open(MemoryStore.of(store.content())));
        TestImages.assertSample(again);
        assertThat(get(again, id("NEW.DAT"))).isEqualTo(noise(5, 200));
        assertThatThrownBy(() -> again.raw().writeSector(79, 0, new byte[512]))
                .hasMessage("Write Error, Drive B, Track 79, Sector 10");
        again.format(layout);
        assertThatThrownBy(() -> again.raw().readSector(79, 0, new byte[512]))
                .hasMessage("Read Error, Drive B, Track 79, Sector 10");
        assertThatThrownBy(() -> again.format(layout("ibm-3740"))).isInstanceOf(MediaException.class);
    }

    @ParameterizedTest
    @CsvSource({"hfe,kpii,30000", "td0,kpii,9000", "altair,altair-8in,30000"})
    void aSectorThatFailsItsCheckIsAReadError(String kind, String format, int at) throws IOException {
        byte[] image = TestImages.wrap(kind, layout(format), TestImages.sample(layout(format)));
        int place = kind.equals("hfe") ? 3 * at / 512 * 512 + 9 : at;
        image[place] ^= 0x33;
        DiskVolume volume = mount(open(MemoryStore.of(image)));
        assertThatThrownBy(() -> TestImages.assertSample(volume))
                .isInstanceOf(DiskFault.class)
                .hasMessageStartingWith("Read Error");
    }

    @Test
    void sizesThatLieAreRefused() {
        ByteArrayOutputStream image = new ByteArrayOutputStream();
        image.writeBytes("IMD \u001A".getBytes(UTF_8));
        for (int cylinder = 0; cylinder < 255; cylinder++) {
            image.writeBytes(new byte[] {5, (byte) cylinder, 0, -1, 6});
            image.writeBytes(new byte[255]);
            for (int i = 0; i < 255; i++) {
                image.writeBytes(new byte[] {2, 0});
            }
        }
        assertThatThrownBy(() -> Containers.open(MemoryStore.of(image.toByteArray())))
                .hasMessageContaining("more sectors than any floppy");
    }
}
