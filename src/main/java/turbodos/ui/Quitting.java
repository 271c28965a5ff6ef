package turbodos.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import turbodos.machine.DriveView;
import turbodos.machine.Drives;
import turbodos.ui.common.Workbench;

/** The way out of the window: nothing that is unsaved or unwritten goes without the user being asked. */
final class Quitting {
    private static final String SAVE = "Save a copy…";

    /** A disk whose buffers cannot be written. */
    private record Stuck(int drive, String name, String reason) {}

    private final Stage stage;
    private final Workbench workbench;
    private final Drives drives;

    Quitting(Stage stage, Workbench workbench) {
        this.stage = stage;
        this.workbench = workbench;
        drives = workbench.workstation().drives();
    }

    void begin() {
        workbench.tasks().call("Could not quit", this::writeAll, stuck -> {
            if (stuck.isPresent()) {
                offerCopy(stuck.get());
            } else {
                workbench.tasks().call("Could not quit", this::openFiles, this::confirm);
            }
        });
    }

    private Optional<Stuck> writeAll() {
        for (DriveView view : drives.views()) {
            try {
                drives.flush(view.number());
            } catch (IOException failure) {
                return Optional.of(new Stuck(
                        view.number(),
                        view.contents().map(DriveView.Contents::name).orElse("disk.img"),
                        String.valueOf(failure.getMessage())));
            }
        }
        return Optional.empty();
    }

    private List<String> openFiles() {
        return drives.changer()
                .obstacles(
                        drives.views().stream().map(DriveView::number).toList(),
                        workbench.seat().number());
    }

    private void confirm(List<String> openFiles) {
        if (openFiles.isEmpty()) {
            closeWindows();
        } else {
            workbench
                    .dialogs()
                    .confirm(
                            "Quit while a disk is in use?",
                            String.join("\n", openFiles) + "\n\nWhat a program has not saved is lost.",
                            "Quit",
                            this::closeWindows);
        }
    }

    private void offerCopy(Stuck stuck) {
        workbench
                .dialogs()
                .choose(
                        stuck.name() + " has changes that cannot be written",
                        stuck.reason()
                                + "\n\nYou can save the whole disk, with those changes, somewhere else. If you quit anyway, such a copy is tried in the data folder.",
                        List.of(SAVE, "Quit anyway"),
                        answer -> {
                            if (answer.equals(SAVE)) {
                                workbench
                                        .dialogs()
                                        .saveFile(
                                                "Save a copy of " + stuck.name(),
                                                "copy-of-" + stuck.name(),
                                                target -> saveCopy(stuck, target));
                            } else {
                                closeWindows();
                            }
                        });
    }

    private void saveCopy(Stuck stuck, Path target) {
        workbench
                .tasks()
                .call(
                        "Could not save the copy",
                        () -> {
                            drives.saveCopy(stuck.drive(), target);
                            drives.abandon(stuck.drive());
                            return target;
                        },
                        saved -> begin());
    }

    /** Each other window is asked to close as if by its button. One that objects, such as an editor with changes, keeps the workstation open. */
    private void closeWindows() {
        for (Window other : List.copyOf(Window.getWindows())) {
            if (other instanceof Stage window && !window.equals(stage) && window.getOwner() == null) {
                window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST));
                if (window.isShowing()) {
                    window.toFront();
                    return;
                }
            }
        }
        stage.hide();
    }
}
