package turbodos.ui.drivebay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import turbodos.kernel.buffers.BufferSnapshot;
import turbodos.machine.FileDesk;
import turbodos.media.cpm.FileInfo;
import turbodos.text.TextFile;

class FileBrowserTest extends BayRig {
    private void put(String name, String text) throws IOException {
        workstation.files().write(3, id(name), text.getBytes(ISO_8859_1));
    }

    private Map<String, String> onDisk() throws IOException {
        workstation.drives().flush(3);
        return inImage(work());
    }

    private void awaitStatus(String words) {
        await(() -> workbench.notices().statusProperty().get().contains(words));
    }

    @Test
    void filesAreRenamedMarkedAndDeleted() throws Exception {
        put("3:ONE.TXT", "three");
        put("ONE.TXT", "zero");
        browse('D');
        select("3:ONE.TXT");
        key("#files", KeyCode.M);
        answer("much too long.text", "Rename");
        awaitWords("A name has up to 8");
        answer("two.txt", "Rename");
        select("3:TWO.TXT");
        choose("#files", "Attributes", "Read-only");
        awaitStatus("now read-only");
        key("#files", KeyCode.DELETE);
        interact(() -> lookup(".dialog-pane .button").<Button>queryAll().stream()
                .filter(Button::isDefaultButton)
                .forEach(Button::fire));
        awaitNotice("TWO.TXT is read-only");
        select("ONE.TXT");
        key("#files", KeyCode.DELETE);
        interact(() -> lookup(".dialog-pane .button").<Button>queryAll().stream()
                .filter(Button::isDefaultButton)
                .forEach(Button::fire));
        awaitStatus("ONE.TXT: deleted");
        assertThat(onDisk()).isEqualTo(Map.of("3:TWO.TXT", "three"));
    }

    @Test
    void droppedFilesGoToTheShownUserAreaAndReplaceOnlyWhenAllowed() throws Exception {
        put("5:OLD.TXT", "old");
        browse('D');
        select("5:OLD.TXT");
        MenuButton areas = (MenuButton) node("#user-area");
        interact(() -> areas.getItems().get(1).fire());
        Path old = Files.writeString(folder.resolve("old.txt"), "newer");
        dropOn("#files", old, Files.writeString(folder.resolve("other.txt"), "other"));
        pressButton("Skip these");
        awaitNotice("OTHER.TXT");
        assertThat(onDisk()).isEqualTo(Map.of("5:OLD.TXT", "old", "5:OTHER.TXT", "other"));
        dropOn("#files", old);
        pressButton(HostCopies.REPLACE);
        awaitNotice("OLD.TXT");
        dropOn("#files", Files.write(folder.resolve("old.txt"), new byte[1 << 20]));
        pressButton(HostCopies.REPLACE);
        awaitNotice("OLD.TXT was not copied");
        assertThat(onDisk()).isEqualTo(Map.of("5:OLD.TXT", "newer", "5:OTHER.TXT", "other"));
    }

    @Test
    void filesGoOutToTheHostAndAcross() throws Exception {
        put("SAME.TXT", "zero");
        put("2:SAME.TXT", "two");
        HostCopies copies = new HostCopies(pane().bay);
        List<Path> staged = copies.stage(3, workstation.files().list(3));
        assertThat(staged.get(0)).content().startsWith("zero");
        assertThat(staged.get(1).resolve("SAME.TXT")).content().startsWith("two");
        browse('D');
        select("2:SAME.TXT");
        choose("#files", "Copy to", "B:");
        awaitNotice("SAME.TXT");
        assertThat(TextFile.text(workstation.files().read(1, id("2:SAME.TXT")))).isEqualTo("two");
    }

    @Test
    void aFileIsPrintedAndAProgramRunsInItsUserArea() throws Exception {
        put("NOTE.TXT", "on the paper\r\n");
        workstation.files().write(3, id("4:HI.COM"), program(" ld de,say\n ld c,9\n jp 5\nsay: db 'It ran$'\n"));
        browse('D');
        select("NOTE.TXT");
        key("#files", KeyCode.P);
        await(() -> lookup((Node node) ->
                        node instanceof Text text && text.getText().contains("on the paper"))
                .tryQuery()
                .isPresent());
        select("4:HI.COM");
        key("#files", KeyCode.ENTER);
        awaitScreen("4D}");
        awaitScreen("It ran");
    }

    @Test
    void lookingAtTheFilesLeavesTheBuffersAlone() throws Exception {
        BufferSnapshot.Totals before = workstation.buffers().snapshot().totals();
        browse('A');
        select("READ.ME");
        assertThat(workstation.buffers().snapshot().totals()).isEqualTo(before);
    }

    @Test
    void aFileIsDraggedToAnotherDrive() throws Exception {
        put("6:MOVE.TXT", "along");
        pressButton("Enlarge the drive bay");
        browse('D');
        select("6:MOVE.TXT");
        await(() -> lookup("MOVE.TXT").tryQuery().isPresent());
        drag("MOVE.TXT").moveBy(-12, 0).dropTo(node("#drive-B .letter"));
        awaitNotice("MOVE.TXT to B:");
        assertThat(TextFile.text(workstation.files().read(1, id("6:MOVE.TXT")))).isEqualTo("along");
    }

    @Test
    void aCancelledCopyLeavesTheOldFile() throws Exception {
        put("OLD.TXT", "old");
        FileDesk.Progress cancelling = part -> {
            if (part > 0.5) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> workstation
                        .files()
                        .write(3, id("OLD.TXT"), new ByteArrayInputStream(new byte[100_000]), 100_000, cancelling))
                .isInstanceOf(CancellationException.class);
        Thread.interrupted();
        assertThat(onDisk()).isEqualTo(Map.of("0:OLD.TXT", "old"));
    }

    @Test
    void cellsStandUnderTheirHeadingsInAListThatScrolls() {
        browse('C');
        select("BANNER.COM");
        TableView<FileInfo> table = table();
        await(() -> table.lookupAll(".scroll-bar").stream().anyMatch(Node::isVisible)
                && table.lookupAll(".table-cell").stream()
                        .allMatch(node -> node instanceof TableCell<?, ?> cell
                                && (cell.isEmpty()
                                        || !cell.getTableRow().isVisible()
                                        || Math.abs(cell.getWidth()
                                                        - cell.getTableColumn().getWidth())
                                                <= 1)));
    }
}
