package turbodos.ui.common;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.ExecutionException;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import turbodos.media.MediaException;
import turbodos.ui.theme.Theme;

/** Tells the user things without taking the keyboard. Safe for any thread. */
public final class Notices {
    private static final int KEPT = 50;

    /** Something that the user was told. */
    public record Notice(String title, String text, boolean problem) {
        /** The notice as it is shown. */
        public Node card() {
            Label words = new Label(text);
            words.setWrapText(true);
            words.setPrefWidth(330);
            words.setMinHeight(Region.USE_PREF_SIZE);
            HBox card = Widgets.styled(
                    new HBox(
                            Theme.icon(problem ? Feather.ALERT_TRIANGLE : Feather.INFO),
                            new VBox(2, Widgets.label(title, "notice-title"), words)),
                    "notice");
            return problem ? Widgets.styled(card, "problem") : card;
        }
    }

    private final ObservableList<Notice> history = FXCollections.observableArrayList();
    private final StringProperty status = new SimpleStringProperty("");

    /** A line in the status bar, for what is routine. */
    public void status(String sentence) {
        Platform.runLater(() -> status.set(sentence));
    }

    /** A notification that goes by itself. */
    public void info(String title, String sentence) {
        post(new Notice(title, forTheWindow(sentence), false));
    }

    /** A notification of something that went wrong: give the cause and the remedy. */
    public void problem(String title, String sentence) {
        post(new Notice(title, forTheWindow(sentence), true));
    }

    public void problem(String title, Throwable cause) {
        problem(title, explain(cause));
    }

    /** The latest notices, newest first. For the JavaFX thread. */
    public ObservableList<Notice> history() {
        return history;
    }

    public ReadOnlyStringProperty statusProperty() {
        return status;
    }

    /** Java's own file exceptions name the file and nothing else. */
    public static String explain(Throwable cause) {
        if ((cause instanceof UncheckedIOException || cause instanceof ExecutionException)
                && cause.getCause() != null) {
            return explain(cause.getCause());
        }
        if (cause instanceof AccessDeniedException e) {
            return e.getFile() + " may not be used. Check its permissions, or choose another place.";
        }
        if (cause instanceof NoSuchFileException e) {
            return e.getFile() + " is not there. Check whether it was moved or deleted.";
        }
        if (cause instanceof FileAlreadyExistsException e) {
            return e.getFile() + " exists already. Choose another name.";
        }
        return cause.getMessage() != null
                ? forTheWindow(cause.getMessage())
                : "An internal error (" + cause.getClass().getSimpleName() + ") occurred. Try again, or restart.";
    }

    private static String forTheWindow(String sentence) {
        return sentence.replace(MediaException.BY_OPTION, "");
    }

    private void post(Notice notice) {
        Platform.runLater(() -> {
            history.add(0, notice);
            history.remove(Math.min(KEPT, history.size()), history.size());
            status.set(notice.title() + "  ·  " + notice.text());
        });
    }
}
