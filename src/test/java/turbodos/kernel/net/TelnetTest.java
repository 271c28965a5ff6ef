package turbodos.kernel.net;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import turbodos.commands.CommandBench;
import turbodos.machine.Rig;
import turbodos.terminal.TerminalType;

class TelnetTest extends CommandBench {
    private int port;

    @BeforeEach
    void listen() throws IOException {
        port = rig.workstation.links().listen("0", TerminalType.MIXED);
    }

    @Test
    void eachClientGetsASlaveWhoseLocksGoWhenItDrops() throws IOException {
        try (Socket first = connect()) {
            try (Socket second = connect()) {
                // DO ECHO and a window size come first, and Return is CR NUL.
                send(second, "\377\375\1\377\372\37\0\120\0\30\377\360CHANGE B\r\0");
                readUntil(second, "Return");
                assertThat(rig.workstation.users()).extracting("program").containsExactly("", "CHANGE");
            }
            send(first, "DIR B:\\DATE\r\n");
            assertThat(readUntil(first, "0A}DATE")).doesNotContain("<--");
            slaves(1);
        }
    }

    @Test
    void aSilentClientLosesItsSlave() throws IOException {
        try (Socket client = connect()) {
            Rig.await(() -> rig.workstation.slaves().get(0).idle(), () -> "idle");
            rig.time.advance(Duration.ofMinutes(31));
            assertThat(client.getInputStream().read()).isNegative();
            slaves(0);
        }
    }

    @Test
    void aFloodingClientLosesItsSlaveAndHindersNobody() throws IOException {
        try (Socket polite = connect();
                Socket flooder = connect()) {
            assertThatThrownBy(() -> {
                        while (true) {
                            send(flooder, "\30".repeat(4096));
                        }
                    })
                    .isInstanceOf(IOException.class);
            slaves(1);
            send(polite, "DATE\r\n");
            readUntil(polite, "1981");
        }
    }

    @Test
    void theSeventeenthIsToldWhy() throws IOException {
        Stream.generate(() -> rig.start(null)).limit(16).forEach(Rig.Running::idle);
        try (Socket client = new Socket(InetAddress.getLoopbackAddress(), port)) {
            assertThat(new String(client.getInputStream().readAllBytes(), ISO_8859_1))
                    .contains("All 16 slaves are in use");
        }
    }

    private Socket connect() throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(60_000);
        readUntil(socket, "0A}");
        return socket;
    }

    private void slaves(int count) {
        Rig.await(() -> rig.workstation.slaves().size() == count, () -> count + " slaves");
    }

    private static void send(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(ISO_8859_1));
    }

    private static String readUntil(Socket socket, String text) throws IOException {
        StringBuilder seen = new StringBuilder();
        while (seen.indexOf(text) < 0) {
            int b = socket.getInputStream().read();
            assertThat(b).as("%s", seen).isNotNegative();
            seen.append((char) b);
        }
        return seen.toString();
    }
}
