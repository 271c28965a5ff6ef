package turbodos.bench;

import java.util.function.BooleanSupplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** The yardstick for the window's launch: an empty JavaFX window of the same size, which says when it has been drawn. */
public final class EmptyWindow {
    private EmptyWindow() {}

    public static void main(String[] arguments) {
        Platform.startup(() -> {
            Stage stage = new Stage();
            stage.setScene(new Scene(new StackPane(), 1280, 800));
            stage.show();
            sayDrawn(() -> true);
        });
    }

    /** Says so at the pulse after the one in which the condition holds, for by then that frame has been drawn. */
    static void sayDrawn(BooleanSupplier condition) {
        new AnimationTimer() {
            private boolean held;

            @Override
            public void handle(long now) {
                if (held) {
                    System.out.println("drawn");
                    stop();
                }
                held = condition.getAsBoolean();
            }
        }.start();
    }
}
