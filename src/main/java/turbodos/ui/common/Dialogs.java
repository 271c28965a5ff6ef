package turbodos.ui.common;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.controlsfx.control.PopOver;
import org.jspecify.annotations.Nullable;
import turbodos.ui.theme.Theme;

/** Questions in our look. None blocks: the answer goes to a callback, and cancelling calls nothing. */
public final class Dialogs {
    private final Stage owner;
    /** Where the last file was chosen, and the next chooser starts. */
    private final StringProperty folder;

    public Dialogs(Stage owner, Preferences preferences) {
        this.owner = owner;
        folder = preferences.text("window.folder", "");
    }

    /** Asks before doing something; {@code verb} is the word on the button. */
    public void confirm(String question, String detail, String verb, Runnable then) {
        choose(question, detail, List.of(verb), answer -> then.run());
    }

    /** Offers some answers, the first as the default, and Cancel. */
    public void choose(String question, String detail, List<String> answers, Consumer<String> then) {
        show(question, words(detail), answers, then);
    }

    /** Asks for a line of text. */
    public void ask(String question, String initial, String verb, Consumer<String> then) {
        TextField field = new TextField(initial);
        field.setAccessibleText(question);
        field.setPrefColumnCount(28);
        form(question, new VBox(field), verb, () -> then.accept(field.getText().strip()));
        Platform.runLater(field::requestFocus);
    }

    /** Shows any controls above a button and Cancel. */
    public void form(String title, Node content, String verb, Runnable then) {
        show(title, content, List.of(verb), answer -> then.run());
    }

    /** A window of our look beside the main one, not yet shown. It closes with the main window. */
    public Stage window(String title, Parent content, double width, double height) {
        Stage stage = new Stage();
        stage.setTitle(title + " - TurboDOS");
        stage.setScene(Theme.dress(new Scene(content, width, height)));
        size(stage, width, height, 420, 280);
        stage.getIcons().setAll(owner.getIcons());
        EventHandler<WindowEvent> close = event -> stage.close();
        stage.addEventHandler(
                WindowEvent.WINDOW_SHOWN, event -> owner.addEventHandler(WindowEvent.WINDOW_HIDDEN, close));
        stage.addEventHandler(
                WindowEvent.WINDOW_HIDDEN, event -> owner.removeEventHandler(WindowEvent.WINDOW_HIDDEN, close));
        return stage;
    }

    /**
     * Sizes a stage that is not yet shown. Some window managers shrink a new JavaFX window to its minimum, so for its
     * first moments the minimum is the size itself.
     */
    public static void size(Stage stage, double width, double height, double leastWidth, double leastHeight) {
        stage.setWidth(width);
        stage.setHeight(height);
        stage.setMinWidth(width);
        stage.setMinHeight(height);
        Runnable relax = () -> {
            stage.setMinWidth(Math.min(width, leastWidth));
            stage.setMinHeight(Math.min(height, leastHeight));
        };
        stage.addEventHandler(
                WindowEvent.WINDOW_SHOWN,
                event -> CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Platform::runLater)
                        .execute(relax));
    }

    /** Shows something beside a control until the user clicks elsewhere or presses Escape. */
    public static PopOver popOver(Node anchor, Node content, PopOver.ArrowLocation arrow) {
        PopOver popOver = new PopOver(content);
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        popOver.setArrowLocation(arrow);
        // Square and without an arrow, since a desktop with no compositor paints what is transparent white.
        popOver.setArrowSize(0);
        popOver.setCornerRadius(0);
        popOver.getRoot().getStylesheets().addAll(anchor.getScene().getStylesheets());
        popOver.show(anchor, -2);
        return popOver;
    }

    /** Tells something after the main window has gone, and waits until it has been read. */
    public static void lastWord(String title, String detail) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setTitle("TurboDOS");
        dialog.setHeaderText(title);
        dialog.getDialogPane().setContent(words(detail));
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        Theme.dress(dialog.getDialogPane().getScene());
        dialog.showAndWait();
    }

    private static Label words(String detail) {
        Label words = new Label(detail);
        words.setWrapText(true);
        words.setPrefWidth(420);
        words.setMinHeight(Region.USE_PREF_SIZE);
        return words;
    }

    public void openFiles(String title, Consumer<List<Path>> then) {
        List<File> files = chooser(title).showOpenMultipleDialog(chooserOwner());
        if (files != null) {
            then.accept(files.stream().map(this::remember).toList());
        }
    }

    public void saveFile(String title, String suggestedName, Consumer<Path> then) {
        FileChooser chooser = chooser(title);
        chooser.setInitialFileName(suggestedName);
        answer(chooser.showSaveDialog(chooserOwner()), then);
    }

    public void openFolder(String title, Consumer<Path> then) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(startFolder());
        answer(chooser.showDialog(chooserOwner()), then);
    }

    private void answer(@Nullable File file, Consumer<Path> then) {
        if (file != null) {
            then.accept(remember(file));
        }
    }

    /** Null leaves it to the host. */
    @Nullable
    File startFolder() {
        return Stream.of(folder.get(), System.getProperty("user.home", ""))
                .filter(name -> !name.isEmpty())
                .map(File::new)
                .filter(File::isDirectory)
                .findFirst()
                .orElse(null);
    }

    Path remember(File file) {
        folder.set(Objects.toString(file.getParent(), ""));
        return file.toPath();
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(startFolder());
        return chooser;
    }

    private void show(String title, Node content, List<String> answers, Consumer<String> then) {
        Dialog<ButtonType> dialog = new Dialog<>();
        // The question belongs over the window in which it was raised; it takes that window's stylesheet too.
        dialog.initOwner(inFront());
        dialog.setTitle("TurboDOS");
        dialog.setHeaderText(title);
        dialog.getDialogPane().setContent(content);
        List<ButtonType> buttons = dialog.getDialogPane().getButtonTypes();
        for (String answer : answers) {
            buttons.add(new ButtonType(
                    answer, buttons.isEmpty() ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.OTHER));
        }
        buttons.add(new ButtonType(answers.isEmpty() ? "Close" : "Cancel", ButtonBar.ButtonData.CANCEL_CLOSE));

        // Some window managers drop the first position of a new window, and leave it in the screen's corner.
        dialog.setOnShown(event -> CompletableFuture.delayedExecutor(250, TimeUnit.MILLISECONDS, Platform::runLater)
                .execute(() -> {
                    Window over = dialog.getOwner();
                    if (dialog.isShowing() && dialog.getX() <= 0 && dialog.getY() <= 0) {
                        dialog.setX(over.getX() + (over.getWidth() - dialog.getWidth()) / 2);
                        dialog.setY(over.getY() + (over.getHeight() - dialog.getHeight()) / 3);
                    }
                }));
        Modal.show(dialog, () -> {
            ButtonType result = dialog.getResult();
            if (result != null && !result.getButtonData().isCancelButton()) {
                then.accept(result.getText());
            }
        });
    }

    private Stage inFront() {
        return Window.getWindows().stream()
                .filter(window -> window instanceof Stage && window.isFocused())
                .map(Stage.class::cast)
                .findFirst()
                .orElse(owner);
    }

    private @Nullable Stage chooserOwner() {
        // A chooser that a dialog opens would fix the size of that dialog's owners too.
        Stage over = inFront();
        while (over.getOwner() instanceof Stage behind) {
            over = behind;
        }
        return Modal.chooserOwner(over, System.getProperty("os.name", ""));
    }
}
