package turbodos.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutsTest {
    @ParameterizedTest
    @CsvSource({
        "ibm-3740,243,0,256256",
        "mds-dd,243,1,512512",
        "z80pack-hd,2040,0,4177920",
        "altair-8in,150,0,315392",
        "micah-8in-ssdd,254,0,625920",
        "itc-8in-dsdd,608,0,1256704",
        "kpii,195,0,204800",
        "kpiv,197,1,409600",
        "osb1sssd,46,1,102400",
        "morsddd,95,1,204800",
        "mordsdd,195,1,409600",
        "epsqx10,190,1,405504",
        "nsfd,170,1,358400",
        "cpcsys,171,0,184320",
        "cpcdata,180,0,184320",
        "turbodos-hd-1g,65536,7,1073741824"
    })
    void builtInLayoutsHaveTheirKnownSizes(String name, int blocks, int extentMask, long rawSize) {
        Layout layout = TestDisks.layout(name);
        assertThat(List.of(layout.blocks(), layout.parameters().extentMask(), layout.rawSize()))
                .containsExactly(blocks, extentMask, rawSize);
    }

    @Test
    void skewTakesTheNextFreeSector() {
        assertThat(TestDisks.layout("ibm-3740").skew())
                .startsWith(0, 6, 12, 18, 24, 4, 10, 16, 22, 2, 8, 14, 20, 1, 7)
                .hasSize(26);
        assertThat(Layout.skewTable(4, 0)).containsExactly(0, 1, 2, 3);
    }

    @Test
    void aFaultyDefinitionIsReportedAndSparesTheOthers() {
        Layouts layouts = Layouts.builtIn()
                .with(
                        "mine",
                        List.of(
                                "diskdef broken",
                                " seclen lots",
                                "end",
                                "diskdef kpii",
                                "end",
                                "diskdef good # mine",
                                "\tseclen\t128",
                                "tracks 40",
                                "sectrk 4",
                                "skewtab 0, 2,1,3",
                                "blocksize 1024",
                                "maxdir 32",
                                "boottrk 0",
                                "offset 2trk",
                                "os 2.2"));
        assertThat(layouts.problems()).hasSize(2);
        assertThat(layouts.find("good").orElseThrow().rawOffset(0, 0)).isEqualTo(1024);
        assertThatThrownBy(() -> layouts.named("broken"))
                .hasMessageContaining("line 1 of mine")
                .hasMessageContaining("seclen needs a number");
        assertThat(Layouts.builtIn().problems()).isEmpty();
    }

    @Test
    void absurdNumbersAreOnlyEverReported() {
        Random random = new Random(7);
        String[] keys =
                "seclen tracks sectrk blocksize maxdir boottrk skew skewtab dirblks logicalextents offset bootsec heads blocks lead"
                        .split(" ");
        String[] values = {"0", "-1", "1", "3", "65536", "2147483647", "", "x", "1,1,1"};
        for (int round = 0; round < 400; round++) {
            List<String> lines = new ArrayList<>(List.of(
                    "diskdef odd", "seclen 128", "tracks 77", "sectrk 26", "blocksize 1024", "maxdir 64", "boottrk 2"));
            for (int i = 0; i < 2; i++) {
                lines.add(keys[random.nextInt(keys.length)] + " " + values[random.nextInt(values.length)]);
            }
            Layouts layouts = Layouts.builtIn().with("mine", lines);
            assertThat(layouts.find("odd").isPresent())
                    .isEqualTo(layouts.problems().isEmpty());
        }
    }

    @Test
    void theManualListsEveryLayout() throws IOException {
        String manual = Files.readString(Path.of("docs/disks.md"));
        Layouts.builtIn().all().forEach(layout -> assertThat(manual).contains("| `" + layout.name() + "` |"));
    }
}
