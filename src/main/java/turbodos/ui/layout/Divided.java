package turbodos.ui.layout;

import java.util.List;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;

/** A split whose dividers follow its members' shares, and change those shares only when the user drags them. */
final class Divided extends SplitPane {
    private List<DoubleProperty> shares = List.of();
    private boolean dragging;
    private boolean following;
    private double laidOutWidth;
    private double laidOutHeight;

    Divided(Orientation orientation) {
        setOrientation(orientation);
        setMinSize(0, orientation == Orientation.HORIZONTAL ? 130 : 0);
        addEventFilter(
                MouseEvent.MOUSE_PRESSED,
                mouse -> dragging = mouse.getTarget() instanceof Node node && isOwnDivider(node));
        addEventFilter(MouseEvent.MOUSE_RELEASED, mouse -> {
            if (dragging) {
                learnShares();
            }
            dragging = false;
        });
    }

    void set(List<? extends Node> members, List<DoubleProperty> theirShares) {
        shares = theirShares;
        if (!getItems().equals(members)) {
            getItems().setAll(members);
        }
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        following = true;
        follow();
        // After a change of size the skin first keeps the old pixels, whatever it was told.
        if (getWidth() != laidOutWidth || getHeight() != laidOutHeight) {
            laidOutWidth = getWidth();
            laidOutHeight = getHeight();
            follow();
        }
        following = false;
    }

    /** Moving a divider asks for a layout. Made during one, that request would never be met, and would block all from within. */
    @Override
    public void requestLayout() {
        if (!following) {
            super.requestLayout();
        }
    }

    private void follow() {
        double sum = 0;
        for (int i = 0; i < getDividers().size() && !dragging; i++) {
            sum += shares.get(i).get();
            setDividerPosition(i, sum / total());
        }
        super.layoutChildren();
    }

    private boolean isOwnDivider(Node node) {
        return node.getStyleClass().contains("split-pane-divider")
                ? equals(node.getParent())
                : node.getParent() != null && isOwnDivider(node.getParent());
    }

    private void learnShares() {
        double total = total();
        double[] positions = getDividerPositions();
        for (int i = 0; i < shares.size(); i++) {
            shares.get(i).set(total * ((i < positions.length ? positions[i] : 1) - (i > 0 ? positions[i - 1] : 0)));
        }
    }

    private double total() {
        return shares.stream().mapToDouble(DoubleProperty::get).sum();
    }
}
