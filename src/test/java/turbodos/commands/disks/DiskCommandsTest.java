package turbodos.commands.disks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import turbodos.commands.CommandBench;
import turbodos.kernel.Puppet;
import turbodos.machine.BufferControl;
import turbodos.machine.Rig;
import turbodos.media.Disk;
import turbodos.media.TestDisks;

class DiskCommandsTest extends CommandBench {
    @Test
    void buffersShowsAndSets() {
        assertThat(ok("BUFFERS")).contains("16 buffers of 1024 bytes");
        assertThat(ok("BUFFERS N2\\BUFFERS S2048\\BUFFERS S1024 N32"))
                .contains("2 buffers of 1024", "2 buffers of 2048", "32 buffers of 1024");
        assertThat(fails("BUFFERS N200")).contains("Cannot have 200 buffers");
        assertThat(fails("BUFFERS S128\\BUFFERS")).contains("sector", "32 buffers of 1024");
    }

    @Test
    void changeHoldsOthersOffUntilReturn() {
        Rig.Running change = rig.start("CHANGE B:\\DIR B:")
                .shows("Change the disk in B, then press Return")
                .idle();
        assertThat(fails("CHANGE *")).contains("Drive B: is in use by");
        rig.blank('B', "ibm-3740");
        assertThat(change.type("\n").end().console()).contains("241K free");
        assertThat(ok("CHANGE AB\\CHANGE *", "", "")).contains("Change the disks in A B");
    }

    @ParameterizedTest
    @ValueSource(strings = {"CHANGE B:", "FORMAT B: ;2DT", "ERASEDIR B:", "BACKUP A: B:"})
    void aDriveInAnothersUseIsRefused(String command) {
        ok("FIFO B:F\\SET B:F ;+S", "R", "1");
        rig.start("RECEIVE B:F").waitsFor("FIFO");
        assertThat(fails(command, "Y")).containsPattern("in use by .*slave");
        assertThat(rig.names('B')).containsExactly("0:F");
    }

    @ParameterizedTest
    @ValueSource(strings = {"FORMAT C: ;2DT", "ERASEDIR C:", "BACKUP A: C:", "BACKUP C: B:", "VERIFY C:", "FIXMAP C:"})
    void aFolderIsRefused(String command) throws IOException {
        Path file = Files.writeString(insertFolder('C').resolve("keep.txt"), "kept");
        assertThat(fails(command, "Y")).contains("folder");
        assertThat(file).hasContent("kept");
    }

    @ParameterizedTest
    @ValueSource(strings = {"FORMAT B: ;2DT", "ERASEDIR B:", "BACKUP A: B:"})
    void nothingIsErasedWithoutAYesOrOnAProtectedDrive(String command) {
        rig.put("B:X", "kept");
        assertThat(ok(command, "", "N")).contains("erases every user's files on B:", "Nothing was changed");
        assertThat(fails("SET B: ;+R\\" + command, "Y")).contains("read-only");
        assertThat(rig.text("B:X")).isEqualTo("kept");
    }

    @ParameterizedTest
    @CsvSource({
        ";1ST,turbodos-8-sssd",
        ";1DT,turbodos-8-ssdd",
        ";2T,turbodos-8-dsdd",
        ";SC,ibm-3740",
        ";1DC,mds-dd",
        ";2DC,itc-8in-dsdd",
        "KPII,kpii"
    })
    void formatFollowsItsOptions(String options, String format) {
        rig.put("B:X", "lost");
        assertThat(ok("FORMAT B: " + options + "\\DRIVE B:\\COPY READ.ME B:", "Y"))
                .contains("formatted and verified", "Format           " + format);
        assertThat(rig.names('B')).containsExactly("0:READ.ME");
    }

    @Test
    void formatAsksWhatIsMissingAndRepeats() {
        assertThat(ok("FORMAT B: ;R", "T", "1", "D", "Y", "Y", "", "Y", "N")
                        .split("OK to format it as turbodos-8-ssdd", -1))
                .hasSize(3);
        rig.blank('C', "turbodos-hd-8m");
        assertThat(ok("FORMAT C:", "Y")).contains("as turbodos-hd-8m");
    }

    @Test
    void erasedirEmptiesEveryUserArea() {
        rig.put("B:X", "x");
        rig.put("9B:Y", "y");
        ok("SET B:X ;+R\\ERASEDIR B:", "Y");
        assertThat(rig.names('B')).isEmpty();
    }

    @Test
    void backupMakesAnEqualDiskAndRepeats() {
        Disk source = rig.blank('C', "turbodos-8-dsdd");
        Disk copy = rig.blank('D', "turbodos-8-dsdd");
        rig.put("5C:X.DAT", noise(90));
        rig.put("D:OLD", "old");
        assertThat(ok("BACKUP C: D: ;R", "Y", "Y", "", "Y", "N").split("C: copied to D:", -1))
                .hasSize(3);
        assertThat(rig.names('D')).containsExactly("5:X.DAT");
        assertThat(rig.bytes("5D:X.DAT")).isEqualTo(noise(90));
        assertThat(copy.bytes()).isEqualTo(source.bytes());
    }

