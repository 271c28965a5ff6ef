package turbodos.ui;

import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import turbodos.ui.common.Frames;
import turbodos.ui.common.Notices;

/**
 * The newest notices, for a few seconds or until clicked. They are part of the window and no pop-ups: on X11, a pop-up
 * that follows a drag to another program makes JavaFX grab the pointer, and the user's next click is lost.
 */
final class Toasts extends VBox {
    private static final int MOST = 3;
    private static final int INFO_MILLIS = 4000;
    private static final int PROBLEM_MILLIS = 10_000;
    private final Frames frames;

    Toasts(Notices notices, Frames frames) {
        this.frames = frames;
        getStyleClass().add("toasts");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setMinSize(0, 0);
        setPickOnBounds(false);
        StackPane.setAlignment(this, Pos.BOTTOM_LEFT);
        ObservableList<Notices.Notice> history = notices.history();
        for (int age = history.size() - 1; age >= 0; age--) {
            show(history.get(age));
        }
        history.addListener((ListChangeListener<Notices.Notice>) change -> {
            while (change.next()) {
                change.getAddedSubList().forEach(this::show);
            }
        });
    }

    private void show(Notices.Notice notice) {
        javafx.scene.Node card = notice.card();
        card.setOnMouseClicked(click -> getChildren().remove(card));
        getChildren().add(card);
        if (getChildren().size() > MOST) {
            // A problem is not pushed out by what is routine.
            getChildren()
                    .remove(getChildren().stream()
                            .filter(shown -> !shown.getStyleClass().contains("problem"))
                            .findFirst()
                            .orElse(getChildren().get(0)));
        }
        frames.after(
                notice.problem() ? PROBLEM_MILLIS : INFO_MILLIS,
                () -> getChildren().remove(card));
    }
}
