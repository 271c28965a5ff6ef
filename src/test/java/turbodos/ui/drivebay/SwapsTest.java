package turbodos.ui.drivebay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import turbodos.machine.Seat;
import turbodos.terminal.TerminalType;
import turbodos.text.TextFile;
import turbodos.ui.common.Widgets;

class SwapsTest extends BayRig {
    /** Writes a record to D:OPEN.DAT, and closes it after a key. */
    private static final String HOLDER =
            " ld de,fcb\n ld c,22\n call 5\n ld de,text\n ld c,26\n call 5\n ld de,fcb\n ld c,21\n call 5\n ld de,say\n ld c,9\n call 5\n ld c,1\n call 5\n"
                    + " ld de,fcb\n ld c,16\n jp 5\nsay: db 'Holding$'\nfcb: db 4,'OPEN    DAT'\n ds 24,0\ntext: db 'kept'\n ds 124,26\n";

    private Seat hold(Seat seat) throws IOException {
        workstation.files().write(0, id("HOLDER.COM"), program(HOLDER));
        await(() -> seat.command("HOLDER"));
        await(() -> seat.terminal().snapshot().text().contains("Holding"));
        awaitDisk('D', "work.img");
        return seat;
    }

    @Test
    void disksAreDraggedAcrossToTheShelfAndBack() throws Exception {
        awaitDisk('B', "tour.img");
        drag(node("#drive-B .letter")).moveBy(0, 12).dropTo(node("#drive-D .letter"));
        awaitDisk('D', "tour.img");
        assertThat(diskIn('B')).isEqualTo("work.img");
        drag(node("#drive-D .letter")).moveBy(0, 12).dropTo(node("#shelf"));
        awaitDisk('D', "");
        drag(node("#shelf .list-cell")).moveBy(0, -12).dropTo(node("#drive-P"));
        awaitDisk('P', "tour.img");
        enter("DIR P:");
        assertThat(screen()).contains("PRIMES");
    }

    @Test
    void theKeyboardDoesTheSameAndTheTabGoesWithTheDisk() throws Exception {
        awaitDisk('D', "work.img");
        key("#drive-D", KeyCode.W);
        named("D: is write-protected");
        choose("#drive-D", "Move to", "F:");
        awaitDisk('F', "work.img");
        key("#drive-F", KeyCode.E);
        awaitDisk('F', "");
        key("#shelf .list-view", KeyCode.ENTER);
        awaitDisk('D', "work.img");
        enter("COPY READ.ME D:");
        assertThat(screen()).contains("write-protected");
        assertThat(inImage(work())).isEmpty();
    }

    @Test
    void anotherUserIsNamedAndWaitedFor() throws Exception {
        Seat other = hold(workstation.addSeat(TerminalType.MIXED));
        drag(node("#drive-D .letter")).moveBy(0, 12).dropTo(node("#shelf"));
        awaitWords("Slave 2 (HOLDER) has D:OPEN.DAT open for writing.");
        pressButton(Swaps.WAIT);
        await(() -> !workbench.tasks().running().isEmpty());
        assertThat(diskIn('D')).isEqualTo("work.img");
        other.type(' ');
        awaitDisk('D', "");
        assertThat(inImage(work())).containsEntry("0:OPEN.DAT", "kept");
    }

    @Test
    void ejectingAnywayWritesTheDirtyBuffers() throws Exception {
        hold(workbench.seat());
        workstation.buffers().pause(true);
        workstation.files().write(3, id("DIRTY.TXT"), "late".getBytes(ISO_8859_1));
        int dirty = (int) workstation.buffers().snapshot().inUse().stream()
                .filter(buffer -> buffer.drive() == 3 && buffer.dirty())
                .count();
        key("#drive-D", KeyCode.E);
        pressButton(Swaps.ANYWAY);
        awaitNotice("is on the shelf. " + Widgets.count(dirty, "dirty buffer") + " written");
        assertThat(inImage(work())).containsEntry("0:OPEN.DAT", "kept").containsEntry("0:DIRTY.TXT", "late");
    }

    @Test
    void aJobThatIsDespoolingIsNamed() throws Exception {
        workstation.files().write(3, id("LONG.TXT"), TextFile.encode("line\n".repeat(2000)));
        workstation.printing().speed(10);
        workstation.files().print(3, id("LONG.TXT"), 0);
        await(() -> workstation.printing().snapshot().jobs().stream().anyMatch(job -> job.printed() > 0));
        awaitDisk('D', "work.img");
        key("#drive-D", KeyCode.E);
        awaitWords("Printer A is de-spooling D:LONG.TXT.");
        pressButton("Cancel");
        assertThat(diskIn('D')).isEqualTo("work.img");
    }

    @Test
    void aDriveCanBeKeptForOneSlave() throws Exception {
        Seat other = hold(workstation.addSeat(TerminalType.MIXED));
        choose("#drive-D", "Who may use it", "Only slave 1");
        awaitNotice("in use by slave 2");
        choose("#drive-D", "Who may use it", "Only slave 2");
        awaitWords("Only for slave 2.");
        other.type(' ');
        start("DIR D:");
        awaitScreen("Not Ready");
    }

    @Test
    void buffersThatCannotBeWrittenAreSavedElsewhere() throws Exception {
        Path image = image("gone.img", Map.of());
        dropOn("#drive-B", image);
        awaitDisk('B', "gone.img");
        workstation.files().write(1, id("DATA.TXT"), "first".getBytes(ISO_8859_1));
        workstation.drives().flush(1);
        workstation
                .files()
                .write(
                        0,
                        id("PATCH.COM"),
                        program(
                                " ld de,fcb\n ld c,15\n call 5\n ld de,text\n ld c,26\n call 5\n ld de,fcb\n ld c,21\n jp 5\nfcb: db 2,'DATA    TXT'\n ds 24,0\ntext: db 'second'\n ds 122,26\n"));
        enter("TYPE B:DATA.TXT");
        Files.delete(image);
        enter("PATCH");
        key("#drive-B", KeyCode.E);
        awaitWords("gone.img has changes that cannot be written");
        pressButton("Cancel");
        assertThat(diskIn('B')).isEqualTo("gone.img");
        DriveBayPane pane = pane();
        interact(() -> pane.swaps.rescue(1, folder.resolve("rescued.img")));
        awaitDisk('B', "rescued.img");
        assertThat(inImage(folder.resolve("rescued.img"))).containsEntry("0:DATA.TXT", "second");
    }

    @Test
    void theDriveThatHasTheKeyboardIsScrolledIntoSight() throws IOException {
        for (int drive = 4; drive < 12; drive++) {
            workstation.drives().insert(drive, Files.createDirectory(folder.resolve("folder" + drive)), null, false);
        }
        awaitDisk('L', "folder11");
        Node rack = node(".drive-bay .scroll-pane");
        for (String drive : List.of("#drive-L", "#drive-A")) {
            Node unit = node(drive);
            interact(() -> {
                stage.getScene().getRoot().applyCss();
                stage.getScene().getRoot().layout();
                stage.requestFocus();
                unit.requestFocus();
            });
            await(() -> rack.localToScene(rack.getLayoutBounds()).contains(unit.localToScene(20, 20)));
        }
    }
}
