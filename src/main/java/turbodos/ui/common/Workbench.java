package turbodos.ui.common;

import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.stage.Stage;
import turbodos.machine.Seat;
import turbodos.machine.Workstation;

/** The workstation and the window's services: all that a pane is given. */
public final class Workbench implements AutoCloseable {
    private final Workstation workstation;
    private final Notices notices;
    private final Frames frames;
    private final Tasks tasks;
    private final Dialogs dialogs;
    private final Preferences preferences;
    private final ObjectProperty<Seat> seat;
    private Consumer<String> navigator = pane -> {};

    public Workbench(Workstation workstation, Seat first, Stage stage) {
        this.workstation = workstation;
        seat = new SimpleObjectProperty<>(first);
        notices = new Notices();
        frames = new Frames(notices);
        tasks = new Tasks(notices);
        preferences = Preferences.of(workstation.settings());
        dialogs = new Dialogs(stage, preferences);
    }

    public Workstation workstation() {
        return workstation;
    }

    public Notices notices() {
        return notices;
    }

    public Frames frames() {
        return frames;
    }

    public Tasks tasks() {
        return tasks;
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public Preferences preferences() {
        return preferences;
    }

    /** The terminal that the user was last at. There always is one. */
    public Seat seat() {
        return seat.get();
    }

    /** The same, to listen to. Only the console sets it. */
    public ObjectProperty<Seat> seatProperty() {
        return seat;
    }

    /** Shows the terminal of {@link #seat} and gives it the keyboard. */
    public void showConsole() {
        goTo("console");
    }

    /** Shows a pane and gives it the keyboard: {@code console}, {@code drives}, {@code print}, {@code buffers} or {@code debugger}. */
    public void goTo(String pane) {
        navigator.accept(pane);
    }

    /** For the main window, which knows where the panes are. */
    public void onGoTo(Consumer<String> now) {
        navigator = now;
    }

    /** Stops the window's own threads. The workstation is left running. */
    @Override
    public void close() {
        frames.close();
        tasks.close();
    }
}
