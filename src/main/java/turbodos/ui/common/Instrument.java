package turbodos.ui.common;

import java.util.List;
import javafx.scene.Node;

/** A pane of the main window that has controls for its title bar. */
public interface Instrument {
    /** The controls, which stand at the right of the title. Asked for once. */
    List<Node> tools();

    /** Told when the user opens or closes the pane. Being covered by an enlarged pane is not closing. */
    default void setOpen(boolean open) {}
}
