package turbodos.ui.console.tube;

/** A phosphor and the strength of each effect, from 0 to 1. */
public record Look(Phosphor phosphor, double glow, double scanlines, double curvature, double persistence) {
    /** A crisp screen with no effect at all. */
    public static Look plain(Phosphor phosphor) {
        return new Look(phosphor, 0, 0, 0, 0);
    }
}
