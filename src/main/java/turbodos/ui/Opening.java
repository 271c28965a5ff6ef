package turbodos.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import turbodos.ui.common.Workbench;
import turbodos.ui.console.FirstConsole;
import turbodos.ui.layout.Placement;
import turbodos.ui.theme.Palette;

/** Puts the window on the screen with nothing but the live console in it, and has the rest built round that. */
final class Opening {
    private final Workbench workbench;
    private final CompletableFuture<MainWindow> window = new CompletableFuture<>();

    Opening(Stage stage, Launch launch) {
        workbench = new Workbench(launch.workstation(), launch.seat(), stage);
        FirstConsole console = new FirstConsole(workbench, launch.tube());
        stage.getScene().setRoot(console);
        new Placement(stage, workbench.preferences()).restore(workbench.frames());
        Quitting quitting = new Quitting(stage, workbench);
        stage.setOnCloseRequest(request -> {
            request.consume();
            quitting.begin();
        });
        stage.show();
        console.afterFirstPicture(() -> {
            MainWindow main = new MainWindow(stage, workbench, console, quitting);
            main.fill(() -> window.complete(main));
        });
    }

    /** A stage to open on. It needs no machine, so it can be made while that boots. */
    static Stage stage() {
        Stage stage = new Stage();
        stage.setTitle("TurboDOS Workstation");
        stage.setScene(new Scene(new StackPane(), Palette.BACK));
        return stage;
    }

    Workbench workbench() {
        return workbench;
    }

    /** Completes once every pane that is showing has been built. */
    CompletableFuture<MainWindow> window() {
        return window;
    }

    /** Passes images to the window, as soon as it can take them. For any thread. */
    @SuppressWarnings("FutureReturnValueIgnored") // The window reports its own failures.
    void receive(List<Path> images) {
        window.thenAcceptAsync(main -> main.receive(images), Platform::runLater);
    }
}
