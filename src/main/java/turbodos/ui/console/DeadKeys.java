package turbodos.ui.console;

import java.util.Objects;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.InputMethodRequests;

/** Lets the host compose characters for a node. Without it a dead key and Space, which is how some layouts type ^ and ~, give only a space. */
final class DeadKeys implements InputMethodRequests {
    private final Node node;

    private DeadKeys(Node node) {
        this.node = node;
    }

    static void install(Node node, Consumer<String> composed) {
        node.setInputMethodRequests(new DeadKeys(node));
        node.setOnInputMethodTextChanged(event -> composed.accept(event.getCommitted()));
    }

    @Override
    public Point2D getTextLocation(int offset) {
        return Objects.requireNonNullElse(node.localToScreen(0, 0), Point2D.ZERO);
    }

    @Override
    public int getLocationOffset(int x, int y) {
        return 0;
    }

    @Override
    public void cancelLatestCommittedText() {
        // What has gone to the program cannot be taken back.
    }

    @Override
    public String getSelectedText() {
        return "";
    }
}
