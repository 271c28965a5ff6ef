package turbodos.ui.common;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.concurrent.Task;
import javafx.concurrent.Worker;

/**
 * Work off the JavaFX thread. Results come back on that thread. A failure becomes a notice: the title given here,
 * such as "Could not save the PDF", above the exception's message.
 */
public final class Tasks implements AutoCloseable {
    /** Work with no result. */
    public interface Chore {
        void run() throws Exception;
    }

    /** Long work. It reports the part done, from 0 to 1; once cancelled, reporting throws and the thread is interrupted. */
    public interface LongWork<T> {
        T run(DoubleConsumer progress) throws Exception;
    }

    private final ExecutorService inOrder = Executors.newSingleThreadExecutor(daemons("window-requests"));
    private final ExecutorService sideBySide = Executors.newCachedThreadPool(daemons("window-work"));
    private final ObservableList<Task<?>> running = FXCollections.observableArrayList();
    private final Notices notices;

    public Tasks(Notices notices) {
        this.notices = notices;
    }

    /** Makes threads that do not keep the program from ending. */
    public static ThreadFactory daemons(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Runs a short request. Such requests run one at a time, in the order given, so none may wait for long. */
    public void run(String failureTitle, Chore chore) {
        call(
                failureTitle,
                () -> {
                    chore.run();
                    return true;
                },
                done -> {});
    }

    /** The same, with a result. */
    public <T> void call(String failureTitle, Callable<T> work, Consumer<T> then) {
        if (inOrder.isShutdown()) {
            return;
        }
        inOrder.execute(() -> {
            try {
                T result = work.call();
                Platform.runLater(() -> then.accept(result));
            } catch (Exception e) {
                notices.problem(failureTitle, e);
            }
        });
    }

    /** Starts long work on its own thread; the status bar shows its title, its progress and a way to cancel it. */
    public <T> Worker<T> start(String title, LongWork<T> work, Consumer<T> then) {
        Task<T> task = new Task<>() {
            {
                updateTitle(title);
            }

            @Override
            protected T call() throws Exception {
                return work.run(part -> {
                    if (isCancelled()) {
                        throw new CancellationException();
                    }
                    updateProgress(part, 1);
                });
            }
        };
        task.setOnSucceeded(event -> {
            running.remove(task);
            then.accept(task.getValue());
        });
        task.setOnFailed(event -> {
            running.remove(task);
            notices.problem(title + " failed", task.getException());
        });
        task.setOnCancelled(event -> {
            running.remove(task);
            notices.status(title + " was cancelled.");
        });
        running.add(task);
        sideBySide.execute(task);
        return task;
    }

    /** The long work under way. */
    public ObservableList<Task<?>> running() {
        return running;
    }

    /** Cancels long work, and gives the short requests a few seconds to finish. */
    @Override
    public void close() {
        sideBySide.shutdownNow();
        inOrder.shutdown();
        try {
            inOrder.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
