package turbodos.ui.debugger;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import turbodos.machine.debug.DebugSnapshot;
import turbodos.ui.common.Widgets;

/** A field that takes an address, a symbol or a register, with a hint beside it. */
final class AddressBar extends HBox {
    AddressBar(
            DebugSession session,
            String name,
            Supplier<@Nullable DebugSnapshot> latest,
            IntConsumer goTo,
            String hint) {
        getStyleClass().add("tool-row");
        TextField field = Widgets.named(new TextField(), name + " an address, a symbol or a register");
        field.setPromptText("Go to address");
        field.setPrefColumnCount(10);
        field.setMinWidth(USE_PREF_SIZE);
        field.setOnAction(event -> {
            DebugSnapshot snapshot = latest.get();
            if (snapshot != null) {
                session.resolve(snapshot, field.getText()).ifPresent(goTo);
            }
        });
        getChildren().addAll(field, Widgets.label(hint, "muted"));
    }
}
