package turbodos.ui.common;

import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import turbodos.ui.theme.Palette;
import turbodos.ui.theme.Theme;

/** A region that paints itself: when its size changes, and on {@link #repaint}. */
public abstract class Easel extends Region {
    protected static final Font CODE_FONT = Font.font(Theme.MONO, 11);
    protected static final Font SMALL_FONT = Font.font(Theme.SANS, 10);
    /** The width of a character of {@link #CODE_FONT}. */
    protected static final double CHARACTER = 6.6;

    private final Canvas canvas = new Canvas();

    protected Easel() {
        canvas.setManaged(false);
        getChildren().add(canvas);
        setMinSize(0, 0);
        focusedProperty().addListener(changed -> repaint());
    }

    /** Paints on a cleared ground, with text centred on its y. */
    protected abstract void paint(GraphicsContext pen, double width, double height);

    protected final void repaint() {
        if (getWidth() <= 0 || getHeight() <= 0) {
            return;
        }
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        pen.save();
        pen.setFill(Palette.WELL);
        pen.fillRect(0, 0, getWidth(), getHeight());
        pen.setTextBaseline(VPos.CENTER);
        pen.setFont(SMALL_FONT);
        paint(pen, getWidth(), getHeight());
        pen.restore();
        if (isFocused()) {
            pen.setStroke(faded(Palette.ACCENT, 0.5));
            pen.strokeRect(0.5, 0.5, getWidth() - 1, getHeight() - 1);
        }
    }

    @Override
    protected void layoutChildren() {
        if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            repaint();
        }
    }

    /** A colour with only a part of its strength against the ground. */
    protected static Color faded(Color colour, double strength) {
        return Palette.WELL.interpolate(colour, strength);
    }

    protected static void write(GraphicsContext pen, String text, Color colour, double x, double y) {
        pen.setFill(colour);
        pen.fillText(text, x, y);
    }

    /** What an empty view shows: a sentence, a line at each newline. */
    protected final void explain(GraphicsContext pen, String sentence) {
        pen.setFont(Font.font(Theme.SANS, 11));
        pen.setTextAlign(TextAlignment.CENTER);
        write(pen, sentence, Palette.MUTED, getWidth() / 2, getHeight() / 2);
    }
}
