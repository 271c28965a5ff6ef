package turbodos.ui.drivebay;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import turbodos.kernel.api.DiskCalls;
import turbodos.machine.DriveMemory;
import turbodos.machine.DriveView;
import turbodos.machine.Drives;
import turbodos.machine.ShelfDisk;
import turbodos.ui.common.Dialogs;
import turbodos.ui.common.Notices;
import turbodos.ui.common.Tasks;
import turbodos.ui.common.Widgets;
import turbodos.ui.common.Workbench;

/** The drives and the shelf as they were last seen, and the services that every part of the drive bay needs. */
final class Bay {
    /** The drives and the shelf at one moment. */
    record State(List<DriveView> drives, List<ShelfDisk> shelf) {}

    static final int NONE = -1;
    final Workbench workbench;
    final Drives drives;
    final DriveMemory memory;
    final Tasks tasks;
    final Dialogs dialogs;
    final Notices notices;
    final ObjectProperty<State> state = new SimpleObjectProperty<>(new State(
            IntStream.range(0, DiskCalls.DRIVES)
                    .mapToObj(number -> new DriveView(number, Optional.empty(), "", NONE, ""))
                    .toList(),
            List.of()));
    /** The drives in which a change is under way or has just ended, once for each change. */
    final ObservableList<Integer> changing = FXCollections.observableArrayList();
    /** The drive whose files are shown. */
    final IntegerProperty opened = new SimpleIntegerProperty(NONE);

    Bay(Workbench workbench) {
        this.workbench = workbench;
        drives = workbench.workstation().drives();
        memory = workbench.workstation().driveMemory();
        tasks = workbench.tasks();
        dialogs = workbench.dialogs();
        notices = workbench.notices();
    }

    static String name(int drive) {
        return (char) ('A' + drive) + ":";
    }

    static String name(Path path) {
        return Objects.toString(path.getFileName(), path.toString());
    }

    /** Not for the JavaFX thread. */
    State look() {
        return new State(drives.views(), memory.shelf());
    }

    DriveView view(int drive) {
        return state.get().drives().get(drive);
    }

    /** The first drive that is empty now. A: is left for a system disk while there is another. */
    void withFreeDrive(IntConsumer then) {
        tasks.call(
                "No drive is free",
                () -> {
                    List<DriveView> views = drives.views();
                    return IntStream.rangeClosed(1, views.size())
                            .map(number -> number % views.size())
                            .filter(number -> views.get(number).empty())
                            .findFirst()
                            .orElseThrow(
                                    () -> new IOException("All sixteen drives hold a disk. Eject one, and try again."));
                },
                then::accept);
    }

    /** A menu of the drives that pass a test, each with what it holds. */
    Menu driveMenu(String title, Predicate<DriveView> offered, IntConsumer chosen) {
        Menu menu = new Menu(title);
        for (DriveView view : state.get().drives()) {
            if (offered.test(view)) {
                menu.getItems()
                        .add(literal(
                                name(view.number()) + "  "
                                        + view.contents()
                                                .map(DriveView.Contents::name)
                                                .orElse(view.empty() ? "empty" : view.link()),
                                () -> chosen.accept(view.number())));
            }
        }
        menu.setDisable(menu.getItems().isEmpty());
        return menu;
    }

    /** A menu item that shows an underscore in a file's name as it is. */
    static MenuItem literal(String text, Runnable action) {
        MenuItem item = Widgets.item(text, action);
        item.setMnemonicParsing(false);
        return item;
    }

    /** A menu item that shows the plain key which does the same while its pane has the keyboard. */
    static MenuItem keyed(String text, KeyCode key, Runnable action) {
        MenuItem item = Widgets.item(text, action);
        item.setAccelerator(new KeyCodeCombination(key));
        return item;
    }

    /** Gives a node a menu that is made afresh each time, opened by the mouse or Space, and whose keys work without it. */
    static void attachMenu(Node node, Supplier<List<MenuItem>> items) {
        ContextMenu menu = new ContextMenu();
        node.setOnContextMenuRequested(request -> {
            menu.getItems().setAll(items.get());
            // Shown for the window and not the node, so that a click on the node closes it too.
            menu.show(node.getScene().getWindow(), request.getScreenX(), request.getScreenY());
            request.consume();
        });
        node.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.SPACE && !key.isShortcutDown()) {
                Bounds place = node.localToScreen(node.getLayoutBounds());
                menu.getItems().setAll(items.get());
                menu.show(node.getScene().getWindow(), place.getMinX() + 24, place.getMinY() + 24);
                key.consume();
                return;
            }
            items.get().stream()
                    .filter(item -> !item.isDisable()
                            && item.getAccelerator() != null
                            && item.getAccelerator().match(key))
                    .findFirst()
                    .ifPresent(item -> {
                        key.consume();
                        item.fire();
                    });
        });
    }

    /** Words that wrap at a width and are never cut short. */
    static Label paragraph(String text, double width, String... styleClasses) {
        Label label = Widgets.label(text, styleClasses);
        label.setWrapText(true);
        label.setPrefWidth(width);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }
}
