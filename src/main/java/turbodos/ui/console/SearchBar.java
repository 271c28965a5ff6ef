package turbodos.ui.console;

import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import turbodos.ui.common.Widgets;

/** Finds text in a console's scrollback. It floats over the screen, so that opening it does not resize the tube. */
final class SearchBar extends HBox {
    private final CrtView crt;
    private final TextField field = new TextField();
    private final Label result = Widgets.label("", "muted");

    SearchBar(CrtView crt) {
        super(4);
        this.crt = crt;
        getStyleClass().addAll("card", "search-bar");
        setAlignment(Pos.CENTER_LEFT);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setVisible(false);
        field.setPromptText("Find in scrollback");
        field.setAccessibleText("Find in scrollback");
        field.textProperty().addListener(changed -> find(0));
        result.setMinWidth(70);
        result.setAlignment(Pos.CENTER);
        getChildren()
                .addAll(
                        field,
                        result,
                        Widgets.tool(Feather.CHEVRON_UP, "Older match (Enter)", () -> find(-1)),
                        Widgets.tool(Feather.CHEVRON_DOWN, "Newer match (Shift+Enter)", () -> find(1)),
                        Widgets.tool(Feather.X, "Close (Escape)", this::close));
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                close();
                key.consume();
            } else if (key.getCode() == KeyCode.ENTER) {
                find(key.isShiftDown() ? 1 : -1);
                key.consume();
            }
        });
    }

    void open() {
        setVisible(true);
        field.requestFocus();
        field.selectAll();
        find(0);
    }

    private void close() {
        crt.viewport.find("", 0);
        crt.viewport.follow();
        crt.requestFocus();
        crt.wake();
        setVisible(false);
    }

    private void find(int step) {
        result.setText(crt.viewport.find(field.getText(), step));
        crt.wake();
    }
}
