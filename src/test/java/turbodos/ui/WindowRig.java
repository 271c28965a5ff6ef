package turbodos.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationExtension;
import org.testfx.util.NodeQueryUtils;
import org.testfx.util.WaitForAsyncUtils;
import turbodos.machine.Rig;
import turbodos.machine.Workstation;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileName;
import turbodos.ui.common.Workbench;
import turbodos.z80.asm.Assembler;
import turbodos.z80.asm.Assembly;

/** Opens the whole window on a fresh data folder, and waits for the prompt. */
@ExtendWith(ApplicationExtension.class)
public abstract class WindowRig extends FxRobot {
    @TempDir
    protected Path folder;

    protected Stage stage;
    protected Workbench workbench;
    protected Workstation workstation;
    Opening window;

    @BeforeEach
    protected void openWindow() throws Exception {
        Launch launch = Launch.of(home(), images());
        workstation = launch.workstation();

        window = fx(() -> {
            stage = Opening.stage();
            return new Opening(stage, launch);
        });
        workbench = window.workbench();
        await(() -> window.window().isDone());
        awaitPrompt();
        fx(() -> {
            stage.requestFocus();
            return true;
        });
    }

    @AfterEach
    protected void closeWindow() {
        interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        workbench.close();
        workstation.close();
    }

    /** The images on the command line. */
    protected List<Path> images() throws Exception {
        return List.of();
    }

    protected Path home() {
        return folder.resolve("home");
    }

    /** Closes the window and opens it again on the same data folder. */
    protected void restart() throws Exception {
        closeWindow();
        openWindow();
    }

    /** Computes something on the JavaFX thread. */
    protected static <T> T fx(Callable<T> work) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, work);
    }

    /** Waits for a condition, which is tested on the JavaFX thread. */
    protected void await(Callable<Boolean> condition) {
        Rig.await(
                () -> fx(condition),
                () -> screen() + fx(() -> workbench.notices().history().toString()));
    }

    /** The screen of the terminal that the user was last at. */
    protected String screen() {
        return workbench.seat().terminal().snapshot().text();
    }

    protected void awaitScreen(String text) {
        await(() -> screen().contains(text));
    }

    protected void awaitPrompt() {
        await(() -> workbench.seat().processor().atPrompt());
    }

    /** Types a command, without waiting for it to end. */
    protected void start(String command) {
        awaitPrompt();
        workbench.seat().paste(command + "\r");
    }

    /** Types a command and waits for the next prompt. */
    protected void enter(String command) {
        start(command);
        awaitPrompt();
    }

    /** Assembles a program onto the system disk. */
    protected void install(String name, String source) throws IOException {
        Assembly assembly = Assembler.assemble(" org 100h\n" + source);
        assertThat(assembly.errors()).isEmpty();
        workstation.files().write(0, file(name + ".COM"), assembly.code());
    }

    protected static FileId file(String name) {
        return new FileId(0, FileName.of(name));
    }

    /** Waits for a window with these words in its title. */
    protected Stage awaitWindow(String title) {
        Callable<Optional<Stage>> find = () -> Window.getWindows().stream()
                .filter(Stage.class::isInstance)
                .map(Stage.class::cast)
                .filter(each -> String.valueOf(each.getTitle()).contains(title))
                .findFirst();
        await(() -> find.call().isPresent());
        return fx(find).orElseThrow();
    }

    /** Chooses an item of the menu bar by its words, such as {@code menu("Console", "Speed", "4 MHz")}. */
    protected void menu(String... path) {
        interact(() -> {
            List<? extends MenuItem> items = ((MenuBar) stage.getScene().lookup(".menu-bar")).getMenus();
            for (String words : path) {
                MenuItem item = items.stream()
                        .filter(each -> words.equals(each.getText()))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("No menu item " + words));
                if (item instanceof Menu menu) {
                    items = menu.getItems();
                } else {
                    if (item instanceof CheckMenuItem check) {
                        check.setSelected(!check.isSelected());
                    }
                    item.fire();
                }
            }
        });
    }

    /** Waits for the visible node that has this accessible name. */
    protected <T extends Node> T named(String name) {
        Predicate<Node> wanted = node -> name.equals(node.getAccessibleText())
                && NodeQueryUtils.isVisible().test(node);
        await(() -> lookup(wanted).tryQuery().isPresent());
        return fx(() -> lookup(wanted).query());
    }

    /** Waits until some label or button has these words in it. */
    protected void awaitWords(String words) {
        await(() -> lookup((Node node) -> node instanceof Labeled label
                        && label.isVisible()
                        && label.getText() != null
                        && label.getText().contains(words))
                .tryQuery()
                .isPresent());
    }

    /** Presses the button that has these words, once there is one. */
    protected void pressButton(String words) {
        Predicate<Node> wanted = node -> node instanceof ButtonBase button
                && !button.isDisabled()
                && NodeQueryUtils.isVisible().test(node)
                && (words.equals(button.getText()) || words.equals(button.getAccessibleText()));
        await(() -> lookup(wanted).tryQuery().isPresent());
        interact(() -> lookup(wanted).<ButtonBase>query().fire());
    }
}
