package turbodos.ui.drivebay;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.controlsfx.control.PopOver;
import turbodos.machine.DriveView;
import turbodos.media.Layout;
import turbodos.media.detect.Trial;
import turbodos.ui.common.Dialogs;
import turbodos.ui.common.Widgets;

/** The pop-over that says what a disk is, why it was taken for that, and what can be done if it cannot be written. */
final class FormatNote {
    private static final int WIDTH = 340;
    private static final int RIVALS = 4;
    private final Bay bay;
    private final DiskActions actions;

    FormatNote(Bay bay, DiskActions actions) {
        this.bay = bay;
        this.actions = actions;
    }

    static String shape(Layout layout) {
        return layout.tracks() + " tracks of " + layout.sectorsPerTrack() + " × " + layout.sectorSize() + " bytes, "
                + layout.reservedTracks() + " reserved; " + layout.blocks() + " blocks of "
                + Widgets.size(layout.blockSize()) + "; " + layout.entries() + " entries";
    }

    void show(Node anchor, int drive) {
        bay.view(drive).contents().ifPresent(disk -> show(anchor, drive, disk));
    }

    private void show(Node anchor, int drive, DriveView.Contents disk) {
        VBox note = new VBox(7, Bay.paragraph(disk.name(), WIDTH, "heading"));
        note.setPadding(new Insets(14));
        List<Node> lines = note.getChildren();
        disk.path().ifPresent(path -> lines.add(Bay.paragraph(path.toString(), WIDTH, "mono", "muted")));
        disk.layout()
                .ifPresent(layout -> lines.addAll(List.of(
                        Widgets.caption(layout.name()),
                        Bay.paragraph(layout.description(), WIDTH),
                        Bay.paragraph(shape(layout), WIDTH, "muted"))));
        lines.addAll(List.of(Widgets.caption("Why"), Bay.paragraph(disk.explanation(), WIDTH)));
        disk.protection()
                .ifPresent(why -> lines.addAll(List.of(Widgets.caption("Write-protected"), Bay.paragraph(why, WIDTH))));
        HBox remedies = Widgets.row(6);
        VBox rivals = new VBox(4);
        lines.addAll(List.of(remedies, rivals));
        PopOver popOver = Dialogs.popOver(anchor, note, PopOver.ArrowLocation.RIGHT_TOP);
        Optional<Path> image = disk.path().filter(path -> disk.layout().isPresent());
        if (image.isEmpty()) {
            return;
        }
        Layout layout = disk.layout().orElseThrow();
        if (disk.guessed()) {
            remedies.getChildren()
                    .add(button(
                            "Confirm this format", popOver, () -> actions.confirmFormat(drive, image.get(), layout)));
        }
        if (disk.fixed() && !disk.damaged()) {
            remedies.getChildren()
                    .add(button(
                            "Make a writable copy…", popOver, () -> actions.askForWritableCopy(drive, image.get())));
        }
        bay.tasks.call("Could not rank the formats", () -> bay.drives.library().rank(image.get()), trials -> {
            for (Trial trial : trials.stream()
                    .filter(it -> it.plausible() && !it.layout().name().equals(layout.name()))
                    .limit(RIVALS)
                    .toList()) {
                if (rivals.getChildren().isEmpty()) {
                    rivals.getChildren().add(Widgets.caption("Also considered"));
                }
                Button use = button("Use", popOver, () -> actions.confirmFormat(drive, image.get(), trial.layout()));
                use.setAccessibleText("Use " + trial.layout().name());
                rivals.getChildren()
                        .add(Widgets.row(
                                8,
                                Bay.paragraph(trial.layout().name() + ": " + trial.reason(), WIDTH - 56, "muted"),
                                use));
            }
        });
    }

    private static Button button(String text, PopOver popOver, Runnable action) {
        return Widgets.button(text, null, () -> {
            popOver.hide(Duration.ZERO);
            action.run();
        });
    }
}
