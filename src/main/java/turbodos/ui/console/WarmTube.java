package turbodos.ui.console;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import turbodos.terminal.Cell;
import turbodos.terminal.ScreenSnapshot;
import turbodos.ui.common.Preferences;
import turbodos.ui.console.tube.Tube;

/** A tube of the size that the console had last time, made while JavaFX starts. */
public final class WarmTube {
    final CrtView.Order order;
    final CompletableFuture<Tube> tube;

    public WarmTube(Preferences preferences, ConsoleOptions options) {
        ConsolePlace place = new ConsolePlace(preferences);
        order = CrtView.Order.of(place.width.get(), place.height.get(), place.scale.get(), options.look.getValue());
        int[] blank = new int[ScreenSnapshot.ROWS * ScreenSnapshot.COLUMNS];
        Arrays.fill(blank, Cell.BLANK); // A cursor, so that the font is loaded here too.
        blank[0] |= Cell.REVERSE;
        tube = order.make(blank);
    }
}
