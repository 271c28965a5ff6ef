package turbodos.kernel.comm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import org.junit.jupiter.api.Test;
import turbodos.commands.CommandBench;
import turbodos.kernel.Puppet;
import turbodos.machine.Rig;

class CommTest extends CommandBench {
    @Test
    void channelZeroIsTheReaderAndPunchOverTcp() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            rig.workstation.links().comm(0, server.getInetAddress().getHostAddress() + ":" + server.getLocalPort());
            Puppet z80 = new Puppet(rig);
            assertThat(z80.call(87, 0)).isZero();
            try (Socket far = server.accept()) {
                z80.call(89, 0xFE);
                z80.call(4, 'p');
                z80.bios(6, 'b', 0);
                assertThat(far.getInputStream().readNBytes(3)).containsExactly(0xFE, 'p', 'b');
                far.getOutputStream().write(new byte[] {1, 2, 3});
                assertThat(List.of(z80.call(88, 0), z80.call(3, 0))).containsExactly(1, 2);
                Rig.await(() -> z80.call(87, 0) == 0xFF, () -> "a byte waits");
                assertThat(z80.bios(7, 0, 0).a()).isEqualTo(3);
                assertThat(List.of(z80.call(90, 7), z80.call(91, 0), z80.call(90, 16)))
                        .containsExactly(0, 7, 0xFF);
                z80.call(92, 0xC0);
                assertThat(z80.call(93, 0)).isEqualTo(0xE0);
            }
            assertThat(List.of(z80.call(88, 0), z80.call(93, 0))).as("hung up").containsExactly(0x1A, 0);
        }
    }

    @Test
    void aMissingPortIsToldOnceAndReadsAsTheEnd() {
        rig.workstation.links().comm(1, home.resolve("no-such-port").toString());
        Puppet z80 = new Puppet(rig);
        assertThat(List.of(z80.call(88, 0x100), z80.call(88, 0x100), z80.call(88, 0x400)))
                .containsExactly(0x1A, 0x1A, 0xFF);
        assertThat(rig.notices).singleElement().asString().contains("Comm channel 1", "Check its setting");
    }
}
