package turbodos.ui.drivebay;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;
import javafx.scene.paint.Color;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import turbodos.machine.DriveChanger;
import turbodos.machine.ShelfDisk;

/** Drags of disks and files. Outward they offer only a copy, and nothing is ever deleted on the word of a drop. */
final class Drags {
    private static final DataFormat DISK = new DataFormat("application/x-turbodos-disk");
    private static final String TARGET = "drop-target";
    private static final int PATIENCE_SECONDS = 2;

    /** A disk in the hand: the drive that it comes from, if any, and the lock that keeps it as it is meanwhile. */
    private record Lifted(int drive, Path path, Optional<DriveChanger.Hold> hold) {}

    private final Bay bay;
    private final Swaps swaps;
    private final Arrivals arrivals;
    private @Nullable Lifted lifted;
    /** While a disk's files are dragged: what to do with the drive that they are dropped on. */
    private @Nullable IntConsumer carried;

    Drags(Bay bay, Swaps swaps, Arrivals arrivals) {
        this.bay = bay;
        this.swaps = swaps;
        this.arrivals = arrivals;
    }

    /** Lets a drive's disk be dragged. If the desktop takes it, it leaves the drive. */
    void fromDrive(Node node, Node picture, int drive) {
        node.setOnDragDetected(event -> bay.view(drive).path().ifPresent(path -> {
            int own = bay.workbench.seat().number();
            Optional<DriveChanger.Hold> hold = promptly(() -> settle(drive, own), DriveChanger.Hold::close);
            lift(node, picture, new Lifted(drive, path, hold), hold.isPresent());
            event.consume();
        }));
        node.setOnDragDone(event -> {
            Lifted disk = putDown();
            // A disk in use is not offered to the desktop; letting go of it out there still asks for it to come out.
            if (disk != null && (disk.hold().isPresent() ? event.getTransferMode() != null : pointerIsOutside(node))) {
                swaps.eject(drive);
            }
        });
    }

    void fromShelf(Node node, Node picture, Supplier<Optional<ShelfDisk>> disk) {
        node.setOnDragDetected(event -> disk.get().ifPresent(it -> {
            lift(node, picture, new Lifted(Bay.NONE, it.path(), Optional.empty()), true);
            event.consume();
        }));
        node.setOnDragDone(event -> putDown());
    }

    void toDrive(Node node, int drive) {
        accept(node, event -> lifted == null ? event.getDragboard().hasFiles() : lifted.drive() != drive, event -> {
            Lifted disk = putDown();
            IntConsumer copy = carried;
            List<Path> paths = disk == null ? paths(event) : List.of(disk.path());
            Platform.runLater(copy == null ? () -> arrivals.at(drive, paths) : () -> copy.accept(drive));
        });
    }

    void toShelf(Node node) {
        accept(
                node,
                event -> lifted != null && lifted.drive() != Bay.NONE,
                event -> swaps.eject(requireNonNull(putDown()).drive()));
    }

    /** Lets a node take files from the desktop. */
    void toFiles(Node node, Consumer<List<Path>> dropped) {
        accept(node, this::fromOutside, event -> {
            List<Path> paths = paths(event);
            Platform.runLater(() -> dropped.accept(paths));
        });
    }

    /** The same for a node that holds drop targets of its own, and so is not marked as one. */
    void toWindow(Node node) {
        toFiles(node, arrivals::anywhere);
        node.setOnDragOver(event -> {
            if (fromOutside(event)) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
    }

    private boolean fromOutside(DragEvent event) {
        return lifted == null
                && event.getGestureSource() == null
                && event.getDragboard().hasFiles();
    }

    /** Begins a drag of a disk's files: the desktop gets the host files that are made for it, and a drive gets a copy. */
    void liftFiles(Node node, Callable<List<Path>> staging, IntConsumer toDrive) {
        promptly(staging, unused -> {}).ifPresent(paths -> {
            carried = toDrive;
            node.setOnDragDone(event -> carried = null);
            node.startDragAndDrop(TransferMode.COPY)
                    .setContent(Map.of(
                            DataFormat.FILES, paths.stream().map(Path::toFile).toList()));
        });
    }

    /**
     * The toolkit wants a drag's contents before its event returns, so this is the one place where the JavaFX thread
     * waits for the machine, and only briefly.
     *
     * @param tooLate takes a result that comes after the wait
     */
    private <T> Optional<T> promptly(Callable<T> work, Consumer<T> tooLate) {
        CompletableFuture<T> result = new CompletableFuture<>();
        bay.tasks.run("Could not drag", () -> {
            try {
                T made = work.call();
                if (!result.complete(made)) {
                    tooLate.accept(made);
                }
            } catch (IOException failure) {
                result.completeExceptionally(failure);
            }
        });
        try {
            return Optional.of(
                    result.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join());
        } catch (CompletionException failure) {
            bay.notices.status("This cannot go to the desktop now. "
                    + (failure.getCause() instanceof IOException known
                            ? String.valueOf(known.getMessage()).replace('\n', ' ')
                            : "It takes too long for a drag; save it from the menu."));
            return Optional.empty();
        }
    }

    private DriveChanger.Hold settle(int drive, int own) throws IOException {
        DriveChanger.Hold hold = bay.drives.changer().hold(List.of(drive), own, false);
        try {
            bay.drives.flush(drive);
            return hold;
        } catch (IOException failure) {
            hold.close();
            throw failure;
        }
    }

    private void lift(Node node, Node picture, Lifted disk, boolean complete) {
        putDown();
        lifted = disk;
        ClipboardContent content = new ClipboardContent();
        content.put(DISK, disk.path().toString());
        if (complete) {
            content.putFiles(List.of(disk.path().toFile()));
        }
        SnapshotParameters clear = new SnapshotParameters();
        clear.setFill(Color.TRANSPARENT);
        Dragboard board = node.startDragAndDrop(TransferMode.COPY);
        board.setDragView(picture.snapshot(clear, null), -8, -8);
        board.setContent(content);
    }

    private @Nullable Lifted putDown() {
        Lifted disk = lifted;
        lifted = null;
        if (disk != null) {
            disk.hold().ifPresent(hold -> bay.tasks.run("Could not unlock the drive", hold::close));
        }
        return disk;
    }

    private static boolean pointerIsOutside(Node node) {
        Window window = node.getScene().getWindow();
        return !new Rectangle2D(window.getX(), window.getY(), window.getWidth(), window.getHeight())
                .contains(new javafx.scene.robot.Robot().getMousePosition());
    }

    private static List<Path> paths(DragEvent event) {
        return event.getDragboard().getFiles().stream().map(File::toPath).toList();
    }

    private static void accept(Node node, Predicate<DragEvent> wanted, Consumer<DragEvent> dropped) {
        node.setOnDragOver(event -> {
            if (wanted.test(event)) {
                event.acceptTransferModes(TransferMode.COPY);
                if (!node.getStyleClass().contains(TARGET)) {
                    node.getStyleClass().add(TARGET);
                }
                event.consume();
            }
        });
        node.setOnDragExited(event -> node.getStyleClass().remove(TARGET));
        node.setOnDragDropped(event -> {
            node.getStyleClass().remove(TARGET);
            if (wanted.test(event)) {
                dropped.accept(event);
                event.setDropCompleted(true);
                event.consume();
            }
        });
    }
}
