package turbodos.ui.drivebay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import turbodos.machine.ManualTime;
import turbodos.machine.Workstation;
import turbodos.machine.starter.Starter;
import turbodos.media.Layout;
import turbodos.media.Layouts;
import turbodos.media.Sector;

class ArrivalsTest extends BayRig {
    private static final byte[] NOTE = "note".getBytes(ISO_8859_1);

    @Test
    void anAmbiguousFormatIsAskedForOnceAndRemembered() throws Exception {
        Path blank = Files.write(folder.resolve("blank.img"), Sector.blank(409_600));
        dropOn("#drive-B", blank);
        pressButton("kpiv");
        assertThat(diskIn('B')).isEqualTo("tour.img");
        pressButton("Use this format");
        awaitDisk('B', "blank.img");
        restart();
        awaitDisk('B', "blank.img");
        key("#drive-B", KeyCode.Y);
        awaitWords("kpiv, since");
        pressButton("Use mordsdd");
        await(() -> workstation
                .drives()
                .views()
                .get(1)
                .contents()
                .filter(disk -> disk.info().format().equals("mordsdd"))
                .isPresent());
        assertThat(Files.readAllBytes(blank)).isEqualTo(Sector.blank(409_600));
    }

    @Test
    void anArchiveGoesInProtectedAndItsCopyCanBeWritten() throws Exception {
        Path packed = folder.resolve("old.img.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            Files.copy(image("old.img", Map.of("OLD.TXT", NOTE)), out);
        }
        dropOn("#drive-B", packed);
        awaitDisk('B', "old.img.gz");
        key("#drive-B", KeyCode.Y);
        awaitWords("Make a writable copy");
        DriveBayPane pane = pane();
        interact(() -> pane.actions.writableCopy(1, packed, folder.resolve("copy.img")));
        awaitDisk('B', "copy.img");
        enter("RENAME B:OLD.TXT B:NEW.TXT");
        key("#drive-B", KeyCode.E);
        awaitDisk('B', "");
        assertThat(inImage(folder.resolve("copy.img"))).isEqualTo(Map.of("0:NEW.TXT", "note"));
    }

    @Test
    void aWrittenDiskRevertsToHowItCame() throws Exception {
        Path image = image("theirs.img", Map.of("OLD.TXT", NOTE));
        byte[] before = Files.readAllBytes(image);
        dropOn("#drive-B", image);
        awaitDisk('B', "theirs.img");
        enter("COPY READ.ME B:");
        workstation.drives().flush(1);
        assertThat(inImage(image)).containsKey("0:READ.ME");
        choose("#drive-B", "Revert");
        pressButton("Revert");
        awaitNotice("is as it came");
        assertThat(Files.readAllBytes(image)).isEqualTo(before);
    }

    @Test
    void aFileThatIsNoDiskIsRefusedOrCopied() throws Exception {
        Path text = Files.writeString(folder.resolve("notes.txt"), "note");
        dropOn("#drive-G", text);
        awaitNotice("is not a CP/M disk");
        dropOn("#drive-D", text);
        pressButton("Copy to D:");
        awaitNotice("NOTES.TXT");
        workstation.drives().flush(3);
        assertThat(inImage(work())).isEqualTo(Map.of("0:NOTES.TXT", "note"));
    }

    @Test
    void aProgramIsOfferedToBeRunAndWhatItDeletesComesBack() throws Exception {
        Path files = Files.createDirectory(folder.resolve("files"));
        Path precious = Files.writeString(files.resolve("Keep.txt"), "precious");
        dropOn(
                "#drive-B",
                Files.write(
                        files.resolve("a long name.com"),
                        program(" ld de,fcb\n ld c,19\n jp 5\nfcb: db 0,'KEEP    TXT'\n ds 24,0\n")));
        pressButton(Arrivals.RUN);
        awaitDisk('E', "files");
        await(() -> !Files.exists(precious));
        choose("#drive-E", "Get back");
        pressButton("Get back");
        awaitNotice("Keep.txt");
        assertThat(precious).hasContent("precious");
    }

    @Test
    void handedOverImagesGoInFreeDrivesOnce() throws Exception {
        List<Path> images = List.of(image("one.img", Map.of()), work(), image("two.img", Map.of()));
        DriveBayPane pane = pane();
        interact(() -> pane.insert(images));
        awaitDisk('F', "two.img");
        assertThat(List.of(diskIn('D'), diskIn('E'))).containsExactly("work.img", "one.img");
    }

