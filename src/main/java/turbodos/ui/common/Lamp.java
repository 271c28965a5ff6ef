package turbodos.ui.common;

import javafx.css.PseudoClass;
import javafx.scene.layout.Region;

/** An indicator lamp: green, or with the style class {@code amber} or {@code red}. Put words beside it. */
public final class Lamp extends Region {
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

    public Lamp(String... styleClasses) {
        getStyleClass().add("lamp");
        getStyleClass().addAll(styleClasses);
        setMinSize(7, 7);
        setMaxSize(7, 7);
    }

    public void setLit(boolean lit) {
        pseudoClassStateChanged(LIT, lit);
    }
}
