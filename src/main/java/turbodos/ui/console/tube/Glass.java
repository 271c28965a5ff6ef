package turbodos.ui.console.tube;

import static turbodos.terminal.ScreenSnapshot.COLUMNS;
import static turbodos.terminal.ScreenSnapshot.ROWS;

/** The geometry of a tube: how large its cells are, where its face lies in the case, and how the face bends them. */
final class Glass {
    final int width;
    final int height;
    final int cellWidth;
    final int cellHeight;
    final int left;
    final int top;

    /** The width of the slope from the case down to the face. */
    final double lip;

    private final double halfWidth;
    private final double halfHeight;
    private final double bend;
    private final double corner;

    Glass(int width, int height, double curvature) {
        this.width = width;
        this.height = height;
        lip = Math.max(4, Math.min(width / 1.7, height) * 0.02);
        double frame = lip * 1.55;
        int across = Math.max(2, (int) ((width - 2 * frame) / (COLUMNS + 2.6)));
        int down = Math.max(3, (int) ((height - 2 * frame) / (ROWS + 1.1)));
        cellWidth = Math.min(across, (int) (down / 1.6) + 1);
        cellHeight = Math.min(down, (int) (across * 2.4));
        left = (width - COLUMNS * cellWidth) / 2;
        top = (height - ROWS * cellHeight) / 2;
        halfWidth = Math.min(width / 2.0 - frame, cellWidth * (COLUMNS / 2.0 + 6));
        halfHeight = Math.min(height / 2.0 - frame, cellHeight * (ROWS / 2.0 + 2));
        bend = curvature * 0.05;
        corner = lip * (0.8 + 1.6 * curvature);
    }

    /** Where on the flat raster the point (x, y) of the face looks. Along the middle lines nothing is stretched. */
    double rasterX(double x, double y) {
        double v = (y - height / 2.0) / halfHeight;
        return x + (x - width / 2.0) * bend * 0.55 * v * v;
    }

    double rasterY(double x, double y) {
        double u = (x - width / 2.0) / halfWidth;
        return y + (y - height / 2.0) * bend * 1.3 * u * u;
    }

    /** How far outside the face a point is; negative within. */
    double outside(double x, double y) {
        double dx = Math.abs(rasterX(x, y) - width / 2.0) - halfWidth + corner;
        double dy = Math.abs(rasterY(x, y) - height / 2.0) - halfHeight + corner;
        return (dx > 0 && dy > 0 ? Math.sqrt(dx * dx + dy * dy) : Math.max(dx, dy)) - corner;
    }

    /** The square of the distance from the middle: 1 at the middle of an edge. */
    double offCentre(double x, double y) {
        double u = (x - width / 2.0) / halfWidth;
        double v = (y - height / 2.0) / halfHeight;
        return u * u + v * v;
    }
}
