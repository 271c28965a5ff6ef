package turbodos.ui;

import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.shape.Polygon;
import turbodos.ui.common.Widgets;

/** The maker's badge: three slanted stripes and the name. */
final class Wordmark extends Label {
    Wordmark() {
        super("TurboDOS");
        getStyleClass().add("wordmark");
        Group stripes = new Group();
        for (int i = 0; i < 3; i++) {
            double x = 7 * i;
            stripes.getChildren()
                    .add(Widgets.styled(new Polygon(x, 12, x + 5, 0, x + 10, 0, x + 5, 12), "stripe-" + (i + 1)));
        }
        setGraphic(stripes);
        setMinWidth(USE_PREF_SIZE);
    }
}
