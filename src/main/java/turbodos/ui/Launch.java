package turbodos.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import turbodos.machine.Seat;
import turbodos.machine.Workstation;
import turbodos.ui.common.Preferences;
import turbodos.ui.console.ConsoleOptions;
import turbodos.ui.console.WarmTube;

/** A workstation with its drives filled and its first terminal running, ready for a window. Making one needs no toolkit. */
record Launch(Workstation workstation, Seat seat, WarmTube tube) {
    static Launch of(Path home, List<Path> images) {
        Workstation workstation = new Workstation(home);
        Preferences preferences = Preferences.of(workstation.settings());
        ConsoleOptions options = new ConsoleOptions(preferences);
        WarmTube tube = new WarmTube(preferences, options);
        workstation.driveMemory().start(images);
        try {
            return new Launch(workstation, workstation.addSeat(options.terminal.get()), tube);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
