package turbodos.ui.console;

import javafx.beans.property.DoubleProperty;
import javafx.geometry.Point2D;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import turbodos.ui.common.Preferences;

/** Where in the window the console's screen was last, so that the next start can draw it there before all else. */
final class ConsolePlace {
    private static final double FAR = 10_000;
    final DoubleProperty left;
    final DoubleProperty top;
    final DoubleProperty width;
    final DoubleProperty height;
    final DoubleProperty scale;

    ConsolePlace(Preferences preferences) {
        left = preferences.number("console.x", 0, 0, FAR);
        top = preferences.number("console.y", 62, 0, FAR);
        width = preferences.number("console.width", 893, 0, FAR);
        height = preferences.number("console.height", 469, 0, FAR);
        scale = preferences.number("console.scale", 1, 1, 4);
    }

    void note(Region screen, Window window) {
        Point2D corner = screen.localToScene(0, 0);
        left.set(corner.getX());
        top.set(corner.getY());
        width.set(screen.getWidth());
        height.set(screen.getHeight());
        scale.set(window.getRenderScaleX());
    }
}
