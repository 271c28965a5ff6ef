package turbodos.ui.printroom;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import turbodos.paper.TrayJob;

/** The printers with their jobs, and below them the tray. The selection stays with its row as rows come and go. */
final class JobList extends ListView<Row> {
    private List<Row> working = List.of();
    private List<Row> tray = List.of();
    private boolean arranging;

    JobList(PrintActions actions, Consumer<Row> chosen) {
        setId("jobs");
        setAccessibleText("Printers, jobs and the tray");
        setCellFactory(list -> new RowCell(actions));
        setFixedCellSize(24);
        getSelectionModel().selectedItemProperty().addListener((selection, old, row) -> {
            if (row != null && !arranging) {
                chosen.accept(row);
            }
        });
        setOnContextMenuRequested(request -> openMenu(actions, request.getScreenX(), request.getScreenY()));
        setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ENTER) {
                Point2D place = localToScreen(getWidth() / 2, getHeight() / 3);
                openMenu(actions, place.getX(), place.getY());
                key.consume();
            } else if (key.getCode() == KeyCode.DELETE
                    && getSelectionModel().getSelectedItem() instanceof Row.FinishedRow row) {
                actions.discard(row.job());
            }
        });
    }

    void showWorking(List<Row> rows) {
        working = rows;
        arrange();
    }

    void showTray(List<TrayJob> jobs, boolean searching) {
        tray = Stream.<Row>concat(
                        Stream.of(new Row.TrayHeading(jobs.size(), searching)),
                        jobs.stream().map(Row.FinishedRow::new))
                .toList();
        arrange();
    }

    /** Selects a row without its counting as the user's choice. */
    void mark(String key) {
        arranging = true;
        getSelectionModel().clearSelection();
        getItems().stream().filter(row -> row.key().equals(key)).findFirst().ifPresent(getSelectionModel()::select);
        arranging = false;
    }

    private void arrange() {
        Row selected = getSelectionModel().getSelectedItem();
        List<Row> rows = Stream.concat(working.stream(), tray.stream()).toList();
        arranging = true;
        if (rows.size() == getItems().size()) {
            // Only what changed is replaced, so that a button is not taken from under the mouse while a job prints.
            for (int i = 0; i < rows.size(); i++) {
                if (!rows.get(i).equals(getItems().get(i))) {
                    getItems().set(i, rows.get(i));
                }
            }
        } else {
            getItems().setAll(rows);
        }
        mark(selected == null ? "" : selected.key());
    }

    private void openMenu(PrintActions actions, double x, double y) {
        Row row = getSelectionModel().getSelectedItem();
        List<MenuItem> items = row == null ? List.of() : actions.menu(row);
        if (!items.isEmpty()) {
            new ContextMenu(items.toArray(MenuItem[]::new)).show(getScene().getWindow(), x, y);
        }
    }
}
