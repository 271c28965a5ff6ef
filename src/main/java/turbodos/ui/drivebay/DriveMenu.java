package turbodos.ui.drivebay;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import turbodos.machine.DriveView;
import turbodos.ui.common.Widgets;

/** All that can be done with a drive, as a menu. */
final class DriveMenu {
    private final Bay bay;
    private final Swaps swaps;
    private final Arrivals arrivals;
    private final DiskActions actions;

    DriveMenu(Bay bay, Swaps swaps, Arrivals arrivals, DiskActions actions) {
        this.bay = bay;
        this.swaps = swaps;
        this.arrivals = arrivals;
        this.actions = actions;
    }

    /** What Enter or a double click does. */
    void open(int drive) {
        if (bay.view(drive).empty()) {
            chooseImage(drive);
        } else {
            bay.opened.set(drive);
        }
    }

    void eject(int drive) {
        swaps.eject(drive);
    }

    void explain(Node anchor, int drive) {
        new FormatNote(bay, actions).show(anchor, drive);
    }

    /** Moves the tab; on a disk that no tab can make writable, says why. */
    void toggleTab(Node anchor, int drive) {
        bay.view(drive).contents().ifPresent(disk -> {
            if (disk.fixed()) {
                explain(anchor, drive);
            } else {
                actions.protect(drive, !disk.tab());
            }
        });
    }

    List<MenuItem> items(Node anchor, int drive) {
        DriveView view = bay.view(drive);
        List<MenuItem> items = new ArrayList<>();
        if (!view.empty()) {
            items.add(Bay.keyed("Show files", KeyCode.F, () -> open(drive)));
            items.add(Bay.keyed(
                    view.link().isEmpty() ? "Eject to the shelf" : "Disconnect", KeyCode.E, () -> eject(drive)));
            view.contents().ifPresent(disk -> items.addAll(diskItems(anchor, drive, disk)));
            items.add(new SeparatorMenuItem());
        }
        items.add(Bay.keyed("Insert an image…", KeyCode.I, () -> chooseImage(drive)));
        items.add(Bay.keyed(
                "Insert a host folder…",
                KeyCode.H,
                () -> bay.dialogs.openFolder(
                        "Folder for " + Bay.name(drive), folder -> arrivals.at(drive, List.of(folder)))));
        Menu shelf = new Menu("Insert from the shelf");
        bay.state
                .get()
                .shelf()
                .forEach(disk ->
                        shelf.getItems().add(Bay.literal(disk.name(), () -> arrivals.at(drive, List.of(disk.path())))));
        shelf.setDisable(shelf.getItems().isEmpty());
        items.addAll(List.of(
                shelf,
                Bay.keyed("New blank disk…", KeyCode.N, () -> actions.askForBlank(drive)),
                new SeparatorMenuItem(),
                users(view)));
        return items;
    }

    private void chooseImage(int drive) {
        bay.dialogs.openFiles("Disk image for " + Bay.name(drive), images -> arrivals.at(drive, images));
    }

    private List<MenuItem> diskItems(Node anchor, int drive, DriveView.Contents disk) {
        List<MenuItem> items = new ArrayList<>();
        if (disk.path().isPresent()) {
            items.add(
                    bay.driveMenu("Move to", other -> other.number() != drive, to -> swaps.move(drive, to, () -> {})));
        }
        if (!disk.fixed()) {
            items.add(Bay.keyed(
                    disk.tab() ? "Allow writing" : "Write-protect", KeyCode.W, () -> toggleTab(anchor, drive)));
        }
        items.add(Bay.keyed("Why this format", KeyCode.Y, () -> explain(anchor, drive)));
        if (disk.layout().isEmpty()) {
            items.add(Widgets.item("Get back deleted host files…", () -> new LostFiles(bay).offer(disk.path())));
            return items;
        }
        items.add(Bay.keyed("Save a copy…", KeyCode.S, () -> actions.askForCopy(drive, disk.name())));
        disk.path().ifPresent(image -> {
            if (disk.fixed() && !disk.damaged()) {
                items.add(Widgets.item("Make a writable copy…", () -> actions.askForWritableCopy(drive, image)));
            }
            items.add(Widgets.item("Revert to how it came…", () -> actions.revert(drive, image)));
        });
        return items;
    }

    private Menu users(DriveView view) {
        Set<Integer> slaves = new TreeSet<>(List.of(Bay.NONE));
        slaves.add(view.localTo());
        bay.workbench.workstation().slaves().forEach(slave -> slaves.add(slave.number()));
        ObjectProperty<Integer> chosen = new SimpleObjectProperty<>(view.localTo());
        chosen.addListener((property, old, slave) -> actions.keepFor(view.number(), slave));
        return Widgets.choices(
                "Who may use it",
                List.copyOf(slaves),
                slave -> slave == Bay.NONE ? "Everybody" : "Only slave " + slave,
                chosen);
    }
}
