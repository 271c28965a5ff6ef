package turbodos.ui.layout;

import java.util.Locale;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.feather.Feather;
import turbodos.ui.common.Instrument;
import turbodos.ui.common.Preferences;
import turbodos.ui.common.Widgets;
import turbodos.ui.theme.Theme;

/** A pane under its title bar. The pane itself is not built until it is first shown. */
final class PaneFrame extends BorderPane {

    final Slot slot;
    final BooleanProperty shown;
    final DoubleProperty share;

    private final Supplier<? extends Region> maker;
    private final HBox tools = Widgets.row(4);
    private final Button enlarge;

    PaneFrame(Slot slot, Supplier<? extends Region> maker, Preferences preferences, Runnable toggleEnlarged) {
        this.slot = slot;
        this.maker = maker;
        shown = preferences.flag("layout." + slot.id() + ".shown", slot.shownAtFirst());
        share = preferences.number("layout." + slot.id() + ".share", slot.share(), 0.02, 10);
        setId(slot.id());
        getStyleClass().add("pane-frame");
        setMinSize(240, 130);
        Label title = Widgets.label(slot.title().toUpperCase(Locale.ROOT), "pane-title");
        title.setGraphic(Theme.icon(slot.icon()));
        title.setMinWidth(USE_PREF_SIZE);
        enlarge = Widgets.tool(Feather.MAXIMIZE_2, "", toggleEnlarged);
        setEnlarged(false);
        tools.setMinWidth(0);
        tools.setAlignment(Pos.CENTER_RIGHT);
        HBox.setHgrow(tools, Priority.ALWAYS);
        clipToSize(tools);
        HBox header = Widgets.styled(
                new HBox(title, tools, enlarge, Widgets.tool(Feather.X, "Hide the " + name(), () -> shown.set(false))),
                "pane-header");
        header.setMinWidth(0);
        title.setOnMouseClicked(mouse -> {
            if (mouse.getClickCount() == 2) {
                toggleEnlarged.run();
            }
        });
        setTop(header);
        // Later, since a pane's controls join the scene after its frame.
        sceneProperty()
                .flatMap(Scene::focusOwnerProperty)
                .subscribe(owner -> Platform.runLater(() -> markActive(title)));
    }

    void fill() {
        if (getCenter() != null) {
            return;
        }
        Region pane = maker.get();
        pane.setMinSize(0, 0);
        setCenter(pane);
        if (pane instanceof Instrument instrument) {
            tools.getChildren().setAll(instrument.tools());
            shown.subscribe(instrument::setOpen);
        }
    }

    void setEnlarged(boolean enlarged) {
        enlarge.setGraphic(Theme.icon(enlarged ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2));
        enlarge.setAccessibleText(enlarged ? "Show all panes again" : "Enlarge the " + name());
    }

    void setBare(boolean bare) {
        Widgets.show(getTop(), !bare);
    }

    /** Gives the keyboard to the first control of the pane that can take it. */
    void focus() {
        if (getCenter() != null) {
            focusFirst(getCenter());
        }
    }

    private void markActive(Label title) {
        title.getStyleClass().remove("active");
        if (Widgets.hasKeyboard(this)) {
            title.getStyleClass().add("active");
        }
    }

    private String name() {
        return slot.title().toLowerCase(Locale.ROOT);
    }

    private static boolean focusFirst(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return false;
        }
        if (node.isFocusTraversable()) {
            node.requestFocus();
            return true;
        }
        return node instanceof Parent parent
                && parent.getChildrenUnmodifiable().stream().anyMatch(PaneFrame::focusFirst);
    }

    private static void clipToSize(Region region) {
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(region.widthProperty());
        clip.heightProperty().bind(region.heightProperty());
        region.setClip(clip);
    }
}
