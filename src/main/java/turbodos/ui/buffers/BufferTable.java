package turbodos.ui.buffers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.buffers.BufferSnapshot;

/** The in-use list from the most recently used down, and then the free list. */
final class BufferTable extends TableView<BufferTable.Line> {
    private static final PseudoClass DIRTY = PseudoClass.getPseudoClass("dirty");
    private static final PseudoClass FREE = PseudoClass.getPseudoClass("free");

    /** A buffer; a free one holds nothing. */
    record Line(int rank, BufferSnapshot.@Nullable Held held) {}

    private BufferSnapshot.@Nullable Held picked;
    private Runnable onSelect = () -> {};
    private boolean filling;

    BufferTable() {
        getStyleClass().addAll("dense", "buffer-table");
        setAccessibleText("Buffers, most recently used first");
        setFixedCellSize(17);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        column("Drive", 34, "", held -> BufferWords.drive(held.drive()));
        column("Track", 40, "", held -> "" + held.track());
        column("Sector", 45, "", held -> "" + held.sector());
        column("State", 44, "free", held -> held.dirty() ? "dirty" : "clean");
        column("Belongs to", 0, "", held -> BufferWords.owner(held.owner()));
        setRowFactory(table -> new TableRow<>() {
            @Override
            protected void updateItem(@Nullable Line line, boolean empty) {
                super.updateItem(line, empty);
                BufferSnapshot.Held held = line == null ? null : line.held();
                pseudoClassStateChanged(DIRTY, held != null && held.dirty());
                pseudoClassStateChanged(FREE, held == null);
            }
        });
        getSelectionModel().selectedItemProperty().addListener((property, old, line) -> {
            if (!filling) {
                picked = line == null ? null : line.held();
                onSelect.run();
            }
        });
    }

    void onSelect(Runnable action) {
        onSelect = action;
    }

    /** The selected buffer, or else the most recently used. */
    BufferSnapshot.@Nullable Held chosen() {
        return picked != null || getItems().isEmpty()
                ? picked
                : getItems().get(0).held();
    }

    void select(int rank) {
        getSelectionModel().select(rank);
        scrollTo(Math.max(0, rank - 2));
    }

    /** The selection stays with its sector as that moves down the list, until it is evicted. */
    void show(BufferSnapshot buffers) {
        List<Line> lines = new ArrayList<>();
        int used = buffers.inUse().size();
        int selected = -1;
        for (int rank = 0; rank < used + buffers.free(); rank++) {
            BufferSnapshot.Held held = rank < used ? buffers.inUse().get(used - 1 - rank) : null;
            lines.add(new Line(rank, held));
            if (held != null && picked != null && held.sameSector(picked)) {
                selected = rank;
            }
        }
        filling = true;
        getItems().setAll(lines);
        getSelectionModel().clearSelection();
        if (selected >= 0) {
            getSelectionModel().select(selected);
        }
        filling = false;
        picked = selected < 0 ? null : lines.get(selected).held();
    }

    /** A width of 0 takes what is left. */
    private void column(String title, double width, String whenFree, Function<BufferSnapshot.Held, String> text) {
        TableColumn<Line, String> column = new TableColumn<>(title);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> {
            BufferSnapshot.Held held = cell.getValue().held();
            return new ReadOnlyStringWrapper(held == null ? whenFree : text.apply(held));
        });
        if (width > 0) {
            column.setMinWidth(width);
            column.setPrefWidth(width);
            column.setMaxWidth(width * 1.3);
        } else {
            column.setPrefWidth(110);
        }
        getColumns().add(column);
    }
}
