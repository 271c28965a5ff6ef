package turbodos.ui.console;

import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;

/** The mouse on a console: dragging selects, a double click takes a word and a triple a line, the wheel scrolls back. */
final class Pointer {
    private static final double PIXELS_A_LINE = 13;

    private final CrtView crt;
    private long anchor;
    private double wheel;

    private Pointer(CrtView crt) {
        this.crt = crt;
    }

    static void install(CrtView crt) {
        Pointer pointer = new Pointer(crt);
        crt.setOnMousePressed(pointer::press);
        crt.setOnMouseDragged(pointer::drag);
        crt.setOnScroll(pointer::turn);
        crt.setCursor(Cursor.TEXT);
    }

    private void press(MouseEvent mouse) {
        crt.requestFocus();
        if (mouse.getButton() != MouseButton.PRIMARY) {
            return;
        }
        anchor = crt.positionAt(mouse.getX(), mouse.getY());
        switch (mouse.getClickCount()) {
            case 2 -> crt.viewport.selectWord(anchor);
            case 3 -> crt.viewport.selectLine(anchor);
            default -> crt.viewport.selectNothing();
        }
        crt.wake();
    }

    private void drag(MouseEvent mouse) {
        if (!mouse.isPrimaryButtonDown() || mouse.isStillSincePress()) {
            return;
        }
        if (mouse.getY() < 0 || mouse.getY() > crt.getHeight()) {
            crt.viewport.scroll(mouse.getY() < 0 ? -1 : 1);
        }
        crt.viewport.select(anchor, crt.positionAt(mouse.getX(), mouse.getY()));
        crt.wake();
    }

    private void turn(ScrollEvent scroll) {
        wheel -= scroll.getDeltaY() / PIXELS_A_LINE;
        crt.viewport.scroll((int) wheel);
        wheel %= 1;
        crt.wake();
    }
}
