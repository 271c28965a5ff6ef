package turbodos.media.detect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static turbodos.media.TestDisks.layout;
import static turbodos.media.TestDisks.mount;
import static turbodos.media.TestDisks.noise;
import static turbodos.media.TestDisks.over;
import static turbodos.media.TestDisks.prose;
import static turbodos.media.TestDisks.unlabelled;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import turbodos.media.AmbiguousFormat;
import turbodos.media.Container;
import turbodos.media.Disk;
import turbodos.media.Layout;
import turbodos.media.Layouts;
import turbodos.media.MemoryStore;
import turbodos.media.container.Containers;
import turbodos.media.container.TestImages;
import turbodos.media.cpm.DirEntry;

class DetectorTest {
    private static Trial detect(byte[] image, Layouts layouts) throws IOException {
        return Detector.choose("x", Containers.open(MemoryStore.of(image)), layouts.all(), Detector.Hint.NONE);
    }

    private static Trial detect(byte[] image) throws IOException {
        return detect(image, Layouts.builtIn());
    }

    private static Layouts withSkew(int skew) {
        return Layouts.builtIn()
                .with(
                        "mine",
                        List.of(
                                "diskdef other",
                                "seclen 512",
                                "tracks 70",
                                "sectrk 10",
                                "blocksize 2048",
                                "maxdir 64",
                                "boottrk 2",
                                "skew " + skew,
                                "end"));
    }

    static Stream<String> rawLayouts() {
        return Layouts.builtIn().all().stream()
                .filter(layout -> layout.rawSize() < 9 << 20 && layout.offset() == 0)
                .map(Layout::name);
    }

    @ParameterizedTest
    @MethodSource("rawLayouts")
    void findsEachLayoutFromItsFilesOrItsLabel(String format) throws IOException {
        Trial trial = detect(TestImages.sample(layout(format)));
        assertThat(trial.layout().name()).isEqualTo(format);
        assertThat(trial.doubt()).isEmpty();
        assertThat(detect(Disk.blank("x", layout(format)).bytes()).layout().name())
                .isEqualTo(format);
    }

    @ParameterizedTest
    @CsvSource({"ibm-3740,9984,false", "ibm-3740,56576,true", "z80pack-hd,32768,false", "z80pack-hd,81920,true"})
    void anImageMayStopEarly(String format, int length, boolean files) throws IOException {
        Trial trial =
                detect(Arrays.copyOf(files ? TestImages.sample(layout(format)) : unlabelled(layout(format)), length));
        assertThat(trial.layout().name()).isEqualTo(format);
        assertThat(trial.doubt()).isEmpty();
        assertThat(trial.survey().damage()).isEmpty();
    }

    @Test
    void blankLookAlikesAreBothNamed() {
        assertThatThrownBy(() -> detect(unlabelled(layout("kpii"))))
                .isInstanceOfSatisfying(
                        AmbiguousFormat.class,
                        e -> assertThat(e.candidates())
                                .extracting(c -> c.layout().name())
                                .containsExactly("kpii", "morsddd"));
    }

    @Test
    void aParameterBlockOrAGeometryNoteSettlesABlankDisk() throws IOException {
        byte[] morrow = unlabelled(layout("morsddd"));
        System.arraycopy(HexFormat.of().parseHex("2800040f015e007f00"), 0, morrow, 0x89, 9);
        assertThat(detect(morrow).layout().name()).isEqualTo("morsddd");
        byte[] kaypro = ByteBuffer.allocate(204_928)
                .put(unlabelled(layout("kpii")))
                .put("5m512z10p1s40t".getBytes(UTF_8))
                .array();
        assertThat(detect(kaypro).layout().name()).isEqualTo("kpii");
    }

    @Test
    void textThatReadsOnTellsSkewsApart() throws IOException {
        Layouts layouts = withSkew(3);
        assertThat(detect(TestImages.sample(layouts.named("other")), layouts)
                        .layout()
                        .name())
                .isEqualTo("other");
        assertThat(detect(TestImages.sample(layout("nsfd")), layouts).layout().name())
                .isEqualTo("nsfd");
    }

    @Test
    void aKnownGeometryWithAnotherSkewIsOnlyAGuess() throws IOException {
        Layout other = layout("itc-8in-dsdd").withSkew(Layout.skewTable(16, 5));
        assertThat(detect(TestImages.sample(other)).doubt()).contains("another skew");
    }

    @Test
    void anImageLargerThanItsLayoutIsOnlyAGuess() throws IOException {
        assertThat(detect(Arrays.copyOf(TestImages.sample(layout("ibm-3740")), 300_000))
                        .doubt())
                .contains("larger");
    }

    @Test
    void aUsersDefinitionThatCountsCylindersReadsBothSides() throws IOException {
        List<String> common = List.of("seclen 256", "blocksize 2048", "maxdir 64");
        Layouts layouts = Layouts.builtIn()
                .with(
                        "mine",
                        Stream.of(
                                        List.of("diskdef real", "tracks 80", "sectrk 16", "heads 2", "boottrk 2"),
                                        common,
                                        List.of("diskdef wide", "tracks 40", "sectrk 32", "boottrk 1"),
                                        common)
                                .flatMap(List::stream)
                                .toList());
        MemoryStore store =
                MemoryStore.of(TestImages.wrap("imd", layouts.named("real"), TestImages.sample(layouts.named("real"))));
        assertThat(Containers.open(store).fit(layouts.named("wide"))).isEqualTo(Container.Fit.EXACT);
        TestImages.assertSample(mount(over(store, Containers.open(store), layouts.named("wide"))));
    }

    @Test
    void whatIsNotCpmIsRefusedWithWhatWasFound() {
        byte[] pascal = unlabelled(layout("ibm-3740"));
        System.arraycopy("\0\0\6\0\0\0\4WORK".getBytes(UTF_8), 0, pascal, 3328 + 16 * 128, 11);
        assertThatThrownBy(() -> detect(pascal)).hasMessageContaining("UCSD p-System");
        assertThatThrownBy(() -> detect(noise(1, 2002)))
                .hasMessageMatching(".*as ibm-3740.* 0 of \\d+ entries in use are sound.*");
        assertThatThrownBy(() -> detect(new byte[256_256])).hasMessageContaining("not a CP/M disk");
        assertThatThrownBy(() -> detect(prose(1, 900))).hasMessageContaining("text");
        byte[] emptyDirectory = noise(1, 2002);
        Arrays.fill(emptyDirectory, 6656, 9984, DirEntry.FREE);
        assertThatThrownBy(() -> detect(emptyDirectory)).hasMessageContaining("yet the disk holds data");
    }
}
