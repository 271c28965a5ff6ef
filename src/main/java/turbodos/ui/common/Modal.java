package turbodos.ui.common;

import java.util.List;
import java.util.Set;
import javafx.event.EventType;
import javafx.scene.control.Dialog;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.DragEvent;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the user's input from the other windows while a question is open. JavaFX's own modality does that by fixing
 * their size, at which X11 window managers take a maximised window back to its small size.
 */
final class Modal {
    /** What begins something. The end of a click or a drag that is under way still arrives. */
    private static final Set<EventType<?>> HELD_BACK = Set.of(
            KeyEvent.KEY_PRESSED,
            KeyEvent.KEY_TYPED,
            InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
            MouseEvent.MOUSE_PRESSED,
            MouseEvent.MOUSE_CLICKED,
            MouseEvent.MOUSE_DRAGGED,
            MouseEvent.DRAG_DETECTED,
            ContextMenuEvent.CONTEXT_MENU_REQUESTED,
            DragEvent.DRAG_OVER,
            DragEvent.DRAG_DROPPED,
            WindowEvent.WINDOW_CLOSE_REQUEST);

    private Modal() {}

    /** Shows a dialog, and tells when it has closed and the other windows take input again. */
    static void show(Dialog<?> dialog, Runnable closed) {
        Window question = dialog.getDialogPane().getScene().getWindow();
        List<Window> others =
                Window.getWindows().stream().filter(Stage.class::isInstance).toList();
        javafx.event.EventHandler<javafx.event.Event> guard = event -> {
            if (HELD_BACK.contains(event.getEventType())) {
                event.consume();
                if (!(event instanceof DragEvent)) {
                    question.requestFocus();
                }
            }
        };
        others.forEach(window -> window.addEventFilter(javafx.event.Event.ANY, guard));
        dialog.initModality(Modality.NONE);
        dialog.setOnHidden(event -> {
            others.forEach(window -> window.removeEventFilter(javafx.event.Event.ANY, guard));
            closed.run();
        });
        dialog.show();
    }

    /** The owner for a native file chooser, which is always modal to one: so none, where that would shrink it. */
    static @Nullable Stage chooserOwner(Stage over, String system) {
        return system.startsWith("Linux") && (over.isMaximized() || over.isFullScreen()) ? null : over;
    }
}
