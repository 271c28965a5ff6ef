package turbodos.ui.console;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import turbodos.ui.WindowRig;

class ConsolePaneTest extends WindowRig {
    /** Shows each key as two letters, A to P for each half of its code, and a space. */
    private static final String KEYS = """
        key: ld hl,(1)
         ld l,9
         call jump
         push af
         rrca
         rrca
         rrca
         rrca
         call half
         pop af
         call half
         ld e,' '
         call show
         jr key
        half: and 15
         add a,'A'
         ld e,a
        show: ld c,2
         jp 5
        jump: jp (hl)
        """;

    /** Reads keys into memory up to a full stop, and saves them as GOT.TXT. */
    private static final String TAKE = """
         ld hl,1000h
        key: push hl
         ld c,1
         call 5
         pop hl
         cp '.'
         jr z,save
         ld (hl),a
         inc hl
         jr key
        save: ld (hl),26
         ld a,h
         ld (top),a
         ld c,22
         call file
         ld de,1000h
        more: push de
         ld c,26
         call 5
         ld c,21
         call file
         pop de
         ld hl,128
         add hl,de
         ex de,hl
         ld a,(top)
         cp d
         jr nc,more
         ld c,16
        file: ld de,fcb
         jp 5
        top: db 0
        fcb: db 0,'GOT     TXT'
         ds 24
        """;

    @Test
    void controlAndEditingKeysReachTheProgram() throws IOException {
        run("KEYS", KEYS);
        push(KeyCode.CONTROL, KeyCode.K)
                .push(KeyCode.CONTROL, KeyCode.V)
                .type(KeyCode.TAB, KeyCode.ESCAPE, KeyCode.BACK_SPACE);
        awaitScreen(shown("\013\026\t\033\b"));
        menu("Console", "Backspace sends DEL");
        menu("Console", "Arrows send WordStar's diamond");
        type(KeyCode.BACK_SPACE, KeyCode.LEFT, KeyCode.UP);
        menu("Console", "Send a control key", "Ctrl-\\");
        awaitScreen(shown("\177\023\005\034"));
        assertThat(workbench.seat().suspended()).isFalse();
        menu("Console", "Arrows send WordStar's diamond");
        menu("Console", "Terminal", "VT100");
        type(KeyCode.UP);
        awaitScreen(shown("\033[A"));
        interact(() -> lookup(".crt")
                .query()
                .fireEvent(new InputMethodEvent(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, List.of(), "^~", 0)));
        awaitScreen(shown("^~"));
    }

    @Test
    void aLongPasteLosesNothing() throws IOException {
        run("TAKE", TAKE);
        String text =
                IntStream.range(0, 2000).mapToObj(line -> "line " + line + "\n").collect(Collectors.joining());
        paste(text + "caf\u00e9.");
        await(() -> screen().contains("cafe."));
        awaitPrompt();
        assertThat(new String(workstation.files().read(0, file("GOT.TXT")), US_ASCII))
                .startsWith(text.replace('\n', '\r') + "cafe\032");
    }

    @Test
    void aBusyProgramCanBeSuspendedAndAbortedAndAPasteCancelled() throws IOException {
        install("SPIN", "spin: jr spin\n");
        start("SPIN");
        awaitWords(" MHz");
        paste("never read");
        pressButton("Cancel: Pasting");
        await(() -> workbench.seat().pasting() == 0);
        pressButton("Attention");
        awaitWords("Suspended");
        pressButton("Abort");
        awaitPrompt();
        write("user 3", 0).type(KeyCode.ENTER);
        awaitScreen("3A}");
        assertThat(screen()).doesNotContain("never");
        pressButton("Reset");
        await(() -> screen().stripTrailing().endsWith("0A}"));
    }

    @Test
    void whatHasScrolledAwayCanBeFoundAndCopied() {
        enter("DIR\\DIR\\DIR");
        assertThat(screen()).doesNotContain("DO TOUR");
        menu("Console", "Find in scrollback");
        write("do tour", 0);
        awaitWords("1 of 1");
        await(() -> lookup(".search-bar .text-field").<TextField>query().getWidth() > 100);
        awaitWords("lines back");
        menu("Console", "Copy");
        assertThat(fx(() -> Clipboard.getSystemClipboard().getString())).isEqualTo("DO TOUR");
    }

    @Test
    void thePictureTakesTheChosenPhosphorAndKeepsIt() throws Exception {
        await(() -> brightest().getGreen() > 0.8
                && brightest().getRed() < brightest().getGreen());
        menu("Console", "Phosphor", "Amber");
        restart();
        await(() ->
                brightest().getRed() > 0.8 && brightest().getRed() > brightest().getGreen());
    }

    private Color brightest() {
        java.awt.image.BufferedImage image =
                lookup(".crt").<CrtView>query().photograph().orElseThrow();
        return IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .distinct()
                .mapToObj(rgb -> Color.rgb(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255))
                .max(Comparator.comparing(Color::getBrightness))
                .orElseThrow();
    }

    private void run(String name, String source) throws IOException {
        install(name, source);
        start(name);
        await(() -> workbench.seat().processor().idle()
                && !workbench.seat().processor().atPrompt());
    }

    private void paste(String text) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        menu("Console", "Paste");
    }

    private static String shown(String keys) {
        return keys.chars()
                .mapToObj(key -> "" + (char) ('A' + key / 16) + (char) ('A' + key % 16))
                .collect(Collectors.joining(" "));
    }
}
