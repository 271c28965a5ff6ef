package turbodos.ui.common;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/**
 * The views of one pane, in columns that suit its size. Views that share a place get tabs, and one that is not shown is
 * out of the scene.
 */
public final class Board extends StackPane {
    /** A view under its title. */
    public record Panel(String title, Region content) {}

    /** A place for one or more views, with its share of the column's height. */
    public record Place(double share, List<Panel> panels) {
        public static Place of(double share, Panel... panels) {
            return new Place(share, List.of(panels));
        }
    }

    /** A column, with its share of the width. */
    public record Stack(double share, List<Place> places) {
        public static Stack of(double share, Place... places) {
            return new Stack(share, List.of(places));
        }
    }

    /** An arrangement, and the least room that it needs. */
    public record Plan(double width, double height, List<Stack> columns) {
        public static Plan of(double width, double height, Stack... columns) {
            return new Plan(width, height, List.of(columns));
        }
    }

    private final List<Plan> plans;
    private final Map<Panel, ToggleButton> tabs = new HashMap<>();
    private @Nullable Plan plan;
    private @Nullable Panel chosen;

    /** Takes the first plan that fits, or else the last. */
    public Board(Plan... plans) {
        this.plans = List.of(plans);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        getStylesheets()
                .add(requireNonNull(Board.class.getResource("board.css")).toExternalForm());
        layoutBoundsProperty().addListener((property, old, now) -> arrange());
    }

    /** Brings a view to the front of its place. */
    public void reveal(Panel panel) {
        ToggleButton tab = tabs.get(panel);
        if (tab != null) {
            tab.setSelected(true);
        }
    }

    private void arrange() {
        Plan fitting = plans.stream()
                .filter(each -> each.width() <= getWidth() && each.height() <= getHeight())
                .findFirst()
                .orElse(plans.get(plans.size() - 1));
        if (fitting.equals(plan) || getWidth() == 0 || getHeight() == 0) {
            return;
        }
        plan = fitting;
        tabs.clear();
        for (Stack column : fitting.columns()) {
            for (Place place : column.places()) {
                place.panels().forEach(Board::takeOut);
            }
        }
        getChildren()
                .setAll(split(
                        Orientation.HORIZONTAL,
                        fitting.columns(),
                        Stack::share,
                        column -> split(Orientation.VERTICAL, column.places(), Place::share, this::place)));
        // This happens within a layout pass, which is too late for the pulse's own styling.
        applyCss();
    }

    private static void takeOut(Panel panel) {
        if (panel.content().getParent() instanceof BorderPane old) {
            old.setCenter(null);
        }
    }

    private static <T> Node split(
            Orientation orientation, List<T> parts, ToDoubleFunction<T> share, Function<T, Node> maker) {
        if (parts.size() == 1) {
            return maker.apply(parts.get(0));
        }
        SplitPane split = new SplitPane(parts.stream().map(maker).toArray(Node[]::new));
        split.setOrientation(orientation);
        split.setMinSize(0, 0);
        double whole = parts.stream().mapToDouble(share).sum();
        double sum = 0;
        for (int i = 0; i < parts.size() - 1; i++) {
            sum += share.applyAsDouble(parts.get(i));
            split.setDividerPosition(i, sum / whole);
        }
        return split;
    }

    private Node place(Place place) {
        BorderPane frame = new BorderPane();
        frame.setMinSize(0, 0);
        HBox header = Widgets.styled(Widgets.row(0), "board-tabs");
        header.setMinWidth(0);
        frame.setTop(header);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(frame.widthProperty());
        clip.heightProperty().bind(frame.heightProperty());
        frame.setClip(clip);
        Panel first = chosen != null && place.panels().contains(chosen)
                ? chosen
                : place.panels().get(0);
        place.panels().forEach(panel -> panel.content().setMinSize(0, 0));
        frame.setCenter(first.content());
        if (place.panels().size() == 1) {
            header.getChildren().add(Widgets.caption(first.title()));
            return frame;
        }
        ToggleGroup group = new ToggleGroup();
        for (Panel panel : place.panels()) {
            ToggleButton tab = new ToggleButton(panel.title().toUpperCase(Locale.ROOT));
            tab.getStyleClass().setAll("board-tab");
            tab.setAccessibleText(panel.title());
            tab.setMinWidth(USE_PREF_SIZE);
            tab.setToggleGroup(group);
            tab.setSelected(panel.equals(first));
            // A click on the chosen tab would otherwise leave none chosen.
            tab.setOnAction(event -> tab.setSelected(true));
            tab.selectedProperty().addListener((property, old, selected) -> {
                if (selected) {
                    chosen = panel;
                    frame.setCenter(panel.content());
                }
            });
            tabs.put(panel, tab);
            header.getChildren().add(tab);
        }
        return frame;
    }
}
