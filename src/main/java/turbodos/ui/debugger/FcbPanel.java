package turbodos.ui.debugger;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import turbodos.machine.debug.DebugSnapshot;
import turbodos.machine.debug.FcbView;
import turbodos.machine.debug.TraceLine;
import turbodos.ui.common.Widgets;

/** An FCB, decoded: that of the call at which the program stopped, of the selected call, or at any address. */
final class FcbPanel extends BorderPane {
    private static final int DEFAULT_FCB = 0x5C;
    private final ListView<String> list = Widgets.styled(new ListView<>(), "dense");
    private @Nullable DebugSnapshot shown;
    private @Nullable FcbView ofCall;
    private int address = DEFAULT_FCB;

    FcbPanel(DebugSession session) {
        list.setAccessibleText("The fields of the FCB");
        list.setFixedCellSize(16);
        list.setPlaceholder(new Label("Select a file call to see its FCB."));
        setCenter(list);
        setBottom(new AddressBar(
                session,
                "Decode the FCB at",
                () -> shown,
                now -> {
                    address = now;
                    ofCall = null;
                    fill();
                },
                "Or select a file call"));
    }

    void show(DebugSnapshot snapshot) {
        TraceLine call = snapshot.call();
        if (snapshot.state() == DebugSnapshot.State.STOPPED
                && call != null
                && call.fcb() != null
                && (shown == null || shown.stops() != snapshot.stops())) {
            ofCall = call.fcb();
        }
        shown = snapshot;
        fill();
    }

    void showCall(TraceLine line) {
        if (line.fcb() != null) {
            ofCall = line.fcb();
            fill();
        }
    }

    private void fill() {
        FcbView fcb = ofCall != null || shown == null || shown.registers().isEmpty() ? ofCall : shown.fcbAt(address);
        List<String> lines = fcb == null
                ? List.of()
                : Stream.concat(
                                Stream.of(fcb.title() + (ofCall == null ? ", now" : ", at the call")),
                                fcb.fields().stream().map(field -> "%-15s%s".formatted(field.name(), field.value())))
                        .toList();
        if (!lines.equals(list.getItems())) {
            list.getItems().setAll(lines);
        }
    }
}
