package turbodos.ui.printroom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import turbodos.kernel.api.PrintCalls;
import turbodos.kernel.print.PrintSnapshot;
import turbodos.machine.Printing;
import turbodos.paper.PdfExport;
import turbodos.paper.Printout;
import turbodos.paper.TrayJob;
import turbodos.ui.common.HostFile;
import turbodos.ui.common.Widgets;
import turbodos.ui.common.Workbench;

/** What can be done to a printer, a job or a finished job. */
final class PrintActions {
    /** Writes a printout in some form. */
    private interface Form {
        void write(Printout printout, OutputStream out, DoubleConsumer progress) throws IOException;
    }

    private final Workbench workbench;
    private final Printing printing;

    PrintActions(Workbench workbench) {
        this.workbench = workbench;
        printing = workbench.workstation().printing();
    }

    List<MenuItem> menu(Row row) {
        if (row instanceof Row.PrinterRow printer) {
            return printerMenu(printer);
        }
        if (row instanceof Row.JobRow job) {
            return jobMenu(job);
        }
        if (row instanceof Row.FinishedRow finished) {
            TrayJob job = finished.job();
            return List.of(
                    Widgets.item("Save as PDF…", () -> savePdf(job)),
                    Widgets.item("Save as text…", () -> saveText(job)),
                    Widgets.item("Send to the host's printer…", () -> printOnHost(job)),
                    new SeparatorMenuItem(),
                    Widgets.item("Throw away…", () -> discard(job)));
        }
        return List.of();
    }

    void order(int printer, PrintCalls.Order order) {
        workbench.tasks().run("The printer did not take the order", () -> printing.order(printer, order));
    }

    void endJob(long job) {
        printing.endJob(job);
    }

    void requeue(long job, int queue) {
        workbench.tasks().call("Could not move the job", () -> printing.requeue(job, queue), moved -> {
            if (moved) {
                workbench.notices().status("The job is now in queue " + Row.letter(queue) + ".");
            } else {
                workbench
                        .notices()
                        .info(
                                "The job was not moved",
                                "It is printing, or has been printed. Terminate a job before moving it.");
            }
        });
    }

    void savePdf(TrayJob job) {
        save(job, "PDF", ".pdf", (printout, out, progress) -> PdfExport.write(printout, job.name(), out, progress));
    }

    void saveText(TrayJob job) {
        save(
                job,
                "text",
                ".txt",
                (printout, out, progress) -> out.write(
                        printout.text().replace("\n", System.lineSeparator()).getBytes(UTF_8)));
    }

    void printOnHost(TrayJob job) {
        workbench
                .tasks()
                .start(
                        "Printing " + job.name(),
                        progress -> HostPrinting.print(printout(job), job.name(), progress),
                        sent -> {
                            if (sent) {
                                workbench.notices().status(job.name() + " has gone to the host's printer.");
                            }
                        });
    }

    void discard(TrayJob job) {
        workbench
                .dialogs()
                .confirm(
                        "Throw " + job.name() + " away?",
                        "Its paper leaves the tray for good.",
                        "Throw away",
                        () -> workbench
                                .tasks()
                                .run(
                                        "Could not throw the job away",
                                        () -> printing.tray().remove(job)));
    }

    Printout printout(TrayJob job) throws IOException {
        return Printout.of(printing.tray().read(job));
    }

    private void save(TrayJob job, String kind, String suffix, Form form) {
        String stem = Row.shortName(job.name())
                .replaceAll("[^A-Za-z0-9]+", "-")
                .replaceAll("^-|-$", "")
                .toLowerCase(Locale.ROOT);
        workbench
                .dialogs()
                .saveFile(
                        "Save " + job.name() + " as " + kind,
                        (stem.isEmpty() ? "paper" : stem) + suffix,
                        file -> workbench
                                .tasks()
                                .start(
                                        "Saving " + file.getFileName(),
                                        progress ->
                                                HostFile.save(file, out -> form.write(printout(job), out, progress)),
                                        saved -> workbench.notices().status("Saved " + saved + ".")));
    }

    private List<MenuItem> printerMenu(Row.PrinterRow row) {
        int number = row.printer().number();
        boolean busy = row.printer().busy();
        return List.of(
                offered(
                        Widgets.item("Stop", () -> order(number, PrintCalls.Order.STOP)),
                        !row.printer().stopped()),
                offered(
                        Widgets.item("Go", () -> order(number, PrintCalls.Order.GO)),
                        row.printer().stopped()),
                offered(
                        Widgets.item(
                                "Stop, and begin the job again on Go", () -> order(number, PrintCalls.Order.BEGIN)),
                        busy),
                offered(Widgets.item("Terminate the job", () -> order(number, PrintCalls.Order.TERMINATE)), busy),
                new SeparatorMenuItem(),
                queues("Serve", queue -> assign(number, queue)),
                offered(Widgets.item("Take offline", () -> assign(number, PrintCalls.NO_QUEUE)), !row.offline()));
    }

    private List<MenuItem> jobMenu(Row.JobRow row) {
        PrintSnapshot.Job job = row.job();
        return List.of(
                offered(
                        Widgets.item("End job", () -> endJob(job.number())),
                        job.state() == PrintSnapshot.State.WRITING),
                offered(
                        Widgets.item("Terminate", () -> order(job.printer(), PrintCalls.Order.TERMINATE)),
                        job.printer() >= 0),
                offered(queues("Move to", queue -> requeue(job.number(), queue)), row.movable()));
    }

    private void assign(int printer, int queue) {
        workbench.tasks().run("The printer did not take the order", () -> printing.assign(printer, queue));
    }

    private static Menu queues(String text, IntConsumer choose) {
        return Widgets.menu(
                text,
                IntStream.range(0, PrintCalls.NO_QUEUE)
                        .mapToObj(queue -> Widgets.item("Queue " + Row.letter(queue), () -> choose.accept(queue)))
                        .toArray(MenuItem[]::new));
    }

    private static MenuItem offered(MenuItem item, boolean possible) {
        item.setDisable(!possible);
        return item;
    }
}
