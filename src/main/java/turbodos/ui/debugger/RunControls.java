package turbodos.ui.debugger;

import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.feather.Feather;
import turbodos.machine.debug.DebugSnapshot;
import turbodos.machine.debug.Debugger;
import turbodos.ui.common.Widgets;
import turbodos.ui.theme.Theme;

/** Run, pause and the steps, as buttons and as keys within the pane. */
final class RunControls {

    private final Node pane;
    private final Button go;
    private final List<Button> steps;
    private boolean stopped;

    RunControls(DebugSession session, Node pane, IntSupplier cursor) {

        this.pane = pane;
        go = button(
                Feather.PLAY, "Run or pause", "F5", () -> session.send(stopped ? Debugger::resume : Debugger::pause));
        steps = List.of(
                button(Feather.CORNER_RIGHT_DOWN, "Step", "F8", () -> session.send(Debugger::step)),
                button(Feather.CORNER_UP_RIGHT, "Step over", "F12", () -> session.send(Debugger::stepOver)),
                button(Feather.CORNER_RIGHT_UP, "Step out", "Shift+F8", () -> session.send(Debugger::stepOut)),
                button(Feather.CROSSHAIR, "Run to the cursor", "Shift+F5", () -> {
                    int address = cursor.getAsInt();
                    session.send(debugger -> debugger.runTo(address));
                }));
        bind("F9", () -> {
            int address = cursor.getAsInt();
            session.send(debugger -> debugger.toggleBreakpoint(address));
        });
    }

    List<Button> buttons() {
        return Stream.concat(Stream.of(go), steps.stream()).toList();
    }

    /** A disabled button loses the keyboard, so the steps stay enabled while one is under way. */
    void show(DebugSnapshot snapshot) {
        boolean was = stopped;
        stopped = snapshot.state() == DebugSnapshot.State.STOPPED;
        boolean idle = snapshot.state() == DebugSnapshot.State.NO_PROGRAM;
        if (was != stopped || idle != go.isDisabled()) {
            go.setGraphic(Theme.icon(stopped || idle ? Feather.PLAY : Feather.PAUSE));
        }
        go.setDisable(idle);
        steps.forEach(step -> step.setDisable(idle || snapshot.state() == DebugSnapshot.State.RUNNING));
    }

    private Button button(Feather icon, String name, String keys, Runnable action) {
        Button button = Widgets.tool(icon, name + " (" + keys + ")", action);
        bind(keys, button::fire);
        return button;
    }

    private void bind(String keys, Runnable action) {
        KeyCombination combination = Widgets.shortcut(keys);
        pane.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (combination.match(key)) {
                key.consume();
                action.run();
            }
        });
    }
}
