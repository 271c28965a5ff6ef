package turbodos.ui.debugger;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import turbodos.machine.debug.DebugSnapshot;
import turbodos.machine.debug.Register;
import turbodos.ui.common.Widgets;

/** The registers and flags. While the program is stopped they can be changed, and those that its last run changed are marked. */
final class RegisterBank extends FlowPane {
    private static final PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");
    private static final String LETTERS = "SZYHXPNC";
    private static final List<String> FLAGS =
            List.of("Sign", "Zero", "Bit 5", "Half carry", "Bit 3", "Parity or overflow", "Subtract", "Carry");
    private final DebugSession session;
    private final Map<Register, TextField> fields = new EnumMap<>(Register.class);
    private final List<ToggleButton> flags = new ArrayList<>();
    private @Nullable DebugSnapshot shown;
    private @Nullable DebugSnapshot lastStop;
    private Map<Register, Integer> earlier = Map.of();

    RegisterBank(DebugSession session) {
        this.session = session;
        getStyleClass().add("registers");
        setMinWidth(0);
        for (Register register : Register.values()) {
            getChildren().add(field(register));
        }
        for (int i = 0; i < LETTERS.length(); i++) {
            flags.add(flag(i));
        }
        getChildren().add(Widgets.styled(Widgets.row(1, flags.toArray(ToggleButton[]::new)), "flags"));
    }

    void show(DebugSnapshot snapshot) {
        DebugSnapshot before = shown;
        shown = snapshot;
        boolean stopped = snapshot.state() == DebugSnapshot.State.STOPPED;
        if (stopped) {
            if (lastStop != null && lastStop.stops() != snapshot.stops()) {
                earlier = lastStop.registers();
            }
            lastStop = snapshot;
        }
        fields.forEach((register, field) -> {
            int value = snapshot.register(register);
            if (!field.isFocused() || before == null || before.register(register) != value) {
                field.setText(text(register));
            }
            field.setEditable(stopped);
            field.pseudoClassStateChanged(
                    CHANGED,
                    stopped
                            && register != Register.PC
                            && register != Register.IR
                            && earlier.getOrDefault(register, value) != value);
        });
        for (int i = 0; i < flags.size(); i++) {
            boolean set = (snapshot.register(Register.AF) & 0x80 >> i) != 0;
            String letter = LETTERS.substring(i, i + 1);
            flags.get(i).setSelected(set);
            flags.get(i).setText(set ? letter : letter.toLowerCase(Locale.ROOT));
            flags.get(i).setDisable(!stopped);
        }
    }

    private String text(Register register) {
        return shown == null || shown.registers().isEmpty() ? "----" : "%04X".formatted(shown.register(register));
    }

    private HBox field(Register register) {
        TextField field = new TextField();
        field.setAccessibleText("Register " + register.title());
        fields.put(register, field);
        field.setOnAction(event -> {
            if (shown != null && field.isEditable()) {
                session.resolve(shown, field.getText())
                        .ifPresent(value -> session.send(debugger -> debugger.set(register, value)));
            }
            field.setText(text(register));
        });
        field.focusedProperty().addListener((property, was, focused) -> {
            field.setText(text(register));
            if (focused) {
                Platform.runLater(field::selectAll);
            }
        });
        return Widgets.row(1, Widgets.label(register.title(), "register-name"), field);
    }

    private ToggleButton flag(int place) {
        ToggleButton flag = Widgets.named(new ToggleButton(), FLAGS.get(place) + " flag");
        flag.getStyleClass().setAll("flag");
        flag.setOnAction(event -> session.send(
                debugger -> debugger.set(Register.AF, debugger.snapshot().register(Register.AF) ^ 0x80 >> place)));
        return flag;
    }
}
