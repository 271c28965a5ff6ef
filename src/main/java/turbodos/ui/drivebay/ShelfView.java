package turbodos.ui.drivebay;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import turbodos.machine.ShelfDisk;
import turbodos.ui.common.Widgets;

/** The recent and starter disks that are in no drive. */
final class ShelfView extends VBox {
    private static final double HEIGHT = 82;
    private final Bay bay;
    private final Arrivals arrivals;
    private final DiskActions actions;
    private @Nullable Node focusBefore;
    private final ListView<ShelfDisk> list = new ListView<>();

    ShelfView(Bay bay, Arrivals arrivals, DiskActions actions, Drags drags) {
        this.bay = bay;
        this.arrivals = arrivals;
        this.actions = actions;
        getStyleClass().add("shelf");
        setId("shelf");
        list.setOrientation(Orientation.HORIZONTAL);
        list.setAccessibleText("Shelf of recent and starter disks");
        list.setPlaceholder(Widgets.label("Disks that you eject or drag here wait on this shelf.", "muted"));
        list.setCellFactory(view -> new Sleeve(drags));
        list.setPrefHeight(HEIGHT);
        list.setMinHeight(HEIGHT);
        Bay.attachMenu(list, this::items);
        bay.state.subscribe(state -> {
            if (!state.shelf().equals(list.getItems())) {
                list.getItems().setAll(state.shelf());
            }
        });
        drags.toShelf(this);
        // The list takes the keyboard at a press; one that turns out to be a drag gives it back.
        addEventFilter(
                MouseEvent.MOUSE_PRESSED, mouse -> focusBefore = getScene().getFocusOwner());
        addEventFilter(
                MouseEvent.DRAG_DETECTED,
                mouse -> Optional.ofNullable(focusBefore).ifPresent(Node::requestFocus));
        getChildren().addAll(list, Widgets.styled(new Region(), "plank"));
    }

    private List<MenuItem> items() {
        if (list.getItems().isEmpty()) {
            return List.of(Widgets.item("Restore starter disks", actions::restoreStarters));
        }
        ShelfDisk disk =
                list.getItems().get(Math.max(0, list.getSelectionModel().getSelectedIndex()));
        MenuItem copy = Bay.keyed("Save a copy…", KeyCode.S, () -> actions.askForCopy(disk));
        copy.setDisable(disk.medium().isEmpty());
        MenuItem forget = Bay.keyed(
                "Take off the shelf",
                KeyCode.DELETE,
                () -> bay.tasks.call(
                        "Could not change the shelf",
                        () -> {
                            bay.memory.forget(disk.path());
                            return bay.look();
                        },
                        bay.state::set));
        forget.setDisable(bay.memory.isStarter(disk.path()));
        return List.of(
                Bay.keyed("Put in a free drive", KeyCode.ENTER, () -> arrivals.anywhere(List.of(disk.path()))),
                bay.driveMenu("Put in", view -> true, drive -> arrivals.at(drive, List.of(disk.path()))),
                copy,
                forget);
    }

    private final class Sleeve extends ListCell<ShelfDisk> {
        private final DiskArt art = new DiskArt(50);

        Sleeve(Drags drags) {
            Widgets.named(this, "");
            drags.fromShelf(this, art, () -> Optional.ofNullable(getItem()));
            setOnMouseClicked(mouse -> {
                if (mouse.getClickCount() == 2 && getItem() != null) {
                    arrivals.anywhere(List.of(getItem().path()));
                }
            });
        }

        @Override
        protected void updateItem(@Nullable ShelfDisk disk, boolean empty) {
            super.updateItem(disk, empty);
            setText(disk == null ? null : disk.name());
            setGraphic(disk == null ? null : art);
            setAccessibleText(disk == null ? "The shelf" : disk.path().toString());
            if (disk != null) {
                art.draw(disk.medium(), disk.name(), disk.label(), disk.tab());
            }
        }
    }
}
