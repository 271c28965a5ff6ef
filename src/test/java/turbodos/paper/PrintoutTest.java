package turbodos.paper;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class PrintoutTest {
    private static Printout print(String bytes) {
        return Printout.of(bytes.getBytes(ISO_8859_1));
    }

    private static List<InkRun> runs(String bytes) {
        return print(bytes).linesFrom(0).get(0).runs();
    }

    private static InkRun run(String text, Ink... inks) {
        return new InkRun(text, Arrays.stream(inks).mapToInt(Ink::bit).sum());
    }

    @Test
    void overstrikeIsBoldOrUnderlineByBackspaceOrReturn() {
        assertThat(runs("a\ba_\bbc\b_d\b-"))
                .containsExactly(run("a", Ink.BOLD), run("bc", Ink.UNDERLINE), run("d", Ink.STRIKE));
        assertThat(runs("one two\rone\r    ___\r\n"))
                .containsExactly(run("one", Ink.BOLD), run(" "), run("two", Ink.UNDERLINE));
    }

    @Test
    void epsonCodesAreObeyed() {
        assertThat(runs("\033Ea\033F\0334b\0335\033-1c\033-\0\016d\024\033S0e\033T\033!\u0088f\033@g"))
                .containsExactly(
                        run("a", Ink.BOLD),
                        run("b", Ink.ITALIC),
                        run("c", Ink.UNDERLINE),
                        run("d", Ink.WIDE),
                        run("e", Ink.SUPERSCRIPT),
                        run("f", Ink.BOLD, Ink.UNDERLINE),
                        run("g"));
        assertThat(print("\033D\005\0\033l\002a\tb\r\nc").text()).isEqualTo("  a  b\n  c\n");
    }

    @Test
    void otherCodesLeaveNoLitter() {
        assertThat(print("a\033K\003\0XYZb\033x1c\033~d\033[1;2me\033&l6Df\017\007\032\033\037Kg\u00e8")
                        .text())
                .isEqualTo("abcdefgh\n");
    }

    @Test
    void formFeedsAndFullSheetsMakePages() {
        assertThat(print("\fone\r\n\ftwo\f\ffour\f").text()).isEqualTo("one\n\ftwo\n\f\ffour\n");
        assertThat(print("x\r\n".repeat(66) + "\fy").pages())
                .extracting(List::size)
                .containsExactly(66, 1);
        assertThat(print("\033C\002a\nb\nc").text()).isEqualTo("a\nb\n\fc\n");
        assertThat(print("\0330" + "x\n".repeat(89)).pages())
                .extracting(List::size)
                .containsExactly(88, 1);
    }

    @Test
    void longLinesTakeWidePaperAndThenWrap() {
        assertThat(print("x".repeat(80) + "   ").columns()).isEqualTo(80);
        assertThat(print("x".repeat(81)).columns()).isEqualTo(132);
        assertThat(print("x".repeat(133)).text()).isEqualTo("x".repeat(132) + "\nx\n");
    }

    @Test
    void noiseInPiecesGivesTheSamePaperAsAtOnce() {
        byte[] noise = new byte[200_000];
        new Random(1981).nextBytes(noise);
        for (int from = 0; from < noise.length; from += 1000) {
            Printout pieces = new Printout();
            List<PaperLine> seen = new ArrayList<>();
            for (int at = from; at < from + 1000; at += 50) {
                pieces.write(noise, at, at + 50);
                List<PaperLine> fresh = pieces.linesFrom(seen.size());
                seen.addAll(fresh.subList(0, fresh.size() - 1));
            }
            assertThat(seen)
                    .isEqualTo(Printout.of(Arrays.copyOfRange(noise, from, from + 1000))
                            .linesFrom(0)
                            .subList(0, pieces.finishedLines()));
        }
    }

    @Test
    void aPdfHasThePagesAndTheirText() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PdfExport.write(print("Dear \033ESir\033F -> fine\fPage two"), "Letter", out, part -> {});
        try (PDDocument pdf = Loader.loadPDF(out.toByteArray())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(2);
            assertThat(new PDFTextStripper().getText(pdf)).contains("Dear Sir -> fine", "Page two");
        }
    }
}
