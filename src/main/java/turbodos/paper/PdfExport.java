package turbodos.paper;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** Writes a printout as a PDF at ten characters to the inch, on letter paper or on 14 7/8 inch listing paper. */
public final class PdfExport {
    private static final float PITCH = 7.2f;
    private static final float SIZE = 12;
    private static final float HEIGHT = 792;
    private static final float MARGIN = 18;

    private final PDDocument document;
    private final PDFont regular;
    private final PDFont bold;

    private PdfExport(PDDocument document) throws IOException {
        this.document = document;
        regular = font(document, "Regular");
        bold = font(document, "Bold");
    }

    /** Writes the PDF, telling {@code progress} the part done after each page; it may throw to give up. */
    public static void write(Printout printout, String title, OutputStream out, DoubleConsumer progress)
            throws IOException {
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(title);
            PdfExport export = new PdfExport(document);
            List<List<PaperLine>> pages = printout.pages();
            for (int i = 0; i < Math.max(1, pages.size()); i++) {
                export.page(pages.isEmpty() ? List.of() : pages.get(i), printout.columns());
                progress.accept((i + 1.0) / Math.max(1, pages.size()));
            }
            document.save(out);
        }
    }

    /** An embedded font spares PDFBox its slow search through all the host's fonts. */
    private static PDFont font(PDDocument document, String weight) throws IOException {
        try (InputStream in = requireNonNull(
                PdfExport.class.getResourceAsStream("/turbodos/assets/fonts/JetBrainsMono-" + weight + ".ttf"))) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            font.setEnableGsub(false);
            return PDType0Font.load(document, font, true);
        }
    }

    private void page(List<PaperLine> lines, int columns) throws IOException {
        float width = columns == Printout.NARROW ? 612 : 1071;
        PDPage page = new PDPage(new PDRectangle(width, HEIGHT));
        document.addPage(page);
        float leading = (HEIGHT - 2 * MARGIN) / Math.max(66, lines.size());
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
            for (PaperLine line : lines) {
                float x = (width - columns * PITCH) / 2;
                for (InkRun run : line.runs()) {
                    run(content, run, x, HEIGHT - MARGIN - (line.row() + 0.8f) * leading, leading);
                    x += run.columns() * PITCH;
                }
            }
        }
    }

    private void run(PDPageContentStream content, InkRun run, float x, float y, float leading) throws IOException {
        boolean small = run.has(Ink.SUPERSCRIPT) || run.has(Ink.SUBSCRIPT);
        float height = leading / SIZE * (small ? 0.6f : 0.92f);
        float rise = run.has(Ink.SUPERSCRIPT) ? leading / 3 : run.has(Ink.SUBSCRIPT) ? -leading / 8 : 0;
        content.beginText();
        content.setFont(run.has(Ink.BOLD) ? bold : regular, SIZE);
        content.setTextMatrix(
                new Matrix(run.has(Ink.WIDE) ? 2 : 1, 0, run.has(Ink.ITALIC) ? 0.2f : 0, height, x, y + rise));
        content.showText(run.text());
        content.endText();
        if (run.has(Ink.UNDERLINE)) {
            rule(content, run, x, y - 1.8f);
        }
        if (run.has(Ink.STRIKE)) {
            rule(content, run, x, y + 3);
        }
    }

    private static void rule(PDPageContentStream content, InkRun run, float x, float y) throws IOException {
        content.addRect(x, y, run.columns() * PITCH, 0.6f);
        content.fill();
    }
}
