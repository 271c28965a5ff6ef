package turbodos.commands.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import turbodos.commands.CommandBench;
import turbodos.kernel.api.CommandStub;
import turbodos.machine.Rig;
import turbodos.media.Disk;

class CopyTest extends CommandBench {
    @Test
    void copiesBytesAndAttributesWithWildCardsOnBothSides() {
        rig.put("A:ONE.DAT", noise(70));
        rig.put("A:NONE.DAT", new byte[0]);
        assertThat(ok("SET ONE.DAT ;+RGS\\COPY *.DAT B:*.OLD ;N")).contains("0A:ONE.DAT copied to 0B:ONE.OLD");
        assertThat(rig.names('B')).containsExactlyInAnyOrder("0:ONE.OLD", "0:NONE.OLD");
        assertThat(rig.bytes("B:ONE.OLD")).isEqualTo(noise(70));
        assertThat(rig.bytes("B:NONE.OLD")).isEmpty();
        assertThat(attributes('B', "ONE.OLD")).isEqualTo("SRG");
    }

    @Test
    void asksWhetherToConfirmAndThenAboutEachFile() {
        assertThat(ok("COPY *.GEN B:", "maybe", "y", "n", "yes", "no", "n"))
                .contains("0A:*.GEN matches 4 files", "OK to copy 0A:LOGON.GEN (Y/N)?");
        assertThat(rig.names('B')).containsExactly("0:MULTI.GEN");
        ok("COPY READ.ME B: ;Y", "N");
        assertThat(rig.names('B')).hasSize(1);
    }

    @Test
    void optionACopiesOnlyWhatChangedAndMarksIt() {
        rig.put("A:ONE.DAT", "one");
        rig.put("A:TWO.DAT", "two");
        ok("SET ONE.DAT ;+A\\COPY *.DAT B: ;NA");
        assertThat(rig.names('B')).containsExactly("0:TWO.DAT");
        assertThat(attributes('A', "TWO.DAT")).isEqualTo("A");
        assertThat(ok("COPY *.DAT B: ;NA")).contains("Nothing to copy");
    }

    @Test
    void optionEMovesAndOptionXSkipsWithoutErasing() {
        rig.put("A:ONE.DAT", "one");
        rig.put("A:TWO.DAT", "two");
        rig.put("B:TWO.DAT", "older");
        ok("COPY *.DAT B: ;NEX");
        assertThat(rig.names('A')).contains("0:TWO.DAT").doesNotContain("0:ONE.DAT");
        assertThat(rig.text("B:ONE.DAT")).isEqualTo("one");
        assertThat(rig.text("B:TWO.DAT")).isEqualTo("older");
    }

    @Test
    void crossesUserAreasByPrefixOrOption() {
        rig.put("3B:X.DAT", noise(40));
        ok("COPY 3B:X.DAT B7:\\COPY B:X.DAT B: ;S7D12\\COPY 12B:X.DAT B:");
        assertThat(rig.names('B')).containsExactlyInAnyOrder("3:X.DAT", "7:X.DAT", "12:X.DAT", "0:X.DAT");
        assertThat(rig.bytes("B:X.DAT")).isEqualTo(noise(40));
    }

    @Test
    void copiesAGlobalFileForAUserWithoutPrivilege() {
        withoutPrivilege();
        ok("COPY DIR.COM B:");
        assertThat(rig.bytes("1B:DIR.COM")).isEqualTo(CommandStub.of("DIR"));
    }

    @Test
    void aFullDiskLeavesTheOlderFileAndTheOriginal() {
        rig.blank('C', "ibm-3740");
        rig.put("B:BIG.DAT", noise(200));
        rig.put("C:BIG.DAT", noise(100));
        assertThat(fails("COPY B:BIG.DAT C: ;E")).contains("No room for 0C:BIG.DAT: the disk is full");
        assertThat(rig.names('C')).containsExactly("0:BIG.DAT");
        assertThat(rig.bytes("C:BIG.DAT")).isEqualTo(noise(100));
        assertThat(rig.bytes("B:BIG.DAT")).isEqualTo(noise(200));
    }

    @Test
    void aFullDirectoryStopsTheCopying() {
        rig.blank('C', "ibm-3740");
        for (int i = 10; i < 80; i++) {
            rig.put("B:F" + i, "x");
        }
        assertThat(fails("COPY B: C: ;N")).containsOnlyOnce("the directory is full");
        assertThat(rig.names('C')).hasSizeGreaterThan(55).allMatch(name -> name.matches("0:F\\d\\d"));
    }

    @Test
    void anAbortLeavesNoPartialFileAndKeepsTheOlderOne() {
        Disk source = rig.blank('C', "turbodos-8-dsdd");
        rig.put("C:BIG.DAT", noise(200));
        ok("CHANGE C:", "");
        insertFlawed('C', source, 15, 2);
        rig.put("B:BIG.DAT", "older");
        assertThat(fails("COPY C:BIG.DAT B: ;E", "A")).contains("Read Error");
        assertThat(rig.names('B')).containsExactly("0:BIG.DAT");
        assertThat(rig.text("B:BIG.DAT")).isEqualTo("older");
        assertThat(rig.names('C')).containsExactly("0:BIG.DAT");
    }

