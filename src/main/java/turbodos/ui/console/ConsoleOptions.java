package turbodos.ui.console;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import turbodos.terminal.TerminalType;
import turbodos.ui.common.Preferences;
import turbodos.ui.common.SettingsSheet;
import turbodos.ui.console.tube.Look;
import turbodos.ui.console.tube.Phosphor;

/** The settings that all consoles share. */
public final class ConsoleOptions {

    public final ObjectProperty<TerminalType> terminal;
    final ObjectProperty<ClockRate> speed;
    public final ObjectProperty<Phosphor> phosphor;
    public final DoubleProperty glow;
    public final DoubleProperty scanlines;
    public final DoubleProperty curvature;
    public final DoubleProperty persistence;
    public final BooleanProperty plain;
    public final BooleanProperty diamond;
    public final BooleanProperty backspaceIsDelete;
    public final BooleanProperty audibleBell;
    final ObservableValue<Look> look;

    public ConsoleOptions(Preferences preferences) {
        terminal = preferences.choice("terminal.type", TerminalType.MIXED);
        speed = preferences.choice("terminal.speed", ClockRate.UNLIMITED);
        phosphor = preferences.choice("screen.phosphor", Phosphor.GREEN);
        glow = preferences.number("screen.glow", 0.55, 0, 1);
        scanlines = preferences.number("screen.scanlines", 0.5, 0, 1);
        curvature = preferences.number("screen.curvature", 0.25, 0, 1);
        persistence = preferences.number("screen.persistence", 0.3, 0, 1);
        plain = preferences.flag("screen.plain", false);
        diamond = preferences.flag("keyboard.diamond", false);
        backspaceIsDelete = preferences.flag("keyboard.backspace-is-del", false);
        audibleBell = preferences.flag("screen.bell", true);
        look = Bindings.createObjectBinding(
                this::currentLook, phosphor, glow, scanlines, curvature, persistence, plain);
    }

    /** The controls of the picture. */
    public SettingsSheet screenSheet() {
        return new SettingsSheet()
                .choice("Phosphor", phosphor, List.of(Phosphor.values()), Phosphor::title)
                .amount("Glow", glow, plain)
                .amount("Scanlines", scanlines, plain)
                .amount("Curvature", curvature, plain)
                .amount("Persistence", persistence, plain)
                .flag("Plain screen", plain);
    }

    /** The terminal, its speed, its keyboard and its bell. */
    public SettingsSheet terminalSheet() {
        return new SettingsSheet()
                .choice("Terminal", terminal, List.of(TerminalType.values()), TerminalType::title)
                .choice("Speed", speed, List.of(ClockRate.values()), ClockRate::title)
                .flag("Arrows send WordStar's diamond", diamond)
                .flag("Backspace sends DEL", backspaceIsDelete)
                .flag("The bell sounds", audibleBell);
    }

    private Look currentLook() {
        return plain.get()
                ? Look.plain(phosphor.get())
                : new Look(phosphor.get(), glow.get(), scanlines.get(), curvature.get(), persistence.get());
    }
}
