package turbodos.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static turbodos.terminal.TerminalType.ADM3A;
import static turbodos.terminal.TerminalType.KAYPRO;
import static turbodos.terminal.TerminalType.MIXED;
import static turbodos.terminal.TerminalType.TVI925;
import static turbodos.terminal.TerminalType.VT100;
import static turbodos.terminal.TerminalType.VT52;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TerminalTest {
    static Terminal feed(Terminal terminal, String bytes) {
        bytes.chars().forEach(terminal::write);
        return terminal;
    }

    static ScreenSnapshot show(TerminalType type, String bytes) {
        return feed(new Terminal(type), bytes).snapshot();
    }

    static String text(TerminalType type, String bytes) {
        return show(type, bytes).text().stripTrailing();
    }

    @Test
    void textIsTwentyFourTrimmedLinesAndBitSevenIsIgnored() {
        assertThat(show(MIXED, "0A\u00fd  \r\nok").text()).isEqualTo("0A}\nok" + "\n".repeat(23));
    }

    @Test
    void mixedModeReadsBothFamiliesInOneStream() {
        assertThat(text(MIXED, "junk\032\033=!\"adm\033[3;2Hansi\033=  top\033[?1h\033=\033[4;1Hkeypad"))
                .isEqualTo("top\n  adm\n ansi\nkeypad");
    }

    @Test
    void mixedModeSettlesClashesByTheFamilyLastSeen() {
        assertThat(text(MIXED, "\033[Hone\033Etwo\033(0q\033(B")).isEqualTo("one\ntwo─");
        assertThat(text(MIXED, "\032one\r\033E\033)A\033(B")).isEqualTo("AB\none");
        assertThat(show(MIXED, "\032\033)A\033(B").cell(0, 0)).isEqualTo('A' | Cell.DIM);
        assertThat(feed(new Terminal(MIXED), "\032").arrow(Arrow.UP)).containsExactly(0x0B);
        assertThat(feed(new Terminal(MIXED), "\032\033[H").arrow(Arrow.UP))
                .asString()
                .isEqualTo("\033[A");
    }

    @Test
    void eachMakeWrapsInItsOwnWay() {
        String full = "x".repeat(80);
        assertThat(text(ADM3A, full + "\r\ny")).isEqualTo(full + "\n\ny");
        assertThat(text(VT100, full + "\r\ny")).isEqualTo(full + "\ny");
        assertThat(text(VT52, full + "y")).isEqualTo("x".repeat(79) + "y");
        assertThat(text(VT52, "\033E" + full + "y")).isEqualTo(full + "\ny");
    }

    @Test
    void aScrollingRegionLeavesTheRestAlone() {
        assertThat(text(VT100, "head\r\na\r\nb\r\nfoot\033[2;3r\033[3;1H\nc")).isEqualTo("head\nb\nc\nfoot");
        assertThat(text(VT100, "head\r\na\r\nb\r\nfoot\033[2;3r\033[?6h\033Mc")).isEqualTo("head\nc\na\nfoot");
    }

    @Test
    void aVt100CanBeAVt52ForAWhile() {
        assertThat(text(VT100, "\033[?2l\033Y!!a\033<\033[1;1Hb")).isEqualTo("b\n a");
    }

    @Test
    void aTeleVideoAttributeTakesACellAndStylesWhatFollows() {
        ScreenSnapshot screen = show(TVI925, "abcde\r\033G4\f\f\033G0");
        assertThat(screen.text()).startsWith(" bc e\n");
        assertThat(screen.cell(0, 1)).isEqualTo('b' | Cell.REVERSE);
        assertThat(screen.cell(0, 4)).isEqualTo('e');
    }

    @Test
    void aKayproHasAttributesAndPixels() {
        ScreenSnapshot screen = show(KAYPRO, "\033B0\033B3a\033C0b\033C4\033L$ $\u00bf\033 $ ");
        assertThat(screen.cell(0, 0)).isEqualTo('a' | Cell.REVERSE | Cell.UNDERLINE);
        assertThat(screen.cell(0, 1)).isEqualTo('b' | Cell.UNDERLINE);
        assertThat(screen.cursorVisible()).isFalse();
        assertThat(screen.lines().get(1).text()).isEqualTo("⠈" + "⠉".repeat(79));
    }

    @Test
    void requestsAreAnswered() {
        StringBuilder answers = new StringBuilder();
        Terminal terminal = new Terminal(VT100);
        terminal.onReply(answers::appendCodePoint);
        feed(terminal, "\033[5;9H\033[6n\033[c");
        terminal.setType(VT52);
        feed(terminal, "\033Z");
        assertThat(answers).hasToString("\033[5;9R\033[?1;2c\033/K");
    }

    @Test
    void scrollbackIsBoundedAndKeepsItsNumbers() {
        Terminal terminal = new Terminal(MIXED);
        for (int i = 0; i < 6000; i++) {
            feed(terminal, "Line " + i + "\r\n");
        }
        Transcript transcript = terminal.scrollback();
        assertThat(transcript.lines()).hasSize(Screen.SCROLLBACK + 24);
        assertThat(transcript.find("LINE 4321")).containsExactly(Transcript.position(4321, 0));
        assertThat(transcript.text(Transcript.position(4321, 5), Transcript.position(4322, 4)))
                .isEqualTo("4321\nLine");
        assertThat(transcript.find("Line 12")).allMatch(at -> at >= Transcript.position(1200, 0));
    }

    @Test
    void theWatcherHearsOnceBetweenSnapshotsAndSnapshotsStayAsTheyWere() {
        AtomicInteger calls = new AtomicInteger();
        Terminal terminal = new Terminal(MIXED);
        terminal.onChange(calls::incrementAndGet);
        ScreenSnapshot first = feed(terminal, "one\r\n\007").snapshot();
        ScreenSnapshot second = feed(terminal, "two").snapshot();
        assertThat(calls).hasValue(2);
        assertThat(first.text()).doesNotContain("two");
        assertThat(first.bells()).isOne();
        assertThat(second.lines().get(0)).isSameAs(first.lines().get(0));
    }

    @ParameterizedTest
    @EnumSource(TerminalType.class)
    void noiseNeverThrowsAndResetRecovers(TerminalType type) {
        Random random = new Random(1981);
        Terminal terminal = new Terminal(type);
        for (int i = 0; i < 300_000; i++) {
            terminal.write(random.nextInt(5) == 0 ? 0x1B : random.nextInt(256));
        }
        terminal.reset();
        assertThat(feed(terminal, "ok").snapshot().lines().get(0))
                .isEqualTo(show(type, "ok").lines().get(0));
    }

    @Test
    void thePainterKeepsAHostTerminalEqual() {
        Random random = new Random(7);
        String[] pieces = {
            "word ",
            "\r\n",
            "\r\n\r\n",
            "\033[7m",
            "\033[1;4m",
            "\033[m",
            "\033[K",
            "\033[3;70H",
            "\033[24;1H",
            "\033[L",
            "\b\b\033[P",
            "x".repeat(80),
            "\033[?25l",
            "\033[?25h"
        };
        Terminal ours = new Terminal(MIXED);
        Terminal host = new Terminal(VT100);
        AnsiPainter painter = new AnsiPainter();
        for (int i = 0; i < 3000; i++) {
            ScreenSnapshot wanted = feed(
                            ours, pieces[random.nextInt(pieces.length)] + pieces[random.nextInt(pieces.length)])
                    .snapshot();
            ScreenSnapshot got = feed(host, painter.paint(wanted)).snapshot();
            assertThat(got.lines()).isEqualTo(wanted.lines());
            assertThat(List.of(got.cursorRow(), got.cursorColumn(), got.cursorVisible()))
                    .isEqualTo(List.of(wanted.cursorRow(), wanted.cursorColumn(), wanted.cursorVisible()));
        }
        assertThat(painter.paint(ours.snapshot())).isEmpty();
    }
}
