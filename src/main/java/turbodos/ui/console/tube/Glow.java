package turbodos.ui.console.tube;

import static turbodos.terminal.ScreenSnapshot.COLUMNS;
import static turbodos.terminal.ScreenSnapshot.ROWS;

import java.util.Arrays;

/** The halo round the text: blurred on a grid of 3x6 points a cell, then stretched over the raster. */
final class Glow {
    static final int ACROSS = 3;
    static final int DOWN = 6;

    private static final int[] KERNEL = {2, 3, 6, 12, 18, 12, 6, 3, 2};
    private static final int REACH = KERNEL.length / 2;
    private static final int MARGIN = DOWN;
    private static final int POINTS = COLUMNS * ACROSS + 2 * MARGIN;
    private static final int LINES = ROWS * DOWN + 2 * MARGIN;

    private final Glass glass;
    private final int gain;
    private final int[][] source = new int[LINES][POINTS];
    private final int[][] stretched;
    private final boolean[] stale = new boolean[LINES];
    private final int[] down = new int[POINTS];
    private final int[] across = new int[POINTS];
    private final int[] pointOfPixel;

    Glow(Glass glass, double strength) {
        this.glass = glass;
        gain = (int) (strength * 330);
        stretched = new int[LINES][glass.width];
        pointOfPixel = new int[glass.width];
        Arrays.setAll(pointOfPixel, x -> point(x - glass.left, glass.cellWidth, ACROSS, POINTS));
    }

    void set(int row, int column, int[] coarse) {
        for (int y = 0; y < DOWN; y++) {
            for (int x = 0; x < ACROSS; x++) {
                source[MARGIN + row * DOWN + y][MARGIN + column * ACROSS + x] = coarse[y * ACROSS + x];
            }
        }
    }

    void rowChanged(int row) {
        Arrays.fill(stale, MARGIN + row * DOWN - REACH, MARGIN + (row + 1) * DOWN + REACH, true);
    }

    /** Writes one line of the raster: its own light and the halo. */
    void add(int y, short[] light, short[] raster) {
        int point = point(y - glass.top, glass.cellHeight, DOWN, LINES);
        int[] above = line(point >> 8);
        int[] below = line((point >> 8) + 1);
        int part = point & 0xFF;
        int base = y * glass.width;
        for (int x = 0; x < above.length; x++) {
            raster[base + x] = (short) (light[base + x] + above[x] + (((below[x] - above[x]) * part) >> 8));
        }
    }

    /** A pixel's place on the grid, in 256ths of a point. */
    private static int point(int pixel, int cell, int perCell, int points) {
        return (int) (256 * Math.max(0, Math.min(points - 2, MARGIN + (pixel + 0.5) * perCell / cell - 0.5)));
    }

    private int[] line(int number) {
        int[] line = stretched[number];
        if (!stale[number]) {
            return line;
        }
        stale[number] = false;
        Arrays.fill(down, 0);
        Arrays.fill(across, 0);
        for (int k = Math.max(0, REACH - number); k < KERNEL.length && number + k - REACH < LINES; k++) {
            int[] from = source[number + k - REACH];
            for (int x = 0; x < POINTS; x++) {
                down[x] += from[x] * KERNEL[k];
            }
        }
        for (int x = REACH; x < POINTS - REACH; x++) {
            int sum = 0;
            for (int k = 0; k < KERNEL.length; k++) {
                sum += down[x + k - REACH] * KERNEL[k];
            }
            across[x] = ((sum >> 12) * gain) >> 8;
        }
        for (int x = 0; x < line.length; x++) {
            int at = pointOfPixel[x] >> 8;
            line[x] = across[at] + (((across[at + 1] - across[at]) * (pointOfPixel[x] & 0xFF)) >> 8);
        }
        return line;
    }
}
