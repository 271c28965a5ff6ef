package turbodos.ui.debugger;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import turbodos.machine.debug.CallName;
import turbodos.machine.debug.DebugSnapshot;
import turbodos.machine.debug.Debugger;
import turbodos.machine.debug.StopPoint;
import turbodos.machine.debug.TraceLine;
import turbodos.ui.common.Widgets;

/** The system calls in words, newest last, under a filter. It follows the newest unless a line is selected. */
final class TracePanel extends BorderPane {
    private final ListView<TraceLine> list = Widgets.styled(new ListView<>(), "dense", "trace");
    private final TextField filter =
            Widgets.named(new TextField(), "Filter the calls by words or numbers, with commas between");
    private final Set<CallName.Group> groups = EnumSet.complementOf(EnumSet.of(CallName.Group.POLLS));
    private List<TraceLine> lines = List.of();

    TracePanel(DebugSession session, Consumer<TraceLine> onSelect) {
        list.setAccessibleText("Trace of system calls");
        list.setFixedCellSize(17);
        list.setPlaceholder(new Label("The system calls that pass the filter appear here as a program makes them."));
        list.setCellFactory(view -> new CallCell());
        list.getSelectionModel().selectedItemProperty().addListener((property, old, line) -> {
            if (line != null) {
                onSelect.accept(line);
            }
        });
        list.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                list.getSelectionModel().clearSelection();
                fill();
            }
        });
        list.setContextMenu(new ContextMenu(
                Widgets.item("Break on this call", () -> breakOnSelected(session)),
                Widgets.item("Copy the trace", this::copy)));
        filter.setPromptText("Filter");
        filter.setPrefColumnCount(4);
        filter.textProperty().addListener(changed -> fill());
        HBox.setHgrow(filter, Priority.ALWAYS);
        HBox row = Widgets.styled(new HBox(filter), "tool-row");
        for (CallName.Group group : CallName.Group.values()) {
            row.getChildren().add(toggle(group));
        }
        row.getChildren()
                .add(Widgets.tool(Feather.TRASH_2, "Clear the trace", () -> session.send(Debugger::clearTrace)));
        setCenter(list);
        setBottom(row);
    }

    void show(DebugSnapshot snapshot) {
        if (!snapshot.trace().equals(lines)) {
            lines = snapshot.trace();
            fill();
        }
    }

    private CheckBox toggle(CallName.Group group) {
        String name = group.name().charAt(0) + group.name().substring(1).toLowerCase(Locale.ROOT);
        CheckBox box = Widgets.named(new CheckBox(name), "Show calls: " + name);
        box.setSelected(groups.contains(group));
        box.setMinWidth(USE_PREF_SIZE);
        box.setOnAction(event -> {
            if (box.isSelected()) {
                groups.add(group);
            } else {
                groups.remove(group);
            }
            fill();
        });
        return box;
    }

    private void fill() {
        List<TraceLine> wanted = lines.stream()
                .filter(line -> groups.contains(line.group()) && line.matches(filter.getText()))
                .toList();
        TraceLine selected = list.getSelectionModel().getSelectedItem();
        if (!wanted.equals(list.getItems())) {
            list.getSelectionModel().clearSelection();
            list.getItems().setAll(wanted);
        }
        if (selected != null && wanted.contains(selected)) {
            list.getSelectionModel().select(wanted.indexOf(selected));
        } else {
            list.scrollTo(wanted.size() - 1);
        }
    }

    private void breakOnSelected(DebugSession session) {
        TraceLine line = list.getSelectionModel().getSelectedItem();
        CallName call = line == null ? null : line.call();
        if (call != null) {
            session.send(debugger -> debugger.add(StopPoint.call(call.words())));
        }
    }

    private void copy() {
        Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT,
                        list.getItems().stream()
                                .map(line -> line.words() + "\n")
                                .collect(Collectors.joining())));
    }

    private static final class CallCell extends ListCell<TraceLine> {
        private final Label name = Widgets.label("", "call-name");
        private final Label arguments = new Label();
        private final Label result = Widgets.label("", "call-result");
        private final HBox row = Widgets.row(6, name, arguments, result);

        CallCell() {
            setPrefWidth(0);
            name.setMinWidth(USE_PREF_SIZE);
            row.maxWidthProperty().bind(widthProperty().subtract(12));
        }

        @Override
        protected void updateItem(@Nullable TraceLine line, boolean empty) {
            super.updateItem(line, empty);
            CallName call = line == null ? null : line.call();
            setGraphic(call == null ? null : row);
            setText(line != null && call == null ? line.words() : null);
            setAccessibleText(line == null ? null : line.words());
            if (line != null && call != null) {
                name.setText(call.words());
                arguments.setText(line.arguments());
                Widgets.show(arguments, !line.arguments().isEmpty());
                result.setText(line.outcome().strip());
                result.setMinWidth(line.arguments().isEmpty() ? 0 : USE_PREF_SIZE);
            }
        }
    }
}
