package turbodos.ui.buffers;

import java.util.BitSet;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import turbodos.kernel.buffers.BufferSnapshot;
import turbodos.ui.common.HexView;
import turbodos.ui.common.Widgets;

/** One buffer in hex and ASCII. */
final class BufferBytes extends BorderPane {
    private final Label title = Widgets.label("", "note");
    private final HexView hex =
            new HexView("Bytes of the buffer", "The selected buffer's bytes appear here.", "not yet written");
    private BufferSnapshot.@Nullable Held shown;

    BufferBytes() {
        title.setMaxWidth(Double.MAX_VALUE);
        setCenter(hex);
        setBottom(title);
    }

    void show(BufferSnapshot.@Nullable Held buffer) {
        if (buffer == null) {
            title.setText("");
            hex.show(new byte[0], new BitSet());
        } else {
            BitSet unwritten = buffer.unwritten();
            title.setText(BufferWords.place(buffer) + " · "
                    + (buffer.dirty() ? unwritten.cardinality() + " unwritten, underlined" : "clean") + " · "
                    + BufferWords.owner(buffer.owner()));
            hex.show(buffer.bytes(), unwritten);
            if (shown == null || !shown.sameSector(buffer)) {
                hex.goTo(Math.max(0, unwritten.nextSetBit(0)));
            }
        }
        shown = buffer;
    }
}
