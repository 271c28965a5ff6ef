package turbodos.ui.debugger;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import turbodos.machine.debug.CallName;
import turbodos.machine.debug.DebugSnapshot;
import turbodos.machine.debug.StopPoint;
import turbodos.machine.debug.Symbols;
import turbodos.ui.common.Widgets;

/** The breakpoints, the watchpoints and the calls to stop at. */
final class StopPointPanel extends BorderPane {
    private final DebugSession session;
    private final ListView<StopPoint> list = Widgets.styled(new ListView<>(), "dense");
    private final TextField address = Widgets.named(
            new TextField(),
            "Address or symbol of a new stop point; to watch several bytes, add a comma and their number");
    private Symbols symbols = Symbols.NONE;

    StopPointPanel(DebugSession session) {
        this.session = session;
        list.setAccessibleText("Stop points");
        list.setFixedCellSize(17);
        list.setPlaceholder(
                new Label("Give an address or a symbol below to stop there or when it changes, or choose a call."));
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable StopPoint point, boolean empty) {
                super.updateItem(point, empty);
                setText(point == null ? null : words(point));
            }
        });
        list.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.DELETE || key.getCode() == KeyCode.BACK_SPACE) {
                remove();
            }
        });
        address.setPromptText("Address");
        address.setPrefColumnCount(6);
        address.setOnAction(event -> add(StopPoint::breakAt));
        HBox.setHgrow(address, Priority.ALWAYS);
        Button calls = Widgets.menuTool(Feather.CHEVRON_DOWN, "Break on a call", this::callItems);
        calls.setText("Call");
        calls.setContentDisplay(ContentDisplay.RIGHT);
        Button remove = Widgets.tool(Feather.TRASH_2, "Remove the selected stop point", this::remove);
        remove.disableProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNull());
        setCenter(list);
        setBottom(Widgets.styled(
                new HBox(
                        address,
                        adder("Break", "Stop before the instruction at this address", StopPoint::breakAt),
                        adder("Watch", "Stop after these bytes have changed", StopPoint::watch),
                        adder("Access", "Stop before an instruction reads or writes these bytes", StopPoint::access),
                        calls,
                        remove),
                "tool-row"));
    }

    void show(DebugSnapshot snapshot) {
        if (!snapshot.points().equals(list.getItems()) || !snapshot.symbols().equals(symbols)) {
            symbols = snapshot.symbols();
            list.getItems().setAll(snapshot.points());
            list.refresh();
        }
    }

    private String words(StopPoint point) {
        OptionalInt found = symbols.resolve(point.where());
        String place = point.where()
                + (found.isEmpty()
                        ? " (no such symbol yet)"
                        : point.where().equals("%04X".formatted(found.getAsInt()))
                                ? ""
                                : " (%04X)".formatted(found.getAsInt()));
        return switch (point.kind()) {
            case BREAK -> "Break  " + place;
            case WATCH, ACCESS ->
                (point.kind() == StopPoint.Kind.WATCH ? "Watch  " : "Access ") + place + ", "
                        + Widgets.count(point.length(), "byte");
            case CALL -> "Call   " + point.where();
        };
    }

    private Button adder(String word, String name, Function<String, StopPoint> reader) {
        return Widgets.named(Widgets.button(word, null, () -> add(reader)), name);
    }

    private void add(Function<String, StopPoint> reader) {
        try {
            add(reader.apply(address.getText()));
            address.clear();
        } catch (IllegalArgumentException wrong) {
            session.refuse(String.valueOf(wrong.getMessage()));
        }
    }

    private void add(StopPoint point) {
        session.send(debugger -> debugger.add(point));
    }

    private void remove() {
        StopPoint point = list.getSelectionModel().getSelectedItem();
        if (point != null) {
            session.send(debugger -> debugger.remove(point));
        }
    }

    private List<MenuItem> callItems() {
        Map<String, Menu> menus = new LinkedHashMap<>();
        for (CallName call : CallName.all()) {
            menus.computeIfAbsent(heading(call), title -> new Menu(title))
                    .getItems()
                    .add(callItem(call.words()));
        }
        return Stream.concat(Stream.of(callItem(StopPoint.ANY_CALL)), menus.values().stream())
                .toList();
    }

    private static String heading(CallName call) {
        if (call.key().startsWith("BIOS")) {
            return "BIOS";
        }
        int first = Integer.parseInt(call.key()) / 20 * 20;
        return "Functions " + first + " to " + (first + 19);
    }

    private MenuItem callItem(String words) {
        return Widgets.item(words, () -> add(StopPoint.call(words)));
    }
}
