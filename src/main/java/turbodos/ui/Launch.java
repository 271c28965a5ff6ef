package turbodos.ui;

import java.util.List;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import turbodos.machine.Seat;
import turbodos.machine.Workstation;
import turbodos.machine.starter.Starter;
import turbodos.terminal.TerminalType;
import turbodos.ui.console.ConsoleOptions;

/** A workstation with its drives filled and its first terminal running, ready for a window. Making one needs no JavaFX. */
record Launch(Workstation workstation, Seat seat) {
    static Launch of(Path home, List<Path> images) {
        Workstation workstation = new Workstation(home);
        workstation.driveMemory().start(images);
try {
            return new Launch(
                    workstation,
                    workstation.addSeat(TerminalType.byId(workstation.settings().get(ConsoleOptions.TERMINAL, ""))
                            .orElse(TerminalType.MIXED)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
