package turbodos.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.Parent;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import turbodos.host.Release;
import turbodos.ui.common.Widgets;
import turbodos.ui.common.Workbench;
import turbodos.ui.console.ConsolePane;
import turbodos.ui.layout.PaneLayout;
import turbodos.ui.manual.ManualPane;
import turbodos.ui.settings.Connections;
import turbodos.ui.users.UsersPane;

/** The main window's menus. */
final class Menus extends MenuBar {
    private final Workbench workbench;
    private final Map<String, Stage> windows = new HashMap<>();

    Menus(
            Workbench workbench,
            Stage stage,
            PaneLayout layout,
            ConsolePane console,
            Connections connections,
            Supplier<Parent> settings,
            Quitting quitting) {
        this.workbench = workbench;
        Menu machine = Widgets.menu(
                "Machine",
                Widgets.item("Settings", "P", () -> open("Settings", settings, 560, 470)),
                new SeparatorMenuItem(),
                Widgets.item("Restart the system", () -> coldStart(false)),
                Widgets.item("Restart with the default system", () -> coldStart(true)),
                new SeparatorMenuItem(),
                Widgets.item("Quit", "Q", quitting::begin));
        Menu terminals = console.terminalsMenu();
        terminals
                .getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Widgets.check("Accept Telnet clients", connections.telnet()),
                        Widgets.item(
                                "Who is logged on",
                                "L",
                                () -> open("Who is logged on", () -> new UsersPane(workbench), 820, 300)));
        Menu view = Widgets.menu("View", layout.menuItems().toArray(MenuItem[]::new));
        view.getItems()
                .add(Widgets.item(
                        "Console on the full screen", "F11", () -> stage.setFullScreen(!stage.isFullScreen())));
        Menu help = Widgets.menu(
                "Help",
                Widgets.item("Manual", "F1", () -> open("Manual", () -> new ManualPane(workbench.tasks()), 980, 700)),
                Widgets.item("About", this::about));
        getMenus().addAll(machine, console.consoleMenu(), terminals, view, help);
    }

    /** There is one window of each kind; asking again brings it to the front. */
    private void open(String title, Supplier<Parent> content, double width, double height) {
        Stage window = windows.computeIfAbsent(title, absent -> {
            Stage made = workbench.dialogs().window(title, content.get(), width, height);
            made.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
                if (key.getCode() == KeyCode.ESCAPE) {
                    made.close();
                }
            });
            return made;
        });
        window.show();
        window.setIconified(false);
        window.toFront();
    }

    private void coldStart(boolean builtIn) {
        workbench
                .dialogs()
                .confirm(
                        "Restart the system?",
                        "Every program on every terminal ends, and what it has not saved is lost. The disks stay in their drives.",
                        "Restart",
                        () -> workbench
                                .tasks()
                                .run(
                                        "Could not restart",
                                        () -> workbench.workstation().coldStart(builtIn)));
    }

    private void about() {
        workbench
                .dialogs()
                .choose(
                        "TurboDOS Workstation " + Release.version(),
                        "An independent implementation of TurboDOS round a Z80, with no original code. MIT licence.\n\nYour disks, paper and settings are in "
                                + workbench.workstation().home().toAbsolutePath() + ".",
                        List.of(),
                        answer -> {});
    }
}
