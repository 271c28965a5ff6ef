package turbodos.ui.console.tube;

/** Paints the moulded case round the face of the tube, lit from above. */
final class Bezel {
    private Bezel() {}

    /** The colour at a point that lies {@code outside} pixels beyond the face. */
    static int colour(Glass glass, int x, int y, double outside) {
        double front = 56 - 15.0 * y / glass.height;
        double grey = front;
        if (outside < glass.lip + 2) {
            // Positive where the slope faces up, toward the light.
            double facing = glass.outside(x + 0.5, y + 1.5) - outside;
            double depth = Math.min(1, outside / glass.lip);
            double slope = (27 + 17 * facing) * (0.55 + 0.45 * depth) * Math.min(1, outside / (glass.lip * 0.25));
            double edge = Math.max(0, Math.min(1, outside - glass.lip + 0.5));
            double gleam = Math.max(0, 1 - Math.abs(outside - glass.lip - 0.5)) * (11 + 13 * facing);
            grey = slope + (front - slope) * edge + gleam;
        }
        grey = Math.max(3, grey + grain(x, y) * 1.6);
        return 0xFF000000 | (int) (grey * 1.03) << 16 | (int) (grey * 0.98) << 8 | (int) (grey * 0.88);
    }

    /** Fixed noise from -1 to 1: the texture of the plastic, and what keeps dark gradients from banding. */
    static double grain(int x, int y) {
        int hash = (x * 0x1F1F1F1F ^ y * 0x2545F491) * 0x9E3779B1;
        return (((hash ^ (hash >>> 15)) * 0x85EBCA6B) >> 24) / 128.0;
    }
}
