package turbodos.ui.buffers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.buffers.BufferSnapshot;

/** Hits, misses, evictions and transfers, the newest first. */
final class EventList extends ListView<BufferSnapshot.Event> {
    EventList() {
        getStyleClass().add("dense");
        setAccessibleText("Buffer events, newest first");
        setFixedCellSize(17);
        setPlaceholder(new Label("Hits, misses and transfers appear here when a program uses a disk."));
        setCellFactory(list -> new EventCell());
    }

    void show(List<BufferSnapshot.Event> events) {
        List<BufferSnapshot.Event> newestFirst = new ArrayList<>(events);
        Collections.reverse(newestFirst);
        if (!newestFirst.equals(getItems())) {
            getItems().setAll(newestFirst);
        }
    }

    private static final class EventCell extends ListCell<BufferSnapshot.Event> {
        private final Label badge = new Label();

        EventCell() {
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(BufferSnapshot.@Nullable Event event, boolean empty) {
            super.updateItem(event, empty);
            if (event == null) {
                setText(null);
                setGraphic(null);
                setAccessibleText(null);
                return;
            }
            badge.setText(event.kind().name());
            badge.getStyleClass().setAll("event", BufferWords.kind(event.kind()));
            setGraphic(badge);
            setText("%-8s %s%s"
                    .formatted(
                            BufferWords.drive(event.drive()) + event.track() + "/" + event.sector(),
                            BufferWords.owner(event.owner()),
                            event.sectors() > 1 ? " ×" + event.sectors() : ""));
            setAccessibleText(Narrator.sentence(event));
        }
    }
}
