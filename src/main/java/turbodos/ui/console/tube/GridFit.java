package turbodos.ui.console.tube;

import java.util.List;
import java.util.function.BiPredicate;

/** Maps one axis of a glyph onto pixels, bending it so that each stroke starts on a pixel's edge and all are alike. */
final class GridFit {
    private static final int STROKE = 4;

    private GridFit() {}

    /** Where the 33 edges of a shape's columns fall in a cell of that many pixels. */
    static double[] columns(int[] shape, int pixels, double weight) {
        double stroke = Math.max(1.2, STROKE * weight * pixels / CharacterRom.WIDTH);
        return fit(
                (along, across) -> CharacterRom.dot(shape, along, across),
                CharacterRom.WIDTH,
                CharacterRom.HEIGHT,
                pixels,
                stroke,
                List.of());
    }

    /** The same for its 65 rows. Capitals, small letters and the baseline are pinned, so that all glyphs line up. */
    static double[] rows(int[] shape, int pixels) {
        double stroke = Math.max(1.2, STROKE * 1.15 * pixels / CharacterRom.HEIGHT);
        return fit(
                (along, across) -> CharacterRom.dot(shape, across, along),
                CharacterRom.HEIGHT,
                CharacterRom.WIDTH,
                pixels,
                stroke,
                List.of(12, 24, 48));
    }

    private static double[] fit(
            BiPredicate<Integer, Integer> dot, int size, int breadth, int pixels, double stroke, List<Integer> pinned) {
        double[] edges = new double[size + 1];
        int known = 0;
        for (int at = 1; at + STROKE < size; at++) {
            double start = Math.round((at + STROKE / 2.0) * pixels / size - stroke / 2);
            boolean wanted = pinned.contains(at) || (!crowds(at, pinned) && isStroke(dot, at, breadth));
            if (wanted && at > known && start > edges[known] && start + stroke < pixels) {
                spread(edges, known, at, start);
                spread(edges, at, at + STROKE, start + stroke);
                known = at + STROKE;
            }
        }
        spread(edges, known, size, pixels);
        return edges;
    }

    private static boolean crowds(int at, List<Integer> pinned) {
        return pinned.stream().anyMatch(pin -> Math.abs(pin - at) <= STROKE);
    }

    private static boolean isStroke(BiPredicate<Integer, Integer> dot, int at, int breadth) {
        int length = 0;
        for (int i = 0; i < breadth; i++) {
            if (!dot.test(at - 1, i) && dot.test(at, i) && dot.test(at + STROKE - 1, i) && !dot.test(at + STROKE, i)) {
                length++;
            }
        }
        return length >= 7;
    }

    private static void spread(double[] edges, int from, int to, double end) {
        for (int i = from + 1; i <= to; i++) {
            edges[i] = edges[from] + (end - edges[from]) * (i - from) / (to - from);
        }
    }
}
