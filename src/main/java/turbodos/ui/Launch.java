package turbodos.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import turbodos.machine.Seat;
import turbodos.machine.Workstation;
import turbodos.machine.starter.Starter;
import turbodos.terminal.TerminalType;
import turbodos.ui.console.ConsoleOptions;

/** A workstation with its first terminal running, ready for a window. Making one needs no JavaFX. */
record Launch(Workstation workstation, Seat seat) {
    static Launch of(Path home) {
        Workstation workstation = new Workstation(home);
        try {
            for (Starter starter : Starter.values()) {
                workstation
                        .drives()
                        .insert(
                                starter.ordinal(),
                                workstation.drives().starters().prepare(starter),
                                null,
                                false);
            }
            return new Launch(
                    workstation,
                    workstation.addSeat(TerminalType.byId(workstation.settings().get(ConsoleOptions.TERMINAL, ""))
                            .orElse(TerminalType.MIXED)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
