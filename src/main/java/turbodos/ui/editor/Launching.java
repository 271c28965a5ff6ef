package turbodos.ui.editor;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import turbodos.kernel.Processor;
import turbodos.machine.Seat;
import turbodos.media.cpm.FileId;
import turbodos.media.cpm.FileName;
import turbodos.media.cpm.HostNames;
import turbodos.ui.common.Workbench;

/** Runs a file at the terminal that the user was last at, by typing what they would type. */
public final class Launching {
    private Launching() {}

    /** Whether it is a program or a DO file, and has a name that can be typed. */
    public static boolean runs(FileName name) {
        return Set.of("COM", "DO").contains(name.type())
                && HostNames.exact(name.toString()).isPresent();
    }

    static boolean assembles(FileName name) {
        return Set.of("Z80", "ASM", "MAC").contains(name.type()) && runs(name.withType("COM"));
    }

    /**
     * Selects the file's drive and user area, where a program looks for its overlays, and runs it. Z80 source is
     * assembled first, with symbols for the debugger. Not for the JavaFX thread.
     */
    public static void run(Workbench workbench, int drive, FileId file) throws IOException {
        FileName name = file.name();
        if (!runs(name) && !assembles(name)) {
            throw new IOException(HostNames.printable(name) + " cannot be typed as a command. Rename it first.");
        }
        Seat seat = workbench.seat();
        Optional<Processor.Status> now = seat.processor().status();
        List<String> commands = new ArrayList<>();
        if (now.filter(status -> status.user() == file.user()).isEmpty()) {
            commands.add("USER " + file.user());
        }
        if (now.filter(status -> status.drive() == drive).isEmpty()) {
            commands.add((char) ('A' + drive) + ":");
        }
        if (assembles(name)) {
            commands.add("ZASM " + name + " ;S");
        }
        commands.add(name.type().equals("DO") ? "DO " + name.stem() : name.stem());
        String line = String.join("\\", commands);
        if (!seat.command(line)) {
            throw new IOException("The terminal is not at its prompt. End or abort what runs there, and try again.");
        }
        Platform.runLater(workbench::showConsole);
    }
}
