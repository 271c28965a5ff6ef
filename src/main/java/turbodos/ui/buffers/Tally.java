package turbodos.ui.buffers;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import turbodos.kernel.buffers.BufferSnapshot;
import turbodos.ui.common.Widgets;

/** The totals since the start, in one line. */
final class Tally extends HBox {
    private final Map<Label, Function<BufferSnapshot.Totals, String>> figures = new LinkedHashMap<>();

    Tally() {
        getStyleClass().add("tally");
        setMinWidth(0);
        count("hits", BufferSnapshot.Totals::hits);
        count("misses", BufferSnapshot.Totals::misses);
        count("evictions", BufferSnapshot.Totals::evictions);
        count("write-backs", BufferSnapshot.Totals::writeBacks);
        count("transfers", totals -> totals.reads() + totals.writes());
        add(
                "hit rate",
                totals -> totals.hits() == 0 ? "0%" : 100 * totals.hits() / (totals.hits() + totals.misses()) + "%");
    }

    void show(BufferSnapshot.Totals totals) {
        figures.forEach((label, figure) -> label.setText(figure.apply(totals)));
    }

    private void count(String name, ToLongFunction<BufferSnapshot.Totals> count) {
        add(name, totals -> BufferWords.number(count.applyAsLong(totals)));
    }

    private void add(String name, Function<BufferSnapshot.Totals, String> figure) {
        Label value = Widgets.label("", "figure");
        value.setMinWidth(USE_PREF_SIZE);
        Label words = Widgets.label(name, "muted");
        words.setLabelFor(value);
        figures.put(value, figure);
        getChildren().add(Widgets.row(4, value, words));
    }
}
