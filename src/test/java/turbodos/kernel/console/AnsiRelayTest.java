package turbodos.kernel.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import turbodos.kernel.process.Signals;
import turbodos.machine.ManualTime;
import turbodos.terminal.Terminal;
import turbodos.terminal.TerminalType;

class AnsiRelayTest {
    private final StringBuilder host = new StringBuilder();
    private final AnsiRelay relay = new AnsiRelay(TerminalType.ADM3A, host::append, new ManualTime());

    @Test
    void plainTextPassesThroughAndTheLastLineIsEnded() {
        "one\r\n0A}".chars().forEach(relay::write);
        relay.finish();
        assertThat(host).hasToString("one\r\n0A}\r\n");
    }

    @Test
    void aFullScreenProgramIsRepaintedInAnsi() {
        "\32\33=\"%here".chars().forEach(relay::write);
        relay.settle();
        Terminal vt100 = new Terminal(TerminalType.VT100);
        host.chars().forEach(vt100::write);
        assertThat(vt100.snapshot().text()).startsWith("\n\n     here");
    }

    @Test
    void anArrowBecomesTheEmulatedTerminalsAndALoneEscapeStays() {
        KeyQueue keyboard = new KeyQueue(new Signals(new ManualTime()));
        relay.key(keyboard, 0x1B, true);
        relay.key(keyboard, '[', true);
        relay.key(keyboard, 'A', false);
        relay.key(keyboard, 0x1B, false);
        assertThat(List.of(keyboard.take() & 0xFF, keyboard.take(), keyboard.take()))
                .containsExactly(0x0B, 0x1B, -1);
    }
}
