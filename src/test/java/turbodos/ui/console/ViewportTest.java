package turbodos.ui.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import turbodos.terminal.Cell;
import turbodos.terminal.Terminal;
import turbodos.terminal.TerminalType;
import turbodos.terminal.Transcript;

class ViewportTest {
    private final Terminal terminal = new Terminal(TerminalType.MIXED);
    private final Viewport viewport = new Viewport(terminal);
    private final int[] cells = new int[24 * 80];

    private void print(int from, int to) {
        for (int i = from; i < to; i++) {
            ("line " + i + "\r\n").chars().forEach(terminal::write);
        }
    }

    private String topLine() {
        viewport.compose(terminal.snapshot(), true, false, cells);
        return Arrays.stream(cells, 0, 80)
                .mapToObj(cell -> String.valueOf(Cell.character(cell)))
                .collect(Collectors.joining())
                .strip();
    }

    @Test
    void aViewScrolledBackStaysPutWhileOutputGoesOn() {
        print(0, 100);
        viewport.scroll(-10);
        assertThat(topLine()).isEqualTo("line 67");
        print(100, 150);
        assertThat(topLine()).isEqualTo("line 67");
        viewport.scroll(-1000);
        assertThat(topLine()).isEqualTo("line 0");
        viewport.follow();
        assertThat(topLine()).isEqualTo("line 127");
    }

    @Test
    void aSelectionMovesWithItsText() {
        print(0, 3);
        topLine();
        viewport.select(viewport.position(80 + 3), viewport.position(5));
        print(3, 60);
        assertThat(viewport.text()).isEqualTo("0\nline");
        viewport.selectWord(Transcript.position(42, 6));
        assertThat(viewport.text()).isEqualTo("42");
    }

    @Test
    void searchGoesFromTheNewestMatchBackAndWrapsRound() {
        print(0, 100);
        assertThat(viewport.find("LINE 4", 0)).isEqualTo("11 of 11");
        assertThat(viewport.find("LINE 4", -1)).isEqualTo("10 of 11");
        assertThat(topLine()).isEqualTo("line 36");
        assertThat(Cell.has(cells[12 * 80], Cell.REVERSE)).isTrue();
        viewport.find("LINE 4", 1);
        assertThat(viewport.find("LINE 4", 1)).isEqualTo("1 of 11");
        assertThat(viewport.find("absent", 0)).isEqualTo("Not found");
    }
}
