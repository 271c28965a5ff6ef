package turbodos.ui.drivebay;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import turbodos.ui.common.Instrument;
import turbodos.ui.common.Widgets;
import turbodos.ui.common.Workbench;

/** The drives over the shelf. A drive's files take their place, or stand beside them where there is room. */
public final class DriveBayPane extends HBox implements Instrument {
    private static final int LOOK_MILLIS = 250;
    private static final double ROOM_FOR_BOTH = 720;
    private static final double RACK_WIDTH = 380;
    final Bay bay;
    final Swaps swaps;
    final DiskActions actions;
    private final Arrivals arrivals;
    private final Drags drags;
    private final Rack rack;
    private final VBox cabinet;
    private final Supplier<FileBrowser> browserMaker;
    private @Nullable FileBrowser browser;

    public DriveBayPane(Workbench workbench) {
        bay = new Bay(workbench);
        swaps = new Swaps(bay);
        actions = new DiskActions(bay, swaps);
        HostCopies copies = new HostCopies(bay);
        FileActions files = new FileActions(bay);
        arrivals = new Arrivals(bay, swaps, copies, files);
        drags = new Drags(bay, swaps, arrivals);
        rack = new Rack(bay, new DriveMenu(bay, swaps, arrivals, actions), drags);
        cabinet = new VBox(rack, new ShelfView(bay, arrivals, actions, drags));
        browserMaker = () -> new FileBrowser(bay, files, copies, drags);
        VBox.setVgrow(rack, Priority.ALWAYS);
        cabinet.setPrefWidth(RACK_WIDTH);
        getStyleClass().add("drive-bay");
        getStylesheets()
                .add(requireNonNull(DriveBayPane.class.getResource("drivebay.css"))
                        .toExternalForm());
        widthProperty().subscribe(width -> arrange());
        bay.opened.subscribe((was, now) -> {
            arrange();
            if (now.intValue() == Bay.NONE) {
                rack.focus(was.intValue());
            } else {
                requireNonNull(browser).focus();
            }
        });
        bay.state.subscribe(state -> {
            if (bay.opened.get() != Bay.NONE && bay.view(bay.opened.get()).empty()) {
                bay.opened.set(Bay.NONE);
            }
        });
        workbench.frames().watch(this, LOOK_MILLIS, bay::look, bay.state::set);
        bay.tasks.call("Could not look at the drives", bay::look, bay.state::set);
        files.editors.recover();
        bay.memory.takeUndecided().forEach((drive, image) -> arrivals.at(drive, List.of(image)));
    }

    /** Puts each image or folder in a free drive. One that is in a drive already stays there. */
    public void insert(List<Path> images) {
        arrivals.anywhere(images);
    }

    /** Has disks that are dropped anywhere on a node, and not on a drive, go in free drives. */
    public void takeDrops(Node node) {
        drags.toWindow(node);
    }

    @Override
    public List<Node> tools() {
        return List.of(Widgets.menuTool(
                Feather.PLUS,
                "Add a disk",
                () -> List.of(
                        Widgets.item("Insert an image…", () -> bay.dialogs.openFiles("Disk images", this::insert)),
                        Widgets.item(
                                "Insert a host folder…",
                                () -> bay.dialogs.openFolder("Folder", folder -> insert(List.of(folder)))),
                        Widgets.item("New blank disk…", () -> bay.withFreeDrive(actions::askForBlank)),
                        new SeparatorMenuItem(),
                        Widgets.item("Restore starter disks", actions::restoreStarters),
                        Widgets.item(
                                "Get back deleted host files…", () -> new LostFiles(bay).offer(Optional.empty())))));
    }

    private void arrange() {
        boolean open = bay.opened.get() != Bay.NONE;
        List<Node> parts = new ArrayList<>();
        if (!open || getWidth() >= ROOM_FOR_BOTH) {
            parts.add(cabinet);
        }
        if (open) {
            browser = browser == null ? browserMaker.get() : browser;
            setHgrow(browser, Priority.ALWAYS);
            parts.add(browser);
        }
        setHgrow(cabinet, open ? Priority.NEVER : Priority.ALWAYS);
        if (!parts.equals(getChildren())) {
            getChildren().setAll(parts);
        }
    }
}
