package turbodos.ui.drivebay;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import turbodos.kernel.api.FileCalls;
import turbodos.machine.DriveView;
import turbodos.media.cpm.Attribute;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileInfo;
import turbodos.media.cpm.HostNames;
import turbodos.ui.common.Widgets;

/** The files of one drive, by user area. */
final class FileBrowser extends BorderPane {
    private static final int ALL = -1;
    private static final int USERS = 32;
    private static final int LIST_MILLIS = 400;

    /** A drive's files, or why they cannot be listed. */
    private record Listing(int drive, List<FileInfo> files, String problem) {}

    private final Bay bay;
    private final FileActions actions;
    private final HostCopies copies;
    private final TableView<FileInfo> table = new TableView<>();
    private final ObjectProperty<Integer> user = new SimpleObjectProperty<>(ALL);
    private final Label title = Widgets.label("", "disk-name");
    private final Label summary = Widgets.label("", "small");
    private final MenuButton areas = new MenuButton();
    private Listing listing = new Listing(Bay.NONE, List.of(), "");
    private volatile int drive = Bay.NONE;

    FileBrowser(Bay bay, FileActions actions, HostCopies copies, Drags drags) {
        this.bay = bay;
        this.actions = actions;
        this.copies = copies;
        getStyleClass().add("browser");
        areas.setId("user-area");
        areas.setAccessibleText("User area");
        areas.setMinWidth(USE_PREF_SIZE);
        Button back = Widgets.tool(Feather.ARROW_LEFT, "Back to the drives", () -> bay.opened.set(Bay.NONE));
        setTop(Widgets.styled(Widgets.row(6, back, title, Widgets.spacer(), areas), "browser-bar"));
        setCenter(table);
        setBottom(Widgets.styled(
                Widgets.row(
                        0,
                        summary,
                        Widgets.spacer(),
                        tool(Feather.PLAY, "Run", KeyCode.R),
                        tool(Feather.EDIT_3, "View or edit", KeyCode.V),
                        tool(Feather.PRINTER, "Print", KeyCode.P),
                        tool(Feather.TRASH_2, "Delete", KeyCode.DELETE),
                        Widgets.menuTool(Feather.MORE_VERTICAL, "Menu of the files", this::items)),
                "browser-bar"));
        buildTable(drags);
        drags.toFiles(table, paths -> copies.in(drive, area(), paths));
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                key.consume();
                bay.opened.set(Bay.NONE);
            }
        });
        user.subscribe(this::draw);
        bay.state.subscribe(this::draw);
        bay.opened.subscribe(now -> {
            drive = now.intValue();
            user.set(ALL);
            draw();
        });
        bay.workbench.frames().watch(this, LIST_MILLIS, this::list, now -> {
            listing = now;
            draw();
        });
    }

    void focus() {
        table.requestFocus();
    }

    private void buildTable(Drags drags) {
        table.setId("files");
        table.setAccessibleText("Files");
        table.getStyleClass().add("mono");
        table.setFixedCellSize(21);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        column("USER", 48, file -> file.id().user(), String::valueOf);
        column("NAME", 112, file -> HostNames.printable(file.name()), name -> name);
        column("SIZE", 84, file -> (long) file.records() * FileCalls.RECORD, Widgets::size);
        column(
                "ATTRIBUTES",
                110,
                file -> Stream.of(Attribute.values())
                        .filter(file::is)
                        .map(FileActions::title)
                        .collect(Collectors.joining(", ")),
                words -> words);
        table.setRowFactory(view -> {
            TableRow<FileInfo> row = new TableRow<>();
            row.setOnMouseClicked(mouse -> {
                if (mouse.getClickCount() == 2 && mouse.getButton() == MouseButton.PRIMARY && !row.isEmpty()) {
                    actions.open(drive, row.getItem().id());
                }
            });
            row.setOnDragDetected(mouse -> {
                List<FileInfo> files = selected();
                int from = drive;
                if (!row.isEmpty() && !files.isEmpty()) {
                    drags.liftFiles(row, () -> copies.stage(from, files), to -> {
                        if (to != from) {
                            copies.across(from, files, to);
                        }
                    });
                }
            });
            return row;
        });
        table.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ENTER && selected().size() == 1) {
                actions.open(drive, selected().get(0).id());
            }
        });
        Bay.attachMenu(table, this::items);
    }

    private <T> void column(String heading, double width, Function<FileInfo, T> value, Function<T, String> words) {
        TableColumn<FileInfo, T> column = new TableColumn<>(heading);
        column.setPrefWidth(width);
        column.setReorderable(false);
        // Rows of a fixed height keep their old widths when a scroll bar comes and narrows the columns.
        column.widthProperty()
                .subscribe(() -> Platform.runLater(
                        () -> table.lookupAll(".table-row-cell").forEach(row -> ((Parent) row).requestLayout())));
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setText(item == null ? null : words.apply(item));
            }
        });
        table.getColumns().add(column);
    }

    private Listing list() {
        int shown = drive;
        try {
            return new Listing(
                    shown,
                    shown == Bay.NONE
                            ? List.of()
                            : bay.workbench.workstation().files().glance(shown),
                    "");
        } catch (IOException failure) {
            return new Listing(shown, List.of(), String.valueOf(failure.getMessage()));
        }
    }

    private void draw() {
        if (drive == Bay.NONE) {
            return;
        }
        List<FileInfo> all = listing.drive() == drive ? listing.files() : List.of();
        List<FileInfo> shown = all.stream()
                .filter(file -> user.get() == ALL || file.id().user() == user.get())
                .toList();
        if (!new HashSet<>(shown).equals(new HashSet<>(table.getItems()))) {
            Set<FileId> chosen = selected().stream().map(FileInfo::id).collect(Collectors.toSet());
            table.getSelectionModel().clearSelection();
            table.getItems().setAll(shown);
            table.sort();
            table.getItems().stream()
                    .filter(file -> chosen.contains(file.id()))
                    .toList()
                    .forEach(table.getSelectionModel()::select);
        }
        Optional<DriveView.Contents> disk = bay.view(drive).contents();
        title.setText(Bay.name(drive) + " "
                + disk.map(DriveView.Contents::name).orElse(bay.view(drive).link()));
        summary.setText(Widgets.count(shown.size(), "file")
                + disk.map(it -> ", " + Widgets.size(it.info().freeBytes()) + " free"
                                + (it.protection().isPresent() ? ", write-protected" : ""))
                        .orElse(""));
        table.setPlaceholder(Widgets.emptyState(
                Feather.FILE,
                listing.problem().isEmpty()
                        ? "No files here. Drop some from the desktop, or press N to write one."
                        : listing.problem()));
        areas.setText(user.get() == ALL ? "All users" : "User " + user.get());
        Map<Integer, Long> counts =
                all.stream().collect(Collectors.groupingBy(file -> file.id().user(), Collectors.counting()));
        if (!areas.isShowing()) {
            areas.getItems().setAll(areaItems(counts));
        }
    }

    private List<MenuItem> areaItems(Map<Integer, Long> counts) {
        List<MenuItem> items = new ArrayList<>(List.of(Widgets.item("All users", () -> user.set(ALL))));
        Menu unused = new Menu("Empty areas");
        for (int area = 0; area < USERS; area++) {
            int number = area;
            Long count = counts.get(area);
            (count == null ? unused.getItems() : items)
                    .add(Widgets.item(
                            "User " + area + (count == null ? "" : "  ·  " + Widgets.count(count, "file")),
                            () -> user.set(number)));
        }
        items.add(unused);
        return items;
    }

    /** The user area that new files go to. */
    private int area() {
        return Math.max(0, user.get());
    }

    private List<FileInfo> selected() {
        return List.copyOf(table.getSelectionModel().getSelectedItems());
    }

    private List<MenuItem> items() {
        return new FileMenu(bay, actions, copies).items(drive, area(), selected());
    }

    /** A button for the menu item that has this key. */
    private Button tool(Feather icon, String name, KeyCode key) {
        Supplier<Optional<MenuItem>> item = () -> items().stream()
                .filter(it -> !it.isDisable() && new KeyCodeCombination(key).equals(it.getAccelerator()))
                .findFirst();
        Button button = Widgets.tool(icon, name, () -> item.get().ifPresent(MenuItem::fire));
        button.setDisable(true);
        table.getSelectionModel()
                .getSelectedItems()
                .subscribe(() ->
                        Platform.runLater(() -> button.setDisable(item.get().isEmpty())));
        return button;
    }
}
