package turbodos.ui.console;

/** The speeds that a slave can be held to. */
enum ClockRate {
    TWO(2),
    FOUR(4),
    SIX(6),
    UNLIMITED(0);
    final int megahertz;

    ClockRate(int megahertz) {
        this.megahertz = megahertz;
    }

    String title() {
        return this == UNLIMITED ? "Unlimited" : megahertz + " MHz";
    }
}
