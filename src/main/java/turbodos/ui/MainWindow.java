package turbodos.ui;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.Parent;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import turbodos.ui.buffers.BufferPane;
import turbodos.ui.common.Widgets;
import turbodos.ui.common.Workbench;
import turbodos.ui.console.ConsolePane;
import turbodos.ui.console.FirstConsole;
import turbodos.ui.debugger.DebuggerPane;
import turbodos.ui.drivebay.DriveBayPane;
import turbodos.ui.layout.PaneLayout;
import turbodos.ui.layout.Slot;
import turbodos.ui.printroom.PrintOptions;
import turbodos.ui.printroom.PrintRoomPane;
import turbodos.ui.settings.Connections;
import turbodos.ui.settings.SettingsPane;
import turbodos.ui.theme.Theme;

/** The panes, the menus and the status bar on a stage. */
final class MainWindow {
    private final Stage stage;
    private final Workbench workbench;
    private final PaneLayout layout;
    private final ConsolePane console;
    private final PrintOptions printOptions;
    private final HBox topBar;
    private final BorderPane root;
    private @Nullable DriveBayPane driveBay;

    /** Takes over a stage that shows the console alone. The other panes are empty frames until {@link #fill}. */
    MainWindow(Stage stage, Workbench workbench, FirstConsole first, Quitting quitting) {
        this.stage = stage;
        this.workbench = workbench;
        layout = new PaneLayout(workbench.preferences());
        workbench.onGoTo(pane -> {
            stage.toFront();
            stage.requestFocus();
            layout.goTo(pane);
        });
        console = new ConsolePane(workbench, first);
        printOptions = new PrintOptions(workbench);
        addPanes();
        topBar = Widgets.styled(new HBox(new Wordmark()), "top-bar");
        root = Widgets.styled(
                new BorderPane(
                        new StackPane(layout, new Toasts(workbench.notices(), workbench.frames())),
                        topBar,
                        null,
                        null,
                        null),
                "workbench");
        addBars(quitting);
        Theme.dress(stage.getScene()).setRoot(root);
        Theme.badge(stage);
        // The console joins the scene only when its split is laid out, and no key may be lost meanwhile.
        root.applyCss();
        root.layout();
        console.requestFocus();
    }

    /** Builds the other panes, and then runs something. */
    void fill(Runnable then) {
        layout.open(workbench.frames(), () -> {
            driveBay().takeDrops(root);
            then.run();
        });
    }

    /** Comes to the front and puts images into free drives. */
    void receive(List<Path> images) {
        stage.setIconified(false);
        stage.toFront();
        if (!images.isEmpty()) {
            layout.goTo("drives");
            driveBay().insert(images);
            console.requestFocus();
        }
    }

    private void addPanes() {
        layout.add(new Slot("console", "Console", Feather.TERMINAL, false, 0.7, true, "F2"), () -> console);

        layout.add(new Slot("drives", "Drive bay", Feather.HARD_DRIVE, false, 0.3, true, "F3"), this::driveBay);

        layout.add(
                new Slot("debugger", "Debugger", Feather.CPU, false, 0.42, false, "F7"),
                () -> new DebuggerPane(workbench));

        layout.add(
                new Slot("print", "Print room", Feather.PRINTER, true, 0.56, true, "F4"),
                () -> new PrintRoomPane(workbench, printOptions));

        layout.add(
                new Slot("buffers", "Buffer inspector", Feather.LAYERS, true, 0.44, true, "F6"),
                () -> new BufferPane(workbench));
    }

    private DriveBayPane driveBay() {
        if (driveBay == null) {
            driveBay = new DriveBayPane(workbench);
        }
        return driveBay;
    }

    private void addBars(Quitting quitting) {
        workbench.notices().status("Drop a disk image on a drive to use it. F1 opens the manual.");
        workbench.workstation().onNotice(notice -> workbench.notices().problem("TurboDOS", notice));
        Connections connections = new Connections(workbench, console.options().terminal::get);
        topBar.getChildren()
                .add(new Menus(workbench, stage, layout, console, connections, () -> settings(connections), quitting));
        root.setBottom(new StatusLine(workbench.notices(), workbench.tasks(), connections.chips()));
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreenExitHint("F11 brings the other panes back.");
        stage.fullScreenProperty().addListener((property, was, full) -> {
            Widgets.show(topBar, !full);
            Widgets.show(root.getBottom(), !full);
            layout.setAlone("console", full);
        });
    }

    private Parent settings(Connections connections) {
        return new SettingsPane()
                .page("Screen", console.options().screenSheet(), "The plain screen has none of the four effects.")
                .page(
                        "Terminal",
                        console.options().terminalSheet(),
                        "The make is that of the terminal you were last at, and of those you add. The rest holds for all.")
                .page(
                        "Printers",
                        printOptions.sheet(),
                        "WordStar and BASIC keep a print job open until they end. Ending it after a silence gets you the paper sooner.")
                .page(
                        "Comm channels",
                        connections.commSheet(),
                        "A channel connects when a program next uses it. A serial port is named as the host names it: COM3, /dev/ttyUSB0.")
                .page(
                        "Network",
                        connections.networkSheet(),
                        "A port alone means this computer only. Telnet on another address needs log-on in force, and is not encrypted. Linking takes the disks out of the drives that it uses.");
    }
}
