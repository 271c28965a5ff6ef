package turbodos.cli.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static turbodos.media.TestDisks.get;
import static turbodos.media.TestDisks.layout;
import static turbodos.media.TestDisks.mount;
import static turbodos.media.TestDisks.noise;
import static turbodos.media.TestDisks.put;
import static turbodos.media.TestDisks.unlabelled;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import turbodos.ManualPage;
import turbodos.kernel.volume.DiskVolume;
import turbodos.machine.disks.DiskLibrary;
import turbodos.media.Disk;
import turbodos.media.Layout;
import turbodos.media.Layouts;
import turbodos.media.container.TestImages;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileName;

class DiskCommandTest {
    @TempDir
    Path temp;

    private DiskCli cli;

    @BeforeEach
    void makeFiles() throws IOException {
        cli = new DiskCli(temp);
        Files.writeString(temp.resolve("note.txt"), "hello");
        Files.write(temp.resolve("SIG%2FM.LIB"), noise(1, 200));
    }

    static Stream<String> formats() {
        return Layouts.builtIn().all().stream().map(Layout::name);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void filesGoInAndComeOutInEveryFormat(String format) throws IOException {
        cli.ok("new /a.img --format " + format);
        cli.ok("put /a.img /note.txt");
        cli.ok("put /a.img /SIG%2FM.LIB --user 31");
        assertThat(cli.ok("ls --tsv /a.img")).isEqualTo("0\tNOTE.TXT\t128\t\n31\tSIG/M.LIB\t25600\t\n");
        cli.ok("get --all /a.img /out");
        assertThat(temp.resolve("out/0/NOTE.TXT")).hasContent("hello" + "\u001A".repeat(123));
        assertThat(temp.resolve("out/31/SIG%2FM.LIB")).hasBinaryContent(noise(1, 200));
        cli.ok("rm /a.img *:*.LIB");
        assertThat(cli.ok("check /a.img")).isEqualTo("a.img is clean (" + format + ").\n");
        assertThat(cli.ok("ls /a.img")).contains("1 file,");
    }

    @Test
    void aPutThatDoesNotFitLeavesTheOlderFile() throws IOException {
        cli.ok("new /a.img --format osb1sssd");
        cli.ok("put /a.img /note.txt");
        Files.write(temp.resolve("note.txt"), new byte[200_000]);
        assertThat(cli.run("put /a.img /note.txt")).isEqualTo(1);
        assertThat(cli.err).contains("does not fit");
        try (RandomAccessFile huge =
                new RandomAccessFile(temp.resolve("note.txt").toFile(), "rw")) {
            huge.setLength((128 << 20) + 1);
        }
        assertThat(cli.run("put /a.img /note.txt")).isEqualTo(1);
        assertThat(cli.err).contains("larger than 134 MB");
        assertThat(cli.ok("ls --tsv /a.img")).isEqualTo("0\tNOTE.TXT\t128\t\n");
    }

    @Test
    void convertingKeepsUsersAttributesHolesAndTheLabel() throws IOException {
        DiskVolume volume = mount(Disk.blank("x", layout("kpiv")));
        FileId file = new FileId(20, FileName.of("DB.DAT"));
        put(volume, file, noise(1, 3));
        volume.write(file, 9000, noise(2, 1));
        volume.setAttributes(file, Attribute.READ_ONLY.bit() | Attribute.ARCHIVED.bit());
        volume.setLabel("BOOKS");
        Files.write(temp.resolve("a.img"), volume.disk().bytes());
        cli.ok("convert /a.img /b.imd --format ibm-3740");
        cli.ok("convert /b.imd /c.ydsk");
        cli.ok("convert /c.ydsk /d.dsk --format cpcdata");
        assertThat(cli.ok("ls --tsv /d.dsk")).isEqualTo("20\tDB.DAT\t1152128\tRA\n");
        assertThat(cli.ok("info /d.dsk")).contains("extended CPC DSK", "BOOKS", "its label names this layout");
        cli.ok("get /d.dsk 20:db.dat --to /out");
        assertThat(temp.resolve("out/DB.DAT")).hasBinaryContent(get(volume, file));
        assertThat(cli.run("rm /d.dsk 20:DB.DAT")).isEqualTo(1);
    }

    @Test
    void checkReportsCrossedLostAndOutOfRangeBlocksAndChangesNothing() throws IOException {
        byte[] image = TestImages.sample(layout("turbodos-8-sssd"));
        image[32 + 16] = image[16];
        image[32 + 17] = (byte) 250;
        Files.write(temp.resolve("a.img"), image);
        assertThat(cli.run("check /a.img")).isEqualTo(1);
        assertThat(cli.out).contains("block 2 is crossed", "block 250 of 0:LETTER.TXT is out of range");
        assertThat(cli.run("put /a.img /note.txt")).isEqualTo(2);
        assertThat(cli.run("get --all /a.img /out")).isEqualTo(1);
        assertThat(temp.resolve("out/0").toFile().list()).containsExactly("GAME.COM");
        assertThat(temp.resolve("a.img")).hasBinaryContent(image);

        byte[] blank = Disk.blank("x", layout("turbodos-8-sssd")).bytes();
        blank[32 + 2] = 1;
        Files.write(temp.resolve("b.img"), blank);
        assertThat(cli.run("check /b.img")).isEqualTo(1);
        assertThat(cli.out).contains("block 8 is lost");
    }

    @Test
    void lookAlikesAreNamedUntilOneIsConfirmed() throws IOException {
        Files.write(temp.resolve("a.img"), unlabelled(layout("kpii")));
        assertThat(cli.run("ls /a.img")).isEqualTo(2);
        assertThat(cli.err).contains("kpii and morsddd");
        cli.ok("info /a.img --format kpii --remember");
        assertThat(cli.ok("ls /a.img")).contains("kpii");
    }

    @Test
    void theUsersLayoutsAreListedAndDetected() throws IOException {
        Files.createDirectory(temp.resolve("home"));
        Files.writeString(
                temp.resolve("home/diskdefs"),
                "diskdef attic\r\nseclen 256\r\ntracks 35\r\nsectrk 16\r\nblocksize 1024\r\nmaxdir 64\r\nskew 3\r\nboottrk 3\r\nend\r\n");
        assertThat(cli.ok("formats")).contains("attic", "ibm-3740");
        Files.write(
                temp.resolve("a.img"),
                TestImages.sample(
                        new DiskLibrary(temp.resolve("home")).layouts().named("attic")));
        assertThat(cli.ok("ls /a.img")).contains("LETTER.TXT", "attic");
    }

    @ParameterizedTest
    @CsvSource({
        "ls /none.img,2,There is no file",
        "ls /note.txt,2,not a CP/M disk",
        "ls /home,2,is a folder",
        "new /a.img --format kpii,2,exists already",
        "new /b.img --format nope,2,no format named nope",
        "new /no/b.img --format kpii,2,no folder",
        "new /b.td0 --format kpii,2,not made",
        "new /b.imd --format turbodos-hd-1g,2,cannot hold",
        "get /a.img NONE,1,no file NONE",
        "put /a.img /none,2,not a file",
        "put /a.img /note.txt --user 32,2,0 to 31",
        "revert /a.img,2,nothing to revert",
        "ls /a.img --format turbodos-hd-8m,2,names another layout"
    })
    void mistakesGetOneSentence(String line, int status, String words) {
        cli.ok("new /a.img --format turbodos-8-dsdd");
        assertThat(cli.run(line)).isEqualTo(status);
        assertThat(cli.err).contains(words).hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"new", "ls", "get", "put", "rm", "info", "check", "convert", "revert", "formats"})
    void everyCommandHasHelpAndAVersion(String command) {
        assertThat(cli.ok(command + " --help")).contains("--home");
        assertThat(cli.ok(command + " --version")).matches("TurboDOS Workstation \\d.*\n");
    }

    @Test
    void aPatternThatGoesOnAfterItsStarRemovesNothing() {
        cli.ok("new /a.img --format ibm-3740");
        cli.ok("put /a.img /note.txt");
        assertThat(cli.run("rm /a.img *OLD.TXT")).isOne();
        assertThat(cli.err).contains("nothing may follow a *");
        assertThat(cli.ok("ls /a.img")).contains("NOTE.TXT");
    }

    @Test
    void theManualsDefinitionMakesADisk() throws IOException {
        Files.writeString(
                Files.createDirectory(temp.resolve("home")).resolve("diskdefs"),
                new ManualPage("disks.md").indented("Your own layouts").get(0));
        cli.ok("new /a.img --format attic");
        cli.ok("put /a.img /note.txt");
        assertThat(cli.ok("check /a.img")).contains("clean (attic)");
    }
}
