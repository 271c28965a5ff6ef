package turbodos.ui.printroom;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.text.Text;
import org.fxmisc.richtext.StyledTextArea;
import org.junit.jupiter.api.Test;
import turbodos.paper.TrayJob;
import turbodos.ui.WindowRig;

class PrintRoomPaneTest extends WindowRig {
    /** Prints a line with a bold letter in it, and waits for a key with the job still open. */
    private static final String HOLD = """
         ld hl,text
        next: ld a,(hl)
         or a
         ld c,1
         jp z,5
         push hl
         ld e,a
         ld c,5
         call 5
         pop hl
         inc hl
         jr next
        text: db 'Dear X',8,'X',13,10,0
        """;

    @Test
    void endJobGetsPaperFromAProgramThatKeepsItsJobOpen() throws IOException {
        interact(() ->
                workbench.preferences().flag("print.end-silent-jobs", true).set(false));
        install("HOLD", HOLD);
        start("HOLD");
        await(() -> workbench.seat().processor().idle()
                && !workbench.seat().processor().atPrompt());
        pressButton("End job");
        await(() -> paper().startsWith("Dear X\n"));
        await(() -> lookup(".ink-bold")
                .<Text>tryQuery()
                .filter(text -> text.getText().equals("X"))
                .isPresent());
        assertThat(workbench.seat().processor().atPrompt()).isFalse();
    }

    @Test
    void aSilentJobEndsByItselfAndReachesTheHostFile() throws IOException {
        Path file = folder.resolve("printer.txt");
        menu("Machine", "Settings");
        interact(() -> lookup(".tab-pane").<TabPane>queryAll().stream()
                .filter(tabs -> tabs.getTabs().size() > 2)
                .forEach(tabs -> tabs.getSelectionModel().select(2)));
        TextField field = named("Printer A also adds to");
        interact(() -> {
            field.setText(file.toString());
            field.commitValue();
        });
        install("HOLD", HOLD);
        start("HOLD");
        await(() -> paper().startsWith("Dear X\n"));
        assertThat(file).hasContent("Dear X\bX\r\n");
    }

    @Test
    void aJobDraggedFromAStoppedPrinterComesOutOfAnother() throws IOException {
        pressButton("Stop: Printer A");
        awaitWords("stopped");
        print("ONE.TXT", "first page\f" + "second page\r\n");
        awaitWords("waiting");
        Node job = cell("ONE.TXT");
        Node printer = cell("Printer B");
        drag(job).moveBy(0, 12).dropTo(printer);
        awaitWords("2 pages");
        await(() -> workstation.printing().tray().list().size() == 1);
        assertThat(workstation.printing().tray().list().get(0).printer()).isEqualTo('B');
        assertThat(paper().lines().toList().indexOf("second page")).isEqualTo(66);
    }

    @Test
    void theTrayOutlastsARestartAndCanBeSearchedAndEmptied() throws Exception {
        print("ONE.TXT", "about apples\r\n");
        awaitWords("1 job");
        print("TWO.TXT", "about pears\r\n");
        awaitWords("2 jobs");
        restart();
        await(() -> paper().startsWith("about pears"));
        TextField search = named("Search the tray");
        interact(() -> search.setText("APPLE"));
        awaitWords("1 found");
        await(() -> paper().startsWith("about apples"));
        pressButton("Throw the job away");
        pressButton("Throw away");
        awaitWords("0 found");
        await(() -> paper().isBlank());
        assertThat(workstation.printing().tray().list())
                .extracting(TrayJob::name)
                .containsExactly("0A:TWO.TXT");
    }

    @Test
    void aSlowPrinterFillsThePaperAndCanBeTerminated() throws IOException {
        interact(() -> workbench
                .preferences()
                .choice("print.speed", PrintOptions.Speed.AT_ONCE)
                .set(PrintOptions.Speed.DOT_MATRIX));
        print(
                "LONG.TXT",
                IntStream.range(0, 5000)
                        .mapToObj(line -> "line " + line + "\r\n")
                        .collect(Collectors.joining()));
        await(() -> paper().startsWith("line 0\nline 1\nline 2\nline 3\nline 4\n"));
        assertThat(paper()).doesNotContain("line 4999");
        pressButton("Orders for Printer A");
        clickOn("Terminate the job");
        awaitWords("held");
        assertThat(workstation.files().read(0, file("LONG.TXT"))).isNotEmpty();
    }

    @Test
    void thePaperShowsTheJobThatIsMarkedAndThatTheButtonsActOn() throws IOException {
        print("ONE.TXT", "about apples\r\n");
        awaitWords("1 job");
        JobList list = fx(() -> lookup((Node node) -> node instanceof JobList).query());
        await(() -> list.getSelectionModel().getSelectedItem() instanceof Row.FinishedRow);
        interact(list::requestFocus);
        print("TWO.TXT", "about pears\r\n");
        await(() -> paper().startsWith("about pears")
                && list.getSelectionModel().getSelectedItem() instanceof Row.FinishedRow row
                && row.job().name().equals("0A:TWO.TXT"));
        pressButton("Throw the job away");
        pressButton("Throw away");
        await(() -> paper().startsWith("about apples"));
        assertThat(workstation.printing().tray().list())
                .extracting(TrayJob::name)
                .containsExactly("0A:ONE.TXT");
    }

    private void print(String name, String text) throws IOException {
        workstation.files().write(0, file(name), (text + "\032").getBytes(US_ASCII));
        enter("QUEUE " + name);
    }

    private Node cell(String words) {
        return fx(() -> lookup((Node node) -> node instanceof RowCell
                        && node.isVisible()
                        && String.valueOf(node.getAccessibleText()).contains(words))
                .query());
    }

    private String paper() {
        Supplier<String> text = () -> lookup("#paper")
                .<StyledTextArea<?, ?>>tryQuery()
                .map(area -> area.getText())
                .orElse("");
        return Platform.isFxApplicationThread() ? text.get() : fx(text::get);
    }
}
