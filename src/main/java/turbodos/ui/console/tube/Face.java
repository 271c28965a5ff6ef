package turbodos.ui.console.tube;

import java.util.Arrays;
import java.util.BitSet;

/** The table that carries the flat raster onto the curved face, and the loop that applies it. */
final class Face {
    private final Glass glass;

    /** For each pixel: the raster index, then four bits each for the part of the next column and of the next line. */
    private final int[] source;

    private final byte[] sheen;
    private final int[] from;
    private final int[] to;
    private final int[] highest;
    private final int[] lowest;
    private final int[][] colours;

    /** Also paints the case into {@code pixels}. */
    Face(Glass glass, Look look, int[] pixels) {
        this.glass = glass;
        source = new int[pixels.length];
        sheen = new byte[pixels.length];
        from = new int[glass.height];
        to = new int[glass.height];
        highest = new int[glass.height];
        lowest = new int[glass.height];
        for (int y = 0; y < glass.height; y++) {
            survey(y, look, pixels);
        }
        // A whole number of pixels to a scanline, or the lines would beat against the display's own.
        colours = new int[Math.max(2, Math.round(glass.cellHeight / 10f))][];
        Arrays.setAll(
                colours,
                line -> look.phosphor()
                        .colours(look.scanlines()
                                * 0.85
                                * Math.pow(Math.sin(Math.PI * line / colours.length), 4)
                                * (colours.length == 3 ? 1.2 : 1)));
    }

    /** Whether a line of the face shows any of the marked lines of the raster. */
    boolean shows(int y, BitSet rasterLines) {
        int next = rasterLines.nextSetBit(highest[y]);
        return from[y] < to[y] && next >= 0 && next <= lowest[y];
    }

    void paint(int y, short[] raster, int[] pixels) {
        int[] palette = colours[y % colours.length];
        int width = glass.width;
        for (int i = y * width + from[y], end = y * width + to[y]; i < end; i++) {
            int entry = source[i];
            int at = entry >>> 8;
            int light = raster[at];
            if ((entry & 0xFF) != 0) {
                int right = entry >> 4 & 15;
                int upper = light * 16 + (raster[at + 1] - light) * right;
                int lower = raster[at + width] * 16 + (raster[at + width + 1] - raster[at + width]) * right;
                light = (upper * 16 + (lower - upper) * (entry & 15)) >> 8;
            }
            pixels[i] = palette[Math.min(Phosphor.LEVELS - 1, light + sheen[i])];
        }
    }

    private void survey(int y, Look look, int[] pixels) {
        highest[y] = glass.height;
        double shine = 10 + 85 * look.glow();
        for (int x = 0; x < glass.width; x++) {
            int i = y * glass.width + x;
            double outside = glass.outside(x + 0.5, y + 0.5);
            if (outside >= 0) {
                pixels[i] = Bezel.colour(glass, x, y, outside);
                continue;
            }
            if (to[y] == 0) {
                from[y] = x;
            }
            to[y] = x + 1;
            int column = sixteenths(glass.rasterX(x + 0.5, y + 0.5) - 0.5, glass.width);
            int line = sixteenths(glass.rasterY(x + 0.5, y + 0.5) - 0.5, glass.height);
            source[i] = ((line >> 4) * glass.width + (column >> 4)) << 8 | (column & 15) << 4 | (line & 15);
            highest[y] = Math.min(highest[y], line >> 4);
            lowest[y] = Math.max(lowest[y], (line >> 4) + 1);
            if (look.glow() > 0) {
                sheen[i] = (byte) Math.max(
                        0,
                        shine * (1 - 0.36 * glass.offCentre(x, y)) * Math.min(1, 0.15 - outside / (glass.lip * 2.5))
                                + Bezel.grain(x, y) * 2);
            }
        }
    }

    /** Pulls a position toward the nearest whole pixel: even blending would soften every stroke that the curve moves. */
    private static int sixteenths(double position, int limit) {
        double within = Math.max(0, Math.min(limit - 2, position));
        int whole = (int) within;
        return whole * 16 + (int) Math.max(0, Math.min(16, (within - whole - 0.5) * 16 * 1.6 + 8.5));
    }
}
