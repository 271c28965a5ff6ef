package turbodos.ui.console.tube;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import turbodos.terminal.Cell;

/** The light of each cell at one size, made when first needed. */
final class Glyphs {
    /** A cell's brightness pixel by pixel, and the same on the coarse grid of the {@link Glow}. */
    static final class Glyph {
        final short[] light;
        final int[] coarse = new int[Glow.ACROSS * Glow.DOWN];

        private Glyph(short[] light) {
            this.light = light;
        }
    }

    private final int width;
    private final int height;
    private final @Nullable Glyph[] plain = new Glyph[128];
    private final Map<Integer, Glyph> others = new HashMap<>();

    Glyphs(int width, int height) {
        this.width = width;
        this.height = height;
    }

    Glyph of(int cell) {
        if (cell >= plain.length) {
            return others.computeIfAbsent(cell, this::make);
        }
        Glyph glyph = plain[cell];
        if (glyph == null) {
            glyph = make(cell);
            plain[cell] = glyph;
        }
        return glyph;
    }

    private Glyph make(int cell) {
        boolean reverse = Cell.has(cell, Cell.REVERSE);
        double[] cover = cover(
                Cell.has(cell, Cell.HIDDEN) ? ' ' : Cell.character(cell),
                reverse ? 1.8 : Cell.has(cell, Cell.BOLD) ? 1.6 : 1.3);
        double level = Phosphor.NORMAL
                * (Cell.has(cell, Cell.DIM) ? 0.6 : Cell.has(cell, Cell.BOLD) ? 1.25 : 1)
                * (reverse ? 0.82 : 1);
        int rule = Math.max(1, height / 16);
        Glyph glyph = new Glyph(new short[width * height]);
        int[] samples = new int[glyph.coarse.length];
        for (int i = 0; i < cover.length; i++) {
            int x = i % width;
            int y = i / width;
            boolean underline = Cell.has(cell, Cell.UNDERLINE) && y >= height - 2 * rule && y < height - rule;
            boolean outline =
                    Cell.has(cell, Tube.OUTLINE) && (x < rule || x >= width - rule || y < rule || y >= height - rule);
            double ink = underline ? 1 : Math.max(outline ? 0.6 : 0, Math.min(1, cover[i]));
            glyph.light[i] = (short) (level * (reverse ? 1 - ink : Math.pow(ink, 0.8)));
            int coarse = y * Glow.DOWN / height * Glow.ACROSS + x * Glow.ACROSS / width;
            // A lit field glows less than its area would say, or it would drown the dark letters in it.
            glyph.coarse[coarse] += reverse ? glyph.light[i] / 3 : glyph.light[i];
            samples[coarse]++;
        }
        for (int i = 0; i < samples.length; i++) {
            glyph.coarse[i] /= Math.max(1, samples[i]);
        }
        return glyph;
    }

    /** How much of each pixel the character's dots cover. */
    private double[] cover(char c, double weight) {
        int[] shape = CharacterRom.shape(c);
        double[] xs = GridFit.columns(shape, width, weight);
        double[] ys = GridFit.rows(shape, height);
        double[] cover = new double[width * height];
        for (int row = 0; row < CharacterRom.HEIGHT; row++) {
            for (int column = 0; column < CharacterRom.WIDTH; column++) {
                if (!CharacterRom.dot(shape, column, row)) {
                    continue;
                }
                for (int y = (int) ys[row]; y < Math.min(height, ys[row + 1]); y++) {
                    for (int x = (int) xs[column]; x < Math.min(width, xs[column + 1]); x++) {
                        cover[y * width + x] += overlap(xs, column, x) * overlap(ys, row, y);
                    }
                }
            }
        }
        return cover;
    }

    private static double overlap(double[] edges, int dot, int pixel) {
        return Math.min(edges[dot + 1], pixel + 1) - Math.max(edges[dot], pixel);
    }
}
