package turbodos.ui.console.tube;

import java.util.Locale;

/** The colours in which a tube can shine. */
public enum Phosphor {
    GREEN(0.27, 1, 0.47),
    AMBER(1, 0.68, 0.14),
    WHITE(0.86, 0.92, 1);

    /** The brightness of ordinary text; beyond it the colour burns toward white. */
    static final int NORMAL = 640;

    static final int LEVELS = 1024;

    private final double red;
    private final double green;
    private final double blue;

    Phosphor(double red, double green, double blue) {
        this.red = red;
        this.green = green;
        this.blue = blue;
    }

    public String title() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** The colour of each brightness, on a line that is darkened by {@code gap}, from 0 to 1. */
    int[] colours(double gap) {
        int[] colours = new int[LEVELS];
        for (int level = 0; level < LEVELS; level++) {
            double light = (double) level / NORMAL;
            // A bright beam is wider and fills the gap, which keeps thin strokes readable.
            light *= 1 - gap * (1 - 0.55 * Math.min(1, light));
            double white = Math.max(0, light - 0.92) * 0.85;
            int colour = 0xFF;
            for (double part : new double[] {red, green, blue}) {
                colour = colour << 8 | (int) Math.min(255, 3 + 252 * (part * Math.min(1, light) + white * (1 - part)));
            }
            colours[level] = colour;
        }
        return colours;
    }
}
