package turbodos.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import turbodos.machine.Workstation;
import turbodos.ui.common.Dialogs;

/** Opens the window and sees it closed. */
public final class Desktop {
    private Desktop() {}

    /** Returns the exit status once the window has closed, or once one that is open already has taken the images. */
    public static int launch(Path home, List<Path> images) {
        Optional<String> blind = Toolkit.missingDisplay();
        if (blind.isPresent()) {
            return refuse(blind.get());
        }
        List<Path> given = images.stream().map(Path::toAbsolutePath).toList();
        try (SingleInstance instance = new SingleInstance(home)) {
            return instance.claimOrHandOver(given) ? open(home, given, instance) : 0;
        } catch (IOException failure) {
            return refuse(String.valueOf(failure.getMessage()));
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing depends on the collection.
    private static int open(Path home, List<Path> images, SingleInstance instance) {
        // The machine boots while JavaFX starts.
        CompletableFuture<Launch> booting = CompletableFuture.supplyAsync(
                () -> Launch.of(home, images), work -> new Thread(work, "window-boot").start());
        Optional<String> problem = Toolkit.start();
        CompletableFuture<Stage> empty = problem.isEmpty()
                ? CompletableFuture.supplyAsync(Opening::stage, Platform::runLater)
                : new CompletableFuture<>();
        Launch launch = booting.join();
        Workstation workstation = launch.workstation();
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> {
                            shutDown(workstation);
                            instance.close();
                        },
                        "shutdown"));
        if (problem.isPresent()) {
            return refuse(problem.get());
        }
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Opening window = empty.thenApplyAsync(
                        stage -> {
                            stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(true));
                            return new Opening(stage, launch);
                        },
                        Platform::runLater)
                .join();
        Toolkit.onOpenFiles(window::receive);
        instance.serve(window::receive);

        window.window().thenRunAsync(Heap::trim, CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS));
        closed.join();
        window.workbench().close();
        List<String> lastWords = shutDown(workstation);
        if (workstation.closedWhole()) {
            return 0;
        }
        CompletableFuture.runAsync(
                        () -> Dialogs.lastWord("A disk could not be written", String.join("\n\n", lastWords)),
                        Platform::runLater)
                .join();
        return 1;
    }

    /** With the window gone, what the machine has to tell goes to the console. */
    private static List<String> shutDown(Workstation workstation) {
        List<String> told = new CopyOnWriteArrayList<>();
        workstation.onNotice(notice -> {
            told.add(notice);
            tell(notice);
        });
        workstation.close();
        return told;
    }

    private static int refuse(String reason) {
        tell(reason);
        return 2;
    }

    private static void tell(String sentence) {
        System.err.println("turbodos: " + sentence);
    }
}
