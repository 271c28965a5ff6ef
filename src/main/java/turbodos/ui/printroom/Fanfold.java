package turbodos.ui.printroom;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.paint.Color;
import turbodos.ui.theme.Palette;

/** Draws the paper behind the lines: green bars three lines deep, tractor holes and perforations. */
final class Fanfold {
    private static final Color BAR = Color.web("#d7e7cd");
    private static final Color PERFORATION = Color.web("#a9a48f");
    private static final double ADVANCE = 0.6;
    private static final double STRIP = 2.8;
    private static final double GUTTER = 0.8;

    final double fontSize;
    final double width;
    final Insets padding;

    private final double strip;
    private final double lineHeight;

    /** Paper of so many columns that fits a width if it can do so with readable type. */
    Fanfold(int columns, double room) {
        double characters = columns + 2 * (STRIP + GUTTER);
        fontSize = Math.floor(4 * Math.max(8, Math.min(15, room / characters / ADVANCE))) / 4;
        width = Math.floor(characters * fontSize * ADVANCE);
        strip = Math.round(STRIP * fontSize * ADVANCE);
        lineHeight = Math.ceil(fontSize * 1.32);
        padding = new Insets(0, 0, 0, strip + GUTTER * fontSize * ADVANCE);
    }

    double lineHeight() {
        return lineHeight;
    }

    Background background(int row) {
        // A line laps over the next, or a seam would show wherever it lies between pixels.
        List<BackgroundFill> fills = new ArrayList<>(List.of(fill(Palette.PAPER, 0, width, 0, lineHeight + 1, 0)));
        if (row / 3 % 2 == 1) {
            fills.add(fill(BAR, strip + 2, width - 2 * strip - 4, 0, lineHeight + 1, 0));
        }
        double hole = Math.round(lineHeight * 0.62);
        for (double left : new double[] {0, width - strip}) {
            fills.add(fill(
                    PERFORATION,
                    left == 0 ? strip : left - 1,
                    1,
                    Math.floor(lineHeight / 4),
                    Math.floor(lineHeight / 3),
                    0));
            if (row % 3 == 1) {
                fills.add(fill(
                        Palette.WELL,
                        left + Math.round((strip - hole) / 2),
                        hole,
                        Math.floor((lineHeight - hole) / 2),
                        hole,
                        hole / 2));
            }
        }
        for (double x = 0; row == 0 && x < width - 5; x += 8) {
            fills.add(fill(PERFORATION.darker(), x, 5, 1, 1, 0));
        }
        return new Background(fills, List.of());
    }

    private BackgroundFill fill(Color colour, double x, double across, double y, double down, double radius) {
        return new BackgroundFill(
                colour, new CornerRadii(radius), new Insets(y, width - x - across, lineHeight - y - down, x));
    }
}
