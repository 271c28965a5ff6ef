package turbodos.ui.drivebay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.stage.Window;
import turbodos.kernel.api.FileReference;
import turbodos.machine.DriveView;
import turbodos.machine.ManualTime;
import turbodos.machine.Workstation;
import turbodos.machine.disks.DiskReport;
import turbodos.machine.starter.Starter;
import turbodos.media.Disk;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileInfo;
import turbodos.ui.WindowRig;
import turbodos.z80.asm.Assembler;
import turbodos.z80.asm.Assembly;

/** The window, with ways to make disks, work the drive bay and read an image that has come out. */
abstract class BayRig extends WindowRig {
    DriveBayPane pane() {
        return fx(() -> lookup(".drive-bay").query());
    }

    Node node(String query) {
        await(() -> lookup(query).tryQuery().isPresent());
        return fx(() -> lookup(query).query());
    }

    /** An image that the workstation did not make, with files given as name and bytes. */
    Path image(String name, Map<String, byte[]> files) throws IOException {
        Path path = folder.resolve(name);
        try (Workstation other = new Workstation(folder.resolve("other"), new ManualTime())) {
            other.drives().library().create(path, Starter.WORK.layout());
            other.drives().insert(0, path, null, false);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                other.files().write(0, id(file.getKey()), file.getValue());
            }
        }
        return path;
    }

    /** Each file's text as the host file has it now, by {@code 0:NAME.TYP}. The image must be clean. */
    Map<String, String> inImage(Path image) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Workstation other = new Workstation(folder.resolve("other"), new ManualTime())) {
            Path copy =
                    Files.copy(image, Files.createTempDirectory(folder, "read").resolve("copy"));
            try (Disk disk = other.drives().library().open(copy, null, true)) {
                assertThat(DiskReport.of(disk).faults()).isEmpty();
            }
            other.drives().insert(0, copy, null, true);
            for (FileInfo file : other.files().list(0)) {
                files.put(
                        file.id().toString(),
                        new String(other.files().read(0, file.id()), ISO_8859_1).replaceAll("\u001a+$", ""));
            }
        }
        return files;
    }

    static FileId id(String name) {
        FileReference file = FileReference.parse(name).orElseThrow();
        return new FileId(Math.max(0, file.user()), file.name());
    }

    static byte[] program(String source) {
        Assembly assembly = Assembler.assemble(" org 100h\n" + source);
        assertThat(assembly.errors()).isEmpty();
        return assembly.code();
    }

    Path work() {
        return workstation.drives().starters().path(Starter.WORK);
    }

    String diskIn(char drive) {
        return workstation
                .drives()
                .views()
                .get(drive - 'A')
                .contents()
                .map(DriveView.Contents::name)
                .orElse("");
    }

    /** Waits until the drive holds it, the change is over and the pane shows that. */
    void awaitDisk(char drive, String name) {
        DriveBayPane pane = pane();
        await(() -> diskIn(drive).equals(name)
                && pane.bay.changing.isEmpty()
                && pane.bay
                        .view(drive - 'A')
                        .contents()
                        .map(DriveView.Contents::name)
                        .orElse("")
                        .equals(name));
    }

    void awaitNotice(String words) {
        await(() -> workbench.notices().history().stream()
                .anyMatch(notice -> notice.text().contains(words)));
    }

    /** Drops host files on a node, as the desktop would. */
    void dropOn(String query, Path... paths) {
        Node target = node(query);
        DriveBayPane pane = pane();
        await(() -> pane.bay.state.get().drives().stream().anyMatch(view -> !view.empty()));
        interact(() -> {
            Dragboard board = com.sun.javafx.scene.input.DragboardHelper.createDragboard(
                    com.sun.javafx.scene.SceneHelper.getPeer(target.getScene()).createDragboard(true));
            board.setContent(
                    Map.of(DataFormat.FILES, Stream.of(paths).map(Path::toFile).toList()));
            DragEvent over =
                    new DragEvent(DragEvent.DRAG_OVER, board, 0, 0, 0, 0, TransferMode.COPY, null, target, null);
            target.fireEvent(over);
            target.fireEvent(
                    new DragEvent(DragEvent.DRAG_DROPPED, board, 0, 0, 0, 0, TransferMode.COPY, null, target, null));
        });
    }

    void key(String query, KeyCode code) {
        Node target = node(query);
        interact(() -> target.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, false, false, false)));
    }

    /** Opens a node's menu by the keyboard and chooses from it. An item is named by the start of its words. */
    void choose(String query, String... path) {
        key(query, KeyCode.SPACE);
        interact(() -> {
            ContextMenu menu = Window.getWindows().stream()
                    .filter(ContextMenu.class::isInstance)
                    .map(ContextMenu.class::cast)
                    .findFirst()
                    .orElseThrow();
            menu.hide();
            List<MenuItem> items = menu.getItems();
            for (String words : path) {
                MenuItem item = items.stream()
                        .filter(each -> String.valueOf(each.getText()).startsWith(words) && !each.isDisable())
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("No menu item " + words));
                if (item instanceof Menu inner) {
                    items = inner.getItems();
                    continue;
                }
                if (item instanceof CheckMenuItem check) {
                    check.setSelected(!check.isSelected());
                }
                item.fire();
            }
        });
    }

    void browse(char drive) {
        awaitDisk(drive, diskIn(drive));
        key("#drive-" + drive, KeyCode.ENTER);
    }

    @SuppressWarnings("unchecked") // The browser's table is of this type.
    TableView<FileInfo> table() {
        return (TableView<FileInfo>) node("#files");
    }

    void select(String name) {
        TableView<FileInfo> table = table();
        await(() -> table.getItems().stream()
                .filter(file -> file.id().equals(id(name)))
                .findFirst()
                .map(file -> {
                    table.getSelectionModel().clearAndSelect(table.getItems().indexOf(file));
                    return true;
                })
                .orElse(false));
    }

    void answer(String text, String verb) {
        TextField field = (TextField) node(".dialog-pane .text-field");
        interact(() -> field.setText(text));
        pressButton(verb);
    }
}
