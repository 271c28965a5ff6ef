package turbodos.ui.layout;

import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import turbodos.ui.common.Dialogs;
import turbodos.ui.common.Frames;
import turbodos.ui.common.Preferences;

/** Puts the window where it was last time, as far as today's screens allow. */
public final class Placement {
    private static final double FAR = 100_000;
    private static final int SETTLE_MILLIS = 400;

    private final Stage stage;
    private final DoubleProperty left;
    private final DoubleProperty top;
    private final DoubleProperty width;
    private final DoubleProperty height;
    private final BooleanProperty maximized;
    private boolean due;

    public Placement(Stage stage, Preferences preferences) {
        this.stage = stage;
        left = preferences.number("window.x", FAR, -FAR, FAR);
        top = preferences.number("window.y", FAR, -FAR, FAR);
        width = preferences.number("window.width", 1280, 760, FAR);
        height = preferences.number("window.height", 800, 520, FAR);
        maximized = preferences.flag("window.maximized", false);
    }

    /** Sizes the stage, and from now on notes each move once it has settled. */
    public void restore(Frames frames) {
        List<javafx.stage.Screen> screens =
                javafx.stage.Screen.getScreensForRectangle(left.get(), top.get(), width.get(), 40);
        Rectangle2D room = (screens.isEmpty() ? javafx.stage.Screen.getPrimary() : screens.get(0)).getVisualBounds();
        Dialogs.size(stage, Math.min(width.get(), room.getWidth()), Math.min(height.get(), room.getHeight()), 760, 520);
        double x = place(screens.isEmpty(), left.get(), room.getMinX(), room.getWidth() - stage.getWidth());
        double y = place(screens.isEmpty(), top.get(), room.getMinY(), room.getHeight() - stage.getHeight());
        Runnable move = () -> {
            stage.setX(x);
            stage.setY(y);
        };
        move.run();
        // With GTK a new window sometimes lands in the screen's corner instead.
        frames.after(SETTLE_MILLIS, () -> {
            if (stage.getX() == 0 && stage.getY() == 0 && !stage.isMaximized()) {
                move.run();
            }
        });
        stage.setMaximized(maximized.get());
        InvalidationListener moved = changed -> {
            if (!due) {
                due = true;
                frames.after(SETTLE_MILLIS, this::note);
            }
        };
        for (ObservableValue<?> part : List.of(
                stage.xProperty(),
                stage.yProperty(),
                stage.widthProperty(),
                stage.heightProperty(),
                stage.maximizedProperty())) {
            part.addListener(moved);
        }
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> note());
    }

    private static double place(boolean centred, double wanted, double start, double slack) {
        return centred ? start + slack / 2 : Math.max(start, Math.min(start + slack, wanted));
    }

    private void note() {
        due = false;
        if (stage.isFullScreen() || stage.isIconified()) {
            return;
        }
        maximized.set(stage.isMaximized());
        if (!stage.isMaximized()) {
            left.set(stage.getX());
            top.set(stage.getY());
            width.set(stage.getWidth());
            height.set(stage.getHeight());
        }
    }
}
