package turbodos.ui.theme;

import javafx.scene.paint.Color;

/** The colours of {@code theme.css}, for code that paints. */
public final class Palette {
    public static final Color WELL = Color.web("#0e0e0d");
    public static final Color BACK = Color.web("#131311");
    public static final Color PANEL = Color.web("#1d1c1a");
    public static final Color RAISED = Color.web("#2b2a26");
    public static final Color LINE = Color.web("#3b3933");
    public static final Color TEXT = Color.web("#e8e1cf");
    public static final Color MUTED = Color.web("#a29b88");
    public static final Color ACCENT = Color.web("#f0a93b");
    public static final Color GOOD = Color.web("#72d68f");
    public static final Color BAD = Color.web("#f2705a");
    public static final Color INFO = Color.web("#74b6d8");
    public static final Color PAPER = Color.web("#f3efe0");
    public static final Color INK = Color.web("#26252b");

    private Palette() {}
}
