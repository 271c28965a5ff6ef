package turbodos.ui.drivebay;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.TranslateTransition;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import turbodos.machine.DriveChanger;
import turbodos.machine.DriveView;
import turbodos.media.Layout;
import turbodos.ui.common.Lamp;
import turbodos.ui.common.Widgets;
import turbodos.ui.theme.Theme;

/** One drive with its disk, lamp, head, format, free space and write-protect tab. */
final class DriveUnit extends HBox {
    private static final PseudoClass VACANT = PseudoClass.getPseudoClass("vacant");
    private static final PseudoClass CHANGING = PseudoClass.getPseudoClass("changing");
    private static final PseudoClass SET = PseudoClass.getPseudoClass("set");
    private final DiskArt art = new DiskArt(64);
    private final Mechanism mechanism = new Mechanism();
    private final Lamp lamp = new Lamp("red");
    private final Label name = Widgets.label("", "disk-name");
    private final Label readout = Widgets.label("", "track");
    private final Label free = Widgets.label("", "small");
    private final Label remark = Widgets.label("", "remark");
    private final Hyperlink format = Widgets.styled(new Hyperlink(), "small");
    private final ProgressBar gauge = Widgets.styled(new ProgressBar(0), "gauge");
    private final Button files;
    private final Button tab;
    private final Button eject;
    private DriveView view;
    private Activity activity = Activity.REST;
    private boolean changing;

    DriveUnit(DriveView first, DriveMenu menu, Drags drags) {
        view = first;
        int drive = first.number();
        String letter = Bay.name(drive);
        getStyleClass().add("drive");
        setId("drive-" + first.letter());
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.BUTTON);
        files = Widgets.styled(
                Widgets.tool(Feather.LIST, "Show the files of " + letter, () -> menu.open(drive)), "files");
        tab = Widgets.styled(Widgets.tool(Feather.UNLOCK, "", () -> menu.toggleTab(this, drive)), "protect");
        eject = Widgets.styled(Widgets.tool(Feather.UPLOAD, "Eject " + letter, () -> menu.eject(drive)), "eject");
        Button more = Widgets.styled(
                Widgets.menuTool(Feather.MORE_VERTICAL, "Menu of " + letter, () -> menu.items(this, drive)), "more");
        format.setOnAction(event -> menu.explain(this, drive));
        Widgets.named(format, "Why this format");
        // The drive is the one stop for the keyboard, and a click on a button leaves the keyboard with the console.
        Stream.of(files, tab, eject, more, format).forEach(control -> control.setFocusTraversable(false));
        Label plate = Widgets.label(letter, "letter");
        Stream.of(plate, free, readout, gauge).forEach(label -> label.setMinWidth(USE_PREF_SIZE));
        HBox.setHgrow(mechanism, Priority.ALWAYS);
        VBox face = new VBox(
                2,
                Widgets.row(0, plate, name, Widgets.spacer(), files, tab, eject, more),
                Widgets.row(8, mechanism, lamp, readout),
                Widgets.row(6, format, Widgets.spacer(), free, gauge),
                remark);
        face.setMinWidth(0);
        remark.setWrapText(true);
        remark.setMinHeight(USE_PREF_SIZE);
        HBox.setHgrow(face, Priority.ALWAYS);
        getChildren().addAll(art, face);
        Bay.attachMenu(this, () -> menu.items(this, drive));
        setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ENTER) {
                key.consume();
                menu.open(drive);
            }
        });
        setOnMouseClicked(mouse -> {
            if (!mouse.isStillSincePress() || mouse.getButton() != MouseButton.PRIMARY) {
                return;
            }
            requestFocus();
            if (mouse.getClickCount() == 2) {
                menu.open(drive);
            }
        });
        drags.fromDrive(this, art, drive);
        drags.toDrive(this, drive);
        draw();
    }

    void show(DriveView now, boolean inChange) {
        if (now.equals(view) && inChange == changing) {
            return;
        }
        boolean arrived = now.path().isPresent() && !now.path().equals(view.path());
        view = now;
        changing = inChange;
        draw();
        if (arrived && inChange) {
            TranslateTransition slide = new TranslateTransition(Duration.millis(260), art);
            slide.setFromX(-22);
            slide.setToX(0);
            slide.play();
        }
    }

    void show(Activity now) {
        activity = now;
        Optional<Layout> layout = view.contents().flatMap(DriveView.Contents::layout);
        lamp.setLit(changing || !now.word().isEmpty());
        layout.ifPresent(it ->
                mechanism.seek(Math.min(1, it.cylinderOf(now.track()) / Math.max(1.0, it.cylinders() - 1))));
        String resting = layout.isPresent()
                ? String.format(Locale.ROOT, "T %03d", now.track())
                : view.empty() ? "EMPTY" : "READY";
        readout.setText(changing ? "CHANGE" : now.word().isEmpty() ? resting : now.word());
    }

    private void draw() {
        Optional<DriveView.Contents> disk = view.contents();
        Optional<Layout.Medium> medium =
                disk.flatMap(DriveView.Contents::layout).map(Layout::medium);
        boolean locked = disk.flatMap(DriveView.Contents::protection).isPresent();
        pseudoClassStateChanged(VACANT, view.empty());
        pseudoClassStateChanged(CHANGING, changing);
        disk.ifPresentOrElse(it -> art.draw(medium, it.name(), it.info().label(), locked), art::vacant);
        mechanism.show(
                !view.empty() && !changing,
                !view.empty() && medium.filter(it -> it != Layout.Medium.HARD).isEmpty(),
                medium.isPresent());
        name.setText(
                disk.map(DriveView.Contents::name).orElse(view.empty() ? "Drop a disk or folder here" : view.link()));
        format.setText(disk.map(it -> DiskArt.describe(medium)
                        + (medium.isPresent() ? " " + it.info().format() : ""))
                .orElse(""));
        free.setText(
                disk.map(it -> Widgets.size(it.info().freeBytes()) + " free").orElse(""));
        gauge.setProgress(disk.map(it -> 1
                        - (double) it.info().freeBytes() / Math.max(1, it.info().capacity()))
                .orElse(0.0));
        gauge.setAccessibleText(free.getText());
        Widgets.show(gauge, medium.isPresent());
        format.setVisible(disk.isPresent());
        Widgets.show(tab, disk.isPresent());
        Stream.of(files, eject).forEach(button -> Widgets.show(button, !view.empty()));
        tab.setGraphic(Theme.icon(locked ? Feather.LOCK : Feather.UNLOCK));
        tab.pseudoClassStateChanged(SET, locked);
        tab.setAccessibleText(Bay.name(view.number()) + (locked ? " is write-protected" : " can be written"));
        remark.setText(remarks());
        Widgets.show(remark, !remark.getText().isEmpty());
        setAccessibleText(Stream.of(
                        "Drive " + view.letter(),
                        name.getText(),
                        format.getText(),
                        free.getText(),
                        locked ? "write-protected" : "",
                        remark.getText())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", ")));
        show(activity);
    }

    private String remarks() {
        List<String> remarks = new ArrayList<>();
        if (!view.lockedBy().isEmpty() && !view.lockedBy().equals(DriveChanger.NAME)) {
            remarks.add("Locked by " + view.lockedBy() + ".");
        }
        if (view.localTo() != Bay.NONE) {
            remarks.add("Only for slave " + view.localTo() + ".");
        }
        if (!view.link().isEmpty()) {
            remarks.add("On another master.");
        }
        view.contents()
                .filter(DriveView.Contents::fixed)
                .flatMap(DriveView.Contents::protection)
                .ifPresent(remarks::add);
        return String.join(" ", remarks);
    }
}
