package turbodos.ui.printroom;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import javafx.print.PageLayout;
import javafx.print.PageOrientation;
import javafx.print.Printer;
import javafx.print.PrinterJob;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.text.Font;
import javafx.scene.text.FontPosture;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import turbodos.paper.Ink;
import turbodos.paper.InkRun;
import turbodos.paper.PaperLine;
import turbodos.paper.Printout;
import turbodos.ui.theme.Theme;

/** Sends a printout to one of the host's printers, a page to a sheet. */
final class HostPrinting {
    private static final double SIZE = 10;
    private static final double PITCH = SIZE * 0.6;
    private static final double LEADING = SIZE * 1.15;

    private HostPrinting() {}

    /** Asks which printer, then prints; says whether it did. Blocks, so it is not for the JavaFX thread. */
    static boolean print(Printout printout, String name, DoubleConsumer progress) throws IOException {
        PrinterJob job = PrinterJob.createPrinterJob();
        if (job == null) {
            throw new IOException("This computer has no printer set up. Add one, or save the job as a PDF.");
        }
        job.getJobSettings().setJobName(name);
        if (printout.columns() == Printout.WIDE) {
            job.getJobSettings()
                    .setPageLayout(job.getPrinter()
                            .createPageLayout(
                                    job.getJobSettings().getPageLayout().getPaper(),
                                    PageOrientation.LANDSCAPE,
                                    Printer.MarginType.DEFAULT));
        }
        if (!job.showPrintDialog(null)) {
            return false;
        }
        List<List<PaperLine>> pages = printout.pages();
        boolean sent = true;
        try {
            for (int i = 0; i < pages.size() && sent; i++) {
                progress.accept((double) i / pages.size());
                sent = job.printPage(sheet(
                        pages.get(i), printout.columns(), job.getJobSettings().getPageLayout()));
            }
        } catch (CancellationException e) {
            job.cancelJob();
            throw e;
        }
        if (!job.endJob() || !sent) {
            throw new IOException("The printer did not take the job. Check that it is on, or save the job as a PDF.");
        }
        return true;
    }

    private static Node sheet(List<PaperLine> lines, int columns, PageLayout layout) {
        Group sheet = new Group();
        for (PaperLine line : lines) {
            double x = 0;
            for (InkRun run : line.runs()) {
                Text text = new Text(run.text());
                text.setFont(Font.font(
                        Theme.MONO,
                        run.has(Ink.BOLD) ? FontWeight.BOLD : FontWeight.NORMAL,
                        run.has(Ink.ITALIC) ? FontPosture.ITALIC : FontPosture.REGULAR,
                        SIZE));
                text.setUnderline(run.has(Ink.UNDERLINE));
                text.setStrikethrough(run.has(Ink.STRIKE));
                boolean small = run.has(Ink.SUPERSCRIPT) || run.has(Ink.SUBSCRIPT);
                text.getTransforms()
                        .addAll(
                                new javafx.scene.transform.Translate(
                                        x, (line.row() + (run.has(Ink.SUPERSCRIPT) ? 0.7 : 1)) * LEADING),
                                new javafx.scene.transform.Scale(run.has(Ink.WIDE) ? 2 : 1, small ? 0.65 : 1));
                sheet.getChildren().add(text);
                x += run.columns() * PITCH;
            }
        }
        double fit = Math.min(
                layout.getPrintableWidth() / (columns * PITCH),
                layout.getPrintableHeight() / ((Math.max(66, lines.size()) + 1) * LEADING));
        sheet.getTransforms().add(new javafx.scene.transform.Scale(fit, fit));
        return sheet;
    }
}