    @Test
    void backupRefusesAnotherFormatOrAnEmptyDrive() {
        rig.blank('C', "ibm-3740");
        assertThat(fails("BACKUP B: C:")).contains("B: is turbodos-8-dsdd but C: is ibm-3740");
        assertThat(fails("BACKUP B: P:")).contains("Drive P: is empty");
    }

    @Test
    void badSectorsAreListedAndGathered() {
        assertThat(ok("VERIFY B:")).contains("no bad sectors");
        insertFlawed('C', rig.blank('C', "turbodos-8-dsdd"), 5, 1);
        assertThat(fails("BACKUP C: B:", "Y")).contains("drive C, track 5, sector 2", "The copy lacks");
        assertThat(fails("FORMAT C: ;2DT", "Y")).contains("track 5, sector 2", "VERIFY C:");
        assertThat(fails("VERIFY C:", "Y"))
                .contains("track 5, sector 2", "1 bad sector", "1 free block put in 0C:BLOCKS.BAD");
        rig.put("C:BIG.DAT", noise(200));
        ok("CHANGE C:", "");
        assertThat(rig.bytes("C:BIG.DAT")).isEqualTo(noise(200));
    }

    @Test
    void anyUserMayVerifyButNotGather() {
        insertFlawed('C', rig.blank('C', "turbodos-8-dsdd"), 5, 1);
        withoutPrivilege();
        assertThat(fails("VERIFY C:")).contains("track 5, sector 2", "1 bad sector", "privileged");
        assertThat(rig.names('C')).isEmpty();
    }

    @Test
    void driveLabelAndFixmapReport() {
        assertThat(ok("LABEL B: WORK.81\\DRIVE B:\\FIXMAP B:").replaceAll(" +", " "))
                .contains(
                        "Label WORK.81",
                        "Blocks 616 of 2048 bytes",
                        "Directory 256 entries",
                        "Tracks 154, 0 reserved",
                        "8 of 1024 bytes",
                        "0 blocks gained, 0 lost");
    }

    @Test
    void aBackupThatIsCutShortListsNoFileThatItLacks() {
        rig.blank('C', "turbodos-8-sssd");
        rig.put("C:NEW.DAT", noise(200));
        rig.blank('D', "turbodos-8-sssd");
        rig.put("D:OLD.DAT", noise(210));
        Rig.Running backup = rig.start("BACKUP C: D:").shows("OK to copy").idle();
        BufferControl buffers = rig.workstation.buffers();
        long half = buffers.totals().writes() + 200;
        buffers.pause(true);
        backup.type("Y\n");
        rig.master().storage().gate().openWhile(() -> buffers.totals().writes() < half);
        Rig.await(buffers::holding, backup::console);
        backup.slave().abort();
        assertThat(backup.end().ok()).isFalse();
        assertThat(rig.names('D')).isEmpty();
    }

    @Test
    void aBackupOfAnImageOverItselfErasesNothing() throws IOException {
        Path image = home.resolve("one.img");
        rig.workstation.drives().library().create(image, TestDisks.layout("ibm-3740"));
        rig.workstation.drives().insert(2, image, null, false);
        rig.put("C:X.DAT", noise(20));
        rig.workstation.drives().flush(2);
        rig.workstation.drives().insert(3, image, null, false);
        ok("BACKUP D: C:", "Y");
        assertThat(rig.bytes("C:X.DAT")).isEqualTo(noise(20));
    }

    @Test
    void aLabelKeepsAllOfItsEightAndThree() {
        assertThat(ok("LABEL B:ACCOUNTS.JAN\\DRIVE B:")).containsPattern("Label +ACCOUNTS.JAN\n");
    }

    @Test
    void everyDiskIsWrittenAtTheEndThoughTheDataFolderHasFailed() throws IOException {
        Path image = home.resolve("c.img");
        rig.workstation.drives().library().create(image, TestDisks.layout("ibm-3740"));
        rig.workstation.drives().insert(2, image, null, false);
        rig.put("C:X", "first");
        Disk later = rig.blank('D', "ibm-3740");
        Puppet z80 = new Puppet(rig);
        z80.record("still in a buffer").call(21, z80.create("D:Y"));
        Files.move(home.resolve("images"), home.resolve("gone"));
        Files.writeString(home.resolve("images"), "in the way");
        rig.close();
        assertThat(new String(later.bytes(), ISO_8859_1)).contains("still in a buffer");
    }

    @Test
    void backupRefusesAYazeImageOfAnotherShape() throws IOException {
        for (int drive : List.of(2, 3)) {
            Path image = home.resolve(drive + ".ydsk");
            rig.workstation.drives().library().create(image, TestDisks.layout(drive == 2 ? "kpii" : "kpiv"));
            rig.workstation.drives().insert(drive, image, null, false);
        }
        rig.put("D:KEEP", "keep");
        assertThat(fails("BACKUP C: D:", "Y")).contains("differ in size");
        assertThat(rig.text("D:KEEP")).isEqualTo("keep");
    }
}
