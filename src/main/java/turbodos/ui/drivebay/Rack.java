package turbodos.ui.drivebay;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.event.Event;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.DragEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import turbodos.kernel.api.DiskCalls;
import turbodos.machine.DriveChanger;
import turbodos.machine.DriveView;
import turbodos.ui.common.Widgets;

/** The drives. The first four, and any other in use, are drawn whole; the rest are blanking plates that take a disk too. */
final class Rack extends VBox {
    private static final double EDGE = 24;
    private static final double CREEP = 10;
    private static final int ALWAYS_SHOWN = 4;
    private static final int LAMP_MILLIS = 80;
    private static final double COLUMN = 400;
    private final Bay bay;
    private final DriveMenu menu;
    private final Drags drags;
    private final GridPane grid = Widgets.styled(new GridPane(), "units");
    private final ScrollPane scroller = new ScrollPane(grid);
    private final HBox plates = Widgets.styled(new HBox(), "plates");
    private final Map<Integer, DriveUnit> units = new HashMap<>();
    private List<Integer> whole = List.of();
    private int columns;

    Rack(Bay bay, DriveMenu menu, Drags drags) {
        this.bay = bay;
        this.menu = menu;
        this.drags = drags;
        getChildren().addAll(scroller, plates);
        setVgrow(scroller, Priority.ALWAYS);
        scroller.addEventFilter(DragEvent.DRAG_OVER, this::creep);
        // A scroll pane takes the keyboard at any press, and a drag is to leave it with the console.
        grid.setOnMousePressed(Event::consume);
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        bay.state.subscribe(this::draw);
        bay.changing.subscribe(this::draw);
        widthProperty().addListener((property, old, width) -> draw());
        Activity.Meter meter = new Activity.Meter();
        bay.workbench
                .frames()
                .watch(
                        this,
                        LAMP_MILLIS,
                        () -> meter.read(bay.drives.heads()),
                        activity ->
                                units.forEach((drive, unit) -> unit.show(activity.getOrDefault(drive, Activity.REST))));
        draw();
    }

    void focus(int drive) {
        Optional.ofNullable(units.get(drive)).ifPresent(Node::requestFocus);
    }

    /** A drag along the upper or lower edge brings the drives beyond it into reach. */
    private void creep(DragEvent drag) {
        double hidden = grid.getHeight() - scroller.getHeight();
        boolean up = drag.getY() < EDGE;
        if (hidden > 0 && (up || drag.getY() > scroller.getHeight() - EDGE)) {
            scroller.setVvalue(Math.max(0, Math.min(1, scroller.getVvalue() + (up ? -CREEP : CREEP) / hidden)));
        }
    }

    private void draw() {
        List<DriveView> views = bay.state.get().drives();
        List<Integer> wanted = views.stream()
                .filter(view -> view.number() < ALWAYS_SHOWN
                        || !view.empty()
                        || view.localTo() != Bay.NONE
                        || bay.changing.contains(view.number()))
                .map(DriveView::number)
                .toList();
        int fitting = Math.max(1, (int) (getWidth() / COLUMN));
        if (!wanted.equals(whole) || fitting != columns) {
            arrange(wanted, fitting);
        }
        units.forEach((drive, unit) -> unit.show(
                views.get(drive),
                bay.changing.contains(drive) || views.get(drive).lockedBy().equals(DriveChanger.NAME)));
    }

    private void arrange(List<Integer> wanted, int fitting) {
        List<Integer> before = whole;
        whole = wanted;
        columns = fitting;
        ColumnConstraints share = new ColumnConstraints();
        share.setPercentWidth(100.0 / columns);
        grid.getColumnConstraints().setAll(Collections.nCopies(columns, share));
        List<DriveUnit> shown = whole.stream()
                .map(drive -> units.computeIfAbsent(drive, absent -> unit(drive)))
                .toList();
        for (int i = 0; i < shown.size(); i++) {
            GridPane.setConstraints(shown.get(i), i % columns, i / columns);
        }
        grid.getChildren().setAll(shown);
        plates.getChildren()
                .setAll(IntStream.range(0, DiskCalls.DRIVES)
                        .filter(drive -> !whole.contains(drive))
                        .mapToObj(this::plate)
                        .toList());
        whole.stream()
                .filter(drive -> !before.contains(drive) && bay.changing.contains(drive))
                .findFirst()
                .ifPresent(drive -> {
                    // Laid out first, or the scroll pane would keep the old offset when its content grows.
                    scroller.applyCss();
                    scroller.layout();
                    scroller.setVvalue(whole.indexOf(drive) / (whole.size() - 1.0));
                });
    }

    private DriveUnit unit(int drive) {
        DriveUnit unit = new DriveUnit(bay.view(drive), menu, drags);
        // Keys such as E must not act on a drive that is out of sight. A click is on one that is in sight.
        unit.focusedProperty().subscribe((was, focused) -> {
            if (focused && !unit.isPressed()) {
                reveal(unit);
            }
        });
        return unit;
    }

    private void reveal(Node unit) {
        double shown = scroller.getViewportBounds().getHeight();
        double hidden = grid.getHeight() - shown;
        if (hidden > 0) {
            Bounds place = unit.getBoundsInParent();
            double top = Math.min(place.getMinY(), Math.max(place.getMaxY() - shown, scroller.getVvalue() * hidden));
            scroller.setVvalue(Math.max(0, Math.min(1, top / hidden)));
        }
    }

    private Node plate(int drive) {
        Button plate = Widgets.styled(
                Widgets.menuTool(
                        Feather.PLUS,
                        "Drive " + Bay.name(drive) + " is empty. Drop a disk here, or click.",
                        () -> menu.items(this, drive)),
                "plate");
        plate.getStyleClass().remove("tool");
        plate.setGraphic(null);
        plate.setText(String.valueOf(bay.view(drive).letter()));
        plate.setId("drive-" + plate.getText());
        plate.setMinWidth(0);
        plate.setPrefWidth(20);
        plate.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(plate, Priority.ALWAYS);
        Bay.attachMenu(plate, () -> menu.items(plate, drive));
        drags.toDrive(plate, drive);
        return plate;
    }
}
