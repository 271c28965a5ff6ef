package turbodos.ui.console;

import java.util.concurrent.CompletableFuture;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import turbodos.ui.common.Frames;
import turbodos.ui.common.Workbench;

/**
 * The first terminal before there is a pane for it. It takes keys and draws, but has no control and no stylesheet, for
 * loading those takes longer than all the rest of the launch.
 */
public final class FirstConsole extends Pane {
    private static final int LONGEST_WAIT_MILLIS = 3000;
    final ConsoleOptions options;
    final ConsoleView view;
    private final Frames frames;

    public FirstConsole(Workbench workbench, WarmTube warm) {
        frames = workbench.frames();
        options = new ConsoleOptions(workbench.preferences());
        view = new ConsoleView(workbench, workbench.seat(), options);
        view.crt.offer(warm);
        ConsolePlace place = new ConsolePlace(workbench.preferences());
        view.relocate(place.left.get(), place.top.get());
        view.setPrefSize(place.width.get(), place.height.get());
        view.crt.onNewTube(() -> {
            if (getScene() == null
                    && view.getScene() != null
                    && view.getScene().getWindow() instanceof Stage stage
                    && !stage.isFullScreen()) {
                place.note(view.crt, stage);
            }
        });
        getChildren().add(view);
    }

    /** Runs something once the screen has been drawn. */
    @SuppressWarnings("FutureReturnValueIgnored") // Starting a timer cannot fail.
    public void afterFirstPicture(Runnable action) {
        view.requestFocus();
        CompletableFuture<Boolean> drawn = view.crt.drawn;
        // Two pulses on, the renderer has finished with the first picture.
        drawn.thenRun(() -> new AnimationTimer() {
            private int pulses;

            @Override
            public void handle(long now) {
                if (++pulses == 2) {
                    stop();
                    Platform.runLater(action);
                }
            }
        }.start());
        frames.after(LONGEST_WAIT_MILLIS, () -> drawn.complete(false));
    }
}
