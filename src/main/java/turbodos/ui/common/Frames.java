package turbodos.ui.common;

import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Brings snapshots to the JavaFX thread. They are taken on a thread of this class, and only while the pane can be
 * seen; one that equals the last is dropped there, so an idle window gets no events and draws nothing.
 */
public final class Frames implements AutoCloseable {
    private final ScheduledExecutorService clock =
            Executors.newSingleThreadScheduledExecutor(Tasks.daemons("window-frames"));
    private final Notices notices;

    public Frames(Notices notices) {
        this.notices = notices;
    }

    /** Whether a node is in a window that is open and not minimised. Keep the result for as long as you listen. */
    public static ObservableValue<Boolean> showing(Node node) {
        return node.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(window -> window instanceof Stage stage
                        ? stage.showingProperty().and(stage.iconifiedProperty().not())
                        : window.showingProperty())
                .orElse(false);
    }

    /**
     * Takes a snapshot every so many milliseconds while {@code node} is showing, and draws those that differ by
     * {@code equals}. No snapshot is taken while the last is still waiting to be drawn.
     */
    public <T> void watch(Node node, int millis, Supplier<T> snapshot, Consumer<T> draw) {
        Watch<T> watch = new Watch<>(millis, snapshot, draw);
        ObservableValue<Boolean> showing = showing(node);
        node.getProperties().put(watch, showing);
        showing.subscribe(watch::setRunning);
    }

    /** Runs something on the JavaFX thread after a while, without the pulses that an animation would cost meanwhile. */
    @SuppressWarnings("FutureReturnValueIgnored") // Platform.runLater reports its own failures.
    public void after(int millis, Runnable action) {
        if (!clock.isShutdown()) {
            clock.schedule(() -> Platform.runLater(action), millis, TimeUnit.MILLISECONDS);
        }
    }

    @Override
    public void close() {
        clock.shutdownNow();
    }

    private final class Watch<T> {
        private final int millis;
        private final Supplier<T> snapshot;
        private final Consumer<T> draw;
        private volatile boolean drawing;
        private @Nullable T last;
        private @Nullable Future<?> running;

        Watch(int millis, Supplier<T> snapshot, Consumer<T> draw) {
            this.millis = millis;
            this.snapshot = snapshot;
            this.draw = draw;
        }

        void setRunning(boolean run) {
            if (running != null) {
                running.cancel(false);
            }
            running = run && !clock.isShutdown()
                    ? clock.scheduleWithFixedDelay(this::poll, 0, millis, TimeUnit.MILLISECONDS)
                    : null;
        }

        private void poll() {
            if (drawing) {
                return;
            }
            T next;
            try {
                next = snapshot.get();
            } catch (RuntimeException e) {
                if (!clock.isShutdown()) {
                    notices.problem("A pane has stopped", e);
                }
                throw e;
            }
            if (Objects.equals(next, last)) {
                return;
            }
            last = next;
            drawing = true;
            Platform.runLater(() -> {
                drawing = false;
                draw.accept(next);
            });
        }
    }
}