    @Test
    void aNewDiskIsMadeAndNeverOverAnother() throws Exception {
        awaitDisk('B', "tour.img");
        key("#drive-B", KeyCode.N);
        answer("fresh.imd", "Make the disk");
        awaitDisk('B', "fresh.imd");
        enter("COPY READ.ME B:");
        key("#drive-B", KeyCode.N);
        answer("fresh.imd", "Make the disk");
        awaitNotice("exists already");
        workstation.drives().flush(1);
        assertThat(inImage(home().resolve("disks/fresh.imd"))).containsOnlyKeys("0:READ.ME");
    }

    @Test
    void restoringTheStartersBringsBackOnlyWhatIsMissing() throws Exception {
        workstation.files().delete(0, id("DIR.COM"));
        workstation.files().write(0, id("READ.ME"), NOTE);
        choose("#shelf .list-view", "Restore");
        awaitNotice("1 file put back");
        assertThat(inImage(workstation.drives().starters().path(Starter.SYSTEM)))
                .containsKey("0:DIR.COM")
                .containsEntry("0:READ.ME", "note");
    }

    @Test
    void aFormatThatDetectionMissesCanBeNamedAndGoesInProtected() throws Exception {
        byte[] noise = new byte[256_256];
        new Random(3).nextBytes(noise);
        Path image = Files.write(folder.resolve("noise.img"), noise);
        dropOn("#drive-G", image);
        pressButton(Arrivals.NAME_FORMAT);
        pressButton("Insert");
        awaitDisk('G', "noise.img");
        named("G: is write-protected");
        assertThat(Files.readAllBytes(image)).isEqualTo(noise);
    }

    @Test
    void aGuessedFormatIsProtectedUntilItIsConfirmed() throws Exception {
        Path image = folder.resolve("long.img");
        try (Workstation other = new Workstation(folder.resolve("other"), new ManualTime())) {
            other.drives().library().create(image, Layouts.builtIn().named("ibm-3740"));
            other.drives().insert(0, image, null, false);
            for (int i = 0; i < 12; i++) {
                other.files().write(0, id("FILE" + i), NOTE);
            }
        }
        byte[] bytes = Files.readAllBytes(image);
        // Without our label, as a disk from elsewhere is, and longer than its layout.
        Layout layout = Layouts.builtIn().named("ibm-3740");
        for (int sector = 0; sector < layout.directorySectors(); sector++) {
            int start = (int) layout.rawOffset(layout.trackOf(sector), layout.indexOf(sector));
            for (int at = start; at < start + 128; at += 32) {
                if (bytes[at] == (byte) 0xE5) {
                    Arrays.fill(bytes, at, at + 32, (byte) 0xE5);
                }
            }
        }
        Files.write(image, Arrays.copyOf(bytes, bytes.length + 4096));
        dropOn("#drive-B", image);
        awaitNotice("only a guess");
        awaitDisk('B', "long.img");
        assertThatThrownBy(() -> workstation.files().write(1, id("NEW"), NOTE)).hasMessageContaining("write-protected");
        key("#drive-B", KeyCode.Y);
        pressButton("Confirm this format");
        awaitNotice("from now on");
        workstation.files().write(1, id("NEW"), NOTE);
        assertThat(workstation.files().list(1)).hasSize(13);
    }

    @Test
    void aDamagedDiskSaysSoAndGivesUpWhatCanBeRead() throws Exception {
        Path whole = image("whole.img", new TreeMap<>(Map.of("FIRST.TXT", NOTE, "SECOND.DAT", new byte[100_000])));
        byte[] bytes = Arrays.copyOf(Files.readAllBytes(whole), 40_960);
        Path cut = Files.write(folder.resolve("cut.img"), bytes);
        dropOn("#drive-B", cut);
        awaitDisk('B', "cut.img");
        awaitWords("The disk is damaged");
        browse('B');
        select("FIRST.TXT");
        choose("#files", "Copy to", "D:");
        awaitNotice("FIRST.TXT to D:");
        select("SECOND.DAT");
        choose("#files", "Copy to", "D:");
        awaitNotice("SECOND.DAT was not copied");
        workstation.drives().flush(3);
        assertThat(inImage(work())).isEqualTo(Map.of("0:FIRST.TXT", "note"));
        assertThat(Files.readAllBytes(cut)).isEqualTo(bytes);
    }

    @Test
    void aRefusalDoesNotSpeakOfTheCommandLine() throws IOException {
        byte[] noise = new byte[123_456];
        new Random(1).nextBytes(noise);
        dropOn("#drive-E", Files.write(folder.resolve("noise.img"), noise));
        awaitWords("name its layout or add a diskdef");
    }
}
