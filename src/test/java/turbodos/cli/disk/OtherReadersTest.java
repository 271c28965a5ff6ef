package turbodos.cli.disk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static turbodos.media.TestDisks.get;
import static turbodos.media.TestDisks.id;
import static turbodos.media.TestDisks.layout;
import static turbodos.media.TestDisks.mount;
import static turbodos.media.TestDisks.noise;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import turbodos.media.Disk;
import turbodos.media.Layout;
import turbodos.media.Layouts;
import turbodos.media.container.TestImages;

/** Round trips with cpmtools and libdsk, skipped where those are not installed. */
class OtherReadersTest {
    @TempDir
    Path temp;

    private DiskCli cli;

    @BeforeEach
    void makeFile() throws IOException {
        cli = new DiskCli(temp);
        Files.write(temp.resolve("DATA.BIN"), noise(1, 333));
    }

    private void tool(String line) throws Exception {
        Process process;
        try {
            process = new ProcessBuilder(line.split(" "))
                    .directory(temp.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException absent) {
            process = Assumptions.abort(line.split(" ")[0] + " is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(line + ": " + output).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "ibm-3740,raw,raw",
        "z80pack-hd,raw,raw",
        "kpii,raw,raw",
        "nsfd,raw,raw",
        "morsddd,imd,imd",
        "cpcsys,dsk,dsk",
        "cpcdata,edsk,edsk"
    })
    void cpmtoolsReadsWhatWeWriteAndWeReadWhatItWrites(String format, String container, String driver)
            throws Exception {
        String disk =
                " -f " + format + " -T " + driver + "," + (format.startsWith("cpc") ? format : "pcw180") + " a.img";
        cli.ok("new /a.img --format " + format + " --container " + container);
        cli.ok("put /a.img /DATA.BIN");
        tool("cpmcp" + disk + " 0:data.bin theirs.bin");
        assertThat(temp.resolve("theirs.bin")).hasBinaryContent(noise(1, 333));
        tool("fsck.cpm -n" + disk);

        Files.write(temp.resolve("more.bin"), noise(2, 150));
        tool("cpmcp" + disk + " more.bin 3:more.bin");
        cli.ok("put /a.img /DATA.BIN --user 1");
        cli.ok("check /a.img");
        cli.ok("get --all /a.img /out");
        assertThat(temp.resolve("out/3/MORE.BIN")).hasBinaryContent(noise(2, 150));
    }

    @Test
    void cpmtoolsReadsOurOwnFormatGivenItsDefinition() throws Exception {
        Files.writeString(
                temp.resolve("diskdefs"),
                "diskdef t\nseclen 1024\ntracks 154\nsectrk 8\nblocksize 2048\nmaxdir 256\nboottrk 0\nos 2.2\nend\n");
        cli.ok("new /a.img --format turbodos-8-dsdd");
        cli.ok("put /a.img /DATA.BIN");
        tool("cpmcp -f t a.img 0:data.bin theirs.bin");
        assertThat(temp.resolve("theirs.bin")).hasBinaryContent(noise(1, 333));
    }

    @Test
    void anImageFromMkfsIsFilledAndReadBack() throws Exception {
        tool("mkfs.cpm -f ibm-3740 a.img");
        cli.ok("put /a.img /DATA.BIN");
        tool("cpmcp -f ibm-3740 a.img 0:data.bin theirs.bin");
        assertThat(temp.resolve("theirs.bin")).hasBinaryContent(noise(1, 333));
    }

    @Test
    void libdskReadsOurYazeImage() throws Exception {
        cli.ok("new /a.ydsk --format yaze");
        cli.ok("put /a.ydsk /DATA.BIN");
        tool("dsktrans -itype ydsk -otype raw a.ydsk flat.img");
        Layout flat = Layouts.builtIn()
                .with(
                        "test",
                        List.of(
                                "diskdef flat",
                                "seclen 128",
                                "tracks 64",
                                "sectrk 128",
                                "blocksize 2048",
                                "maxdir 1024",
                                "boottrk 0"))
                .named("flat");
        assertThat(get(
                        mount(Disk.inMemory("flat", Files.readAllBytes(temp.resolve("flat.img")), flat)),
                        id("DATA.BIN")))
                .isEqualTo(noise(1, 333));
    }

    @ParameterizedTest
    @ValueSource(strings = {"imd", "dsk", "edsk", "tele", "copyqm"})
    void weReadWhatLibdskWrites(String driver) throws Exception {
        Files.write(temp.resolve("a.img"), TestImages.sample(layout("cpcdata")));
        tool("dsktrans -itype raw -otype " + driver + " -format cpcdata a.img b.img");
        cli.ok("convert /b.img /c.img");
        assertThat(temp.resolve("c.img")).hasSameBinaryContentAs(temp.resolve("a.img"));
    }
}
