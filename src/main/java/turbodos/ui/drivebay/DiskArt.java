package turbodos.ui.drivebay;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;
import javafx.scene.paint.Stop;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.TextAlignment;
import turbodos.media.Layout;
import turbodos.ui.theme.Palette;
import turbodos.ui.theme.Theme;

/** A picture of a disk with its label: an 8 or 5.25 inch diskette, a hard disk, or a folder. It is drawn on a grid of 64. */
final class DiskArt extends Canvas {
    private static final double GRID = 64;
    private static final int LABEL_LETTERS = 8;
    private static final List<Color> STRIPES = List.of(Palette.ACCENT, Palette.BAD, Palette.INFO, Palette.GOOD);
    private static final Color JACKET = Palette.WELL.interpolate(Palette.INK, 0.55);
    private static final Color EDGE = Palette.LINE.interpolate(Palette.MUTED, 0.35);
    private static final Color OXIDE =
            Palette.ACCENT.interpolate(Palette.BAD, 0.5).interpolate(Palette.WELL, 0.6);
    private final GraphicsContext pen = getGraphicsContext2D();

    DiskArt(double size) {
        super(size, size);
        pen.scale(size / GRID, size / GRID);
    }

    static String describe(Optional<Layout.Medium> medium) {
        return medium.map(kind -> switch (kind) {
                    case EIGHT_INCH -> "8\"";
                    case FIVE_INCH -> "5.25\"";
                    case HARD -> "Hard disk";
                })
                .orElse("Host folder");
    }

    /** The outline of where a disk would be. */
    void vacant() {
        pen.clearRect(0, 0, GRID, GRID);
        pen.setStroke(Palette.LINE);
        pen.setLineWidth(1);
        pen.setLineDashes(3, 3);
        pen.strokeRoundRect(3.5, 3.5, 57, 57, 5, 5);
        pen.setLineDashes();
        pen.strokeOval(24, 24, 16, 16);
    }

    /** The label shows the volume's own label, or else the start of the file's name. */
    void draw(Optional<Layout.Medium> medium, String name, String label, boolean locked) {
        pen.clearRect(0, 0, GRID, GRID);
        String words = (label.isBlank() ? name.replaceFirst("(?<=.)\\..*", "") : label).toUpperCase(Locale.ROOT);
        words = words.substring(0, Math.min(LABEL_LETTERS, words.length()));
        Color stripe = STRIPES.get(Math.floorMod(name.hashCode(), STRIPES.size()));
        pen.save();
        if (medium.isEmpty()) {
            folder();
            label(9, 28, 46, words, stripe);
        } else if (medium.get() == Layout.Medium.HARD) {
            hardDisk();
            label(9, 45, 46, words, stripe);
        } else {
            boolean small = medium.get() == Layout.Medium.FIVE_INCH;
            if (small) {
                pen.translate(4.5, 4.5);
                pen.scale(0.86, 0.86);
            }
            diskette(small, locked);
            label(5, 4, small ? 52 : 54, words, stripe);
        }
        pen.restore();
    }

    private void diskette(boolean small, boolean locked) {
        box(
                0.5,
                0.5,
                63,
                63,
                4,
                new LinearGradient(
                        0, 0, 1, 1, true, CycleMethod.NO_CYCLE, new Stop(0, Palette.INK), new Stop(1, JACKET)),
                EDGE);
        disc(32, 34, 10.5, OXIDE);
        disc(32, 34, 8, small ? Palette.MUTED : OXIDE.brighter());
        disc(32, 34, 6.5, Color.BLACK);
        disc(small ? 46 : 38, small ? 39 : 22, 1.6, OXIDE.brighter());
        box(28.5, 47, 7, 14, 7, OXIDE, Color.BLACK);
        pen.setFill(Palette.MUTED);
        pen.setFont(Font.font(Theme.SANS, FontWeight.BOLD, small ? 8.5 : 8));
        pen.fillText(small ? "5¼" : "8\"", 5, 59);
        // The notch is in the side of a small diskette, and in the leading edge of a large one.
        pen.setFill(locked ? Palette.BAD : Color.BLACK);
        if (small) {
            pen.fillRect(locked ? 56 : 59, 22, locked ? 8 : 5, locked ? 10 : 6);
        } else {
            pen.fillRect(48, locked ? 55 : 59, locked ? 10 : 5, locked ? 9 : 5);
        }
    }

    private void hardDisk() {
        box(
                4.5,
                0.5,
                55,
                63,
                6,
                new LinearGradient(
                        0, 0, 1, 1, true, CycleMethod.NO_CYCLE, new Stop(0, EDGE), new Stop(1, Palette.RAISED)),
                Palette.MUTED);
        disc(31, 23, 20.5, Palette.WELL);
        disc(
                31,
                23,
                19,
                new LinearGradient(
                        0,
                        0,
                        1,
                        1,
                        true,
                        CycleMethod.NO_CYCLE,
                        new Stop(0, OXIDE),
                        new Stop(0.5, Palette.ACCENT.darker()),
                        new Stop(1, OXIDE)));
        disc(31, 23, 5.5, Palette.MUTED);
        disc(31, 23, 1.8, Palette.WELL);
        pen.setStroke(Palette.TEXT);
        pen.setLineWidth(2.2);
        pen.setLineCap(StrokeLineCap.ROUND);
        pen.strokeLine(53, 38, 41, 16);
        disc(53, 38, 3.4, Palette.TEXT);
        disc(53, 38, 1.2, Palette.WELL);
        disc(9, 5, 1.4, Palette.WELL);
        disc(55, 5, 1.4, Palette.WELL);
    }

    private void folder() {
        Color manila = Palette.ACCENT.interpolate(Palette.PAPER, 0.3);
        box(2, 8, 25, 12, 5, manila.darker(), manila.darker());
        box(2, 13, 60, 42, 5, manila.darker(), manila.darker());
        box(6, 16, 52, 20, 1, Palette.PAPER, Palette.PAPER);
        box(2, 21, 60, 35, 5, manila, manila.darker());
    }

    private void label(double x, double y, double width, String words, Color stripe) {
        pen.setFill(Palette.PAPER);
        pen.fillRoundRect(x, y, width, 15, 2, 2);
        pen.setFill(stripe);
        pen.fillRect(x, y + 1, width, 2.5);
        pen.setFill(Palette.INK);
        pen.setFont(Font.font(Theme.MONO, FontWeight.BOLD, 10));
        pen.setTextAlign(TextAlignment.CENTER);
        pen.fillText(words, x + width / 2, y + 13, width - 3);
    }

    private void box(double x, double y, double width, double height, double round, Paint fill, Color edge) {
        pen.setFill(fill);
        pen.fillRoundRect(x, y, width, height, round, round);
        pen.setStroke(edge);
        pen.setLineWidth(1);
        pen.strokeRoundRect(x, y, width, height, round, round);
    }

    private void disc(double x, double y, double radius, Paint fill) {
        pen.setFill(fill);
        pen.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }
}
