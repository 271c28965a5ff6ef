package turbodos.ui.printroom;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import turbodos.kernel.print.PrintService;
import turbodos.machine.Printing;
import turbodos.machine.Workstation;
import turbodos.ui.common.Preferences;
import turbodos.ui.common.SettingsSheet;
import turbodos.ui.common.Workbench;

/** The settings of the printers, which are handed to the machine as they change. */
public final class PrintOptions {
    private static final Duration SILENCE = Duration.ofSeconds(4);

    /** How fast the paper fills. */
    enum Speed {
        AT_ONCE("At once", 0),
        DAISY_WHEEL("Daisy wheel, 45 characters a second", 45),
        DOT_MATRIX("Dot matrix, 160 characters a second", 160),
        LINE_PRINTER("Line printer, 1,200 characters a second", 1200);
        final String title;
        final int rate;

        Speed(String title, int rate) {
            this.title = title;
            this.rate = rate;
        }
    }

    final ObjectProperty<Speed> speed;
    final BooleanProperty endSilentJobs;
    final BooleanProperty allPrinters;
    private final List<StringProperty> files = new ArrayList<>();

    public PrintOptions(Workbench workbench) {
        Preferences preferences = workbench.preferences();
        Printing printing = workbench.workstation().printing();
        speed = preferences.choice("print.speed", Speed.AT_ONCE);
        endSilentJobs = preferences.flag("print.end-silent-jobs", true);
        allPrinters = preferences.flag("print.all-printers", false);
        speed.subscribe(now -> printing.speed(now.rate));
        endSilentJobs.subscribe(on -> printing.endJobsAfter(on ? SILENCE : Duration.ZERO));
        for (int number = 0; number < PrintService.PRINTERS; number++) {
            int printer = number;
            StringProperty file = preferences.text("print.file." + Row.letter(printer), "");
            files.add(file);
            file.subscribe(name -> workbench
                    .tasks()
                    .run(
                            "Printer " + Row.letter(printer) + " prints on paper only",
                            () -> connect(workbench.workstation(), printer, name.strip())));
        }
    }

    public SettingsSheet sheet() {
        SettingsSheet sheet = new SettingsSheet()
                .choice("Printer speed", speed, List.of(Speed.values()), each -> each.title)
                .flag("End a job after " + SILENCE.toSeconds() + " silent seconds", endSilentJobs)
                .flag("List idle printers too", allPrinters);
        for (int printer = 0; printer < files.size(); printer++) {
            sheet.text(
                    "Printer " + Row.letter(printer) + " also adds to",
                    files.get(printer),
                    printer == 0 ? "the full path of a host file" : "");
        }
        return sheet;
    }

    private static void connect(Workstation workstation, int printer, String name) throws IOException {
        workstation.printing().toFile(printer, null, true);
        if (name.isEmpty()) {
            return;
        }
        Path file = Path.of(name);
        if (!file.isAbsolute() || Files.isDirectory(file) || !Files.isDirectory(requireNonNull(file.getParent()))) {
            throw new IOException(
                    "'" + name + "' is no place for a file. Give the full path of a file in a folder that exists.");
        }
        if (workstation.drives().holder(file).isPresent()) {
            throw new IOException(name + " is a disk in a drive. Give the printer another file.");
        }
        workstation.printing().toFile(printer, file, true);
    }
}