    @Test
    void optionCAsksForAnotherDisk() {
        rig.blank('C', "ibm-3740");
        rig.put("B:ONE.DAT", noise(150));
        rig.put("B:TWO.DAT", noise(160));
        Rig.Running copy =
                rig.start("COPY B: C: ;NC").shows("Put another disk in C").idle();
        rig.blank('C', "turbodos-8-sssd");
        assertThat(copy.type("\n").end().ok()).isTrue();
        assertThat(copy.console()).contains("copied to 0C:ONE.DAT");
        assertThat(rig.names('C')).containsExactly("0:TWO.DAT");
        assertThat(rig.bytes("C:TWO.DAT")).isEqualTo(noise(160));
    }

    @Test
    void optionCGivesUpOnAFileThatNoSuchDiskHolds() {
        rig.blank('C', "ibm-3740");
        rig.put("B:BIG.DAT", noise(300));
        assertThat(fails("COPY B:BIG.DAT C: ;C")).contains("too big even for the empty disk");
    }

    @Test
    void refusesWhatWouldLoseAFile() {
        rig.put("B:ONE.DAT", "one");
        rig.put("B:TWO.DAT", "two");
        assertThat(fails("COPY B:ONE.DAT B: ;E")).contains("both copied and replaced");
        assertThat(fails("COPY B:*.DAT B:ALL ;NE")).contains("would both become 0B:ALL");
        assertThat(fails("SET B:TWO.DAT ;+R\\COPY B:ONE.DAT B:TWO.DAT ;E")).contains("0B:TWO.DAT is read-only. SET");

        assertThat(fails("COPY B:ONE.DAT B:$.LOK ;E")).contains("cannot name a file");
        assertThat(fails("COPY B:ONE.DAT B:$.DSK ;E")).contains("cannot name a file");
        assertThat(fails("COPY B:NONE A:")).contains("0B:NONE not found");
        assertThat(fails("SET B: ;+R\\COPY READ.ME B:")).contains("write-protected");
        assertThat(rig.names('B')).containsExactlyInAnyOrder("0:ONE.DAT", "0:TWO.DAT");
        assertThat(rig.text("B:TWO.DAT")).isEqualTo("two");
    }

    @Test
    void keepsHolesUpToTheLastRecordThereIs() {
        rig.assemble("A:SPARSE.COM", """
             ld de,fcb
             ld c,22
             call 5
             ld a,3
             ld hl,3
             call put
             ld a,0fh
             ld hl,0ffffh
            put: ld (fcb+33),hl
             ld (fcb+35),a
             ld de,fcb
             ld c,34
             jp 5
            fcb: db 2,'HOLES   DAT'
             ds 24
            """);
        rig.blank('C', "turbodos-8-dsdd");
        ok("SPARSE\\COPY B:HOLES.DAT C:");
        assertThat(info('C', "HOLES.DAT").records()).isEqualTo(1 << 20);
        assertThat(info('C', "HOLES.DAT").allocated()).isEqualTo(4096);
        assertThat(lines("DUMP C:HOLES.DAT"))
                .isEqualTo(lines("DUMP B:HOLES.DAT"))
                .contains("Record 1048575");
        assertThat(ok("DIR C:")).containsPattern("HOLES.DAT +4K");
    }

    @Test
    void neverDrainsAFifo() {
        ok("FIFO B:MAIL\\SEND B:MAIL ONE\\SEND B:MAIL TWO\\COPY B:MAIL B:KEPT", "D", "5");
        assertThat(lines("RECEIVE B:MAIL")).containsExactly("ONE");
        assertThat(lines("RECEIVE B:KEPT")).containsExactly("ONE");
    }

    @Test
    void copiesToAndFromAFolder() throws IOException {
        Path folder = insertFolder('C');
        rig.put("B:X.DAT", noise(33));
        assertThat(ok("COPY B:X.DAT C:\\COPY B:X.DAT C:\\COPY C:X.DAT B:Y.DAT\\DIR C:"))
                .containsPattern("X.DAT +[34]\\dK");
        assertThat(rig.names('C')).containsExactly("0:X.DAT");
        assertThat(folder)
                .isDirectoryContaining(file -> file.getFileName().toString().equalsIgnoreCase("X.DAT"));
        assertThat(rig.bytes("B:Y.DAT")).isEqualTo(noise(33));
    }

    @Test
    void copiesAFileWhoseNameIsARuler() {
        rig.put("B:--------.---", "ruler");
        ok("COPY B: A: ;N");
        assertThat(rig.text("A:--------.---")).isEqualTo("ruler");
    }

    @Test
    void aFolderInTwoDrivesCannotMoveAFileOntoItself() throws IOException {
        Path folder = insertFolder('C');
        Files.writeString(folder.resolve("X"), "only copy");
        rig.workstation.drives().insert(3, folder, null, false);
        assertThat(fails("COPY C:X D: ;E")).contains("write-protected");
        assertThat(folder.resolve("X")).hasContent("only copy");
    }
}
