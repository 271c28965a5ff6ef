package turbodos.ui;

import javafx.beans.InvalidationListener;
import javafx.concurrent.Task;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.feather.Feather;
import turbodos.ui.common.Dialogs;
import turbodos.ui.common.Notices;
import turbodos.ui.common.Tasks;
import turbodos.ui.common.Widgets;

/** The status bar: the last thing that happened, long work with a way to cancel it, and the list of notices. */
final class StatusLine extends StatusBar {
    private final HBox work = Widgets.row(12);

    StatusLine(Notices notices, Tasks tasks, Node... extras) {
        textProperty().bind(notices.statusProperty());
        setMinWidth(0);
        setFocusTraversable(false);
        Button history = Widgets.tool(Feather.BELL, "Latest notices", () -> {});
        history.setOnAction(event -> Dialogs.popOver(history, list(notices), PopOver.ArrowLocation.BOTTOM_RIGHT));
        getRightItems().add(work);
        getRightItems().addAll(extras);
        getRightItems().add(history);
        tasks.running().addListener((InvalidationListener) changed -> work.getChildren()
                .setAll(tasks.running().stream().map(StatusLine::progress).toList()));
    }

    private static Node progress(Task<?> task) {
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(task.progressProperty());
        bar.setAccessibleText(task.getTitle());
        return Widgets.row(
                6,
                new Label(task.getTitle()),
                bar,
                Widgets.styled(
                        Widgets.tool(Feather.X_CIRCLE, "Cancel: " + task.getTitle(), task::cancel), "cancel-work"));
    }

    private static Node list(Notices notices) {
        if (notices.history().isEmpty()) {
            return Widgets.emptyState(Feather.BELL, "Notices of disk changes and errors are kept here.");
        }
        VBox cards =
                new VBox(notices.history().stream().map(Notices.Notice::card).toArray(Node[]::new));
        cards.setPadding(new Insets(6, 14, 6, 12));
        ScrollPane scroller = new ScrollPane(cards);
        scroller.setFitToWidth(true);
        scroller.setMaxHeight(360);
        return scroller;
    }
}
