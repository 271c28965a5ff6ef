package turbodos.ui.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Orientation;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import turbodos.ui.common.Frames;
import turbodos.ui.common.Preferences;
import turbodos.ui.common.Widgets;

/** Two rows of panes, any of which can be resized, hidden, or enlarged to take the place of all. */
public final class PaneLayout extends StackPane {
    private static final double UPPER = 0.7;
    private static final int BETWEEN_MILLIS = 20;
    private static final double ROOM_FOR_THREE = 1600;

    private final Preferences preferences;
    private final List<PaneFrame> frames = new ArrayList<>();
    private final Divided upper = new Divided(Orientation.HORIZONTAL);
    private final Divided lower = new Divided(Orientation.HORIZONTAL);
    private final Divided rows = new Divided(Orientation.VERTICAL);
    private final DoubleProperty upperShare;
    private final DoubleProperty lowerShare;
    /** The panes in the order in which they were last asked for. */
    private final List<PaneFrame> asked = new ArrayList<>();

    private @Nullable PaneFrame enlarged;
    private boolean open;

    public PaneLayout(Preferences preferences) {
        this.preferences = preferences;
        upperShare = preferences.number("layout.upper", UPPER, 0.02, 1);
        lowerShare = preferences.number("layout.lower", 1 - UPPER, 0.02, 1);
        setMinSize(0, 0);
        widthProperty().addListener((property, old, now) -> {
            if ((old.doubleValue() < ROOM_FOR_THREE) != (now.doubleValue() < ROOM_FOR_THREE)) {
                Platform.runLater(this::arrange);
            }
        });
    }

    /** Adds a pane to the right of its row. The first pane is built at once, the others after {@link #open}. */
    public void add(Slot slot, Supplier<? extends Region> maker) {
        PaneFrame frame = new PaneFrame(slot, maker, preferences, () -> toggleEnlarged(slot.id()));
        if (frames.isEmpty()) {
            frame.fill();
        }
        frames.add(frame);
        asked.add(frame);
        frame.shown.addListener((property, was, now) -> {
            askFor(frame);
            enlarged = null;
            arrange();
        });
        arrange();
    }

    /** Builds the panes that are showing, one at a time, so that the console takes keys in between. */
    public void open(Frames clock, Runnable then) {
        Optional<PaneFrame> next = frames.stream()
                .filter(frame -> frame.shown.get() && frame.getCenter() == null)
                .findFirst();
        if (next.isPresent()) {
            clock.after(BETWEEN_MILLIS, () -> {
                next.get().fill();
                open(clock, then);
            });
        } else {
            open = true;
            arrange();
            then.run();
        }
    }

    /** Shows a pane and gives it the keyboard. */
    public void goTo(String id) {
        PaneFrame frame = frame(id);
        if (!frame.equals(enlarged)) {
            enlarged = null;
        }
        askFor(frame);
        frame.shown.set(true);
        arrange();
        focus(frame);
    }

    /** Shows one pane alone and without its title bar, or all as they were. */
    public void setAlone(String id, boolean alone) {
        PaneFrame frame = frame(id);
        frame.setBare(alone);
        enlarged = alone ? frame : null;
        arrange();
        focus(frame);
    }

    /** The items of a View menu. */
    public List<MenuItem> menuItems() {
        List<MenuItem> items = new ArrayList<>();
        Menu goTo = new Menu("Go to");
        for (PaneFrame frame : frames) {
            items.add(Widgets.check(frame.slot.title(), frame.shown));
            goTo.getItems().add(Widgets.item(frame.slot.title(), frame.slot.keys(), () -> goTo(frame.slot.id())));
        }
        items.addAll(List.of(
                new SeparatorMenuItem(),
                goTo,
                Widgets.item("Enlarge or restore this pane", "M", this::toggleFocused),
                Widgets.item("Reset the layout", this::reset)));
        return items;
    }

    private void toggleFocused() {
        frames.stream().filter(Widgets::hasKeyboard).findFirst().ifPresent(frame -> toggleEnlarged(frame.slot.id()));
    }

    private void toggleEnlarged(String id) {
        PaneFrame frame = frame(id);
        enlarged = frame.equals(enlarged) ? null : frame;
        arrange();
        focus(frame);
    }

    private void reset() {
        enlarged = null;
        upperShare.set(UPPER);
        lowerShare.set(1 - UPPER);
        for (PaneFrame frame : frames) {
            frame.share.set(frame.slot.share());
            frame.shown.set(frame.slot.shownAtFirst());
        }
        arrange();
    }

    private void focus(PaneFrame frame) {
        // A pane that has just come back joins the scene only when its split is laid out.
        applyCss();
        layout();
        frame.focus();
    }

    private PaneFrame frame(String id) {
        return frames.stream()
                .filter(frame -> frame.slot.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private void askFor(PaneFrame frame) {
        asked.remove(frame);
        asked.add(frame);
    }

    /** In a narrow window the first pane has one neighbour, the one that was asked for last. */
    private boolean crowdedOut(PaneFrame frame) {
        PaneFrame first = frames.get(0);
        List<PaneFrame> neighbours = asked.stream()
                .filter(other -> other.shown.get() && other.slot.lower() == first.slot.lower() && !other.equals(first))
                .toList();
        return getWidth() < ROOM_FOR_THREE
                && first.shown.get()
                && neighbours.contains(frame)
                && !frame.equals(neighbours.get(neighbours.size() - 1));
    }

    private void arrange() {
        List<PaneFrame> visible = frames.stream()
                .filter(frame -> enlarged == null ? frame.shown.get() && !crowdedOut(frame) : frame.equals(enlarged))
                .toList();
        List<Divided> used = new ArrayList<>();
        for (Divided row : List.of(upper, lower)) {
            List<PaneFrame> members = visible.stream()
                    .filter(frame -> frame.slot.lower() == row.equals(lower))
                    .toList();
            row.set(members, members.stream().map(frame -> frame.share).toList());
            if (!members.isEmpty()) {
                used.add(row);
            }
        }
        rows.set(
                used,
                used.stream()
                        .map(row -> row.equals(upper) ? upperShare : lowerShare)
                        .toList());
        for (PaneFrame frame : frames) {
            frame.setEnlarged(frame.equals(enlarged));
            if (open && visible.contains(frame)) {
                frame.fill();
            }
        }
        if (used.isEmpty()) {
            getChildren()
                    .setAll(Widgets.emptyState(
                            Feather.LAYOUT, "All panes are hidden. The View menu brings them back."));
        } else if (!getChildren().contains(rows)) {
            getChildren().setAll(rows);
        }
    }
}
