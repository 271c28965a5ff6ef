package turbodos.ui.debugger;

import javafx.css.PseudoClass;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import turbodos.machine.debug.DebugSnapshot;
import turbodos.machine.debug.TraceLine;
import turbodos.ui.common.Widgets;

/** What the slave is doing, in a sentence, and the switch that stops programs at their start. */
final class StateLine extends HBox {
    private static final PseudoClass STOPPED = PseudoClass.getPseudoClass("stopped");
    private final Label words = Widgets.named(new Label(), "");

    StateLine(DebugSession session) {
        getStyleClass().add("state-line");
        CheckBox atStart = Widgets.named(new CheckBox("Stop at start"), "Stop each program at its first instruction");
        atStart.selectedProperty().bindBidirectional(session.stopAtStart());
        atStart.setMinWidth(USE_PREF_SIZE);
        words.setWrapText(true);
        words.setMaxWidth(Double.MAX_VALUE);
        setHgrow(words, Priority.ALWAYS);
        getChildren().addAll(words, atStart);
    }

    void show(DebugSnapshot snapshot) {
        TraceLine call = snapshot.call();
        String within =
                call == null || call.call() == null ? "" : ", in " + call.call().words();
        words.setText(
                switch (snapshot.state()) {
                    case NO_PROGRAM ->
                        snapshot.program().isEmpty()
                                ? "No program is running. Start one at the console."
                                : snapshot.program() + " has ended.";
                    case RUNNING -> snapshot.program() + " is running" + within + ".";
                    case STOPPING -> snapshot.program() + " is running to its next stop" + within + ".";
                    case STOPPED -> snapshot.program() + " is stopped. " + snapshot.reason() + ".";
                });
        words.setAccessibleText(words.getText());
        pseudoClassStateChanged(STOPPED, snapshot.state() == DebugSnapshot.State.STOPPED);
    }
}
