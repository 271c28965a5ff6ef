package turbodos.machine;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import org.junit.jupiter.api.Test;
import turbodos.commands.CommandBench;
import turbodos.kernel.system.Configuration;
import turbodos.kernel.system.Parameter;

/** The decision alone: nothing here opens a socket. */
class TelnetGuardTest extends CommandBench {
    @Test
    void beyondLoopbackNeedsLogOnAndPasswordsForThePrivileged() {
        assertThatThrownBy(this::checkEveryInterface).hasMessageContaining("would let anybody in");
        rig.boot(Configuration.standard().patched(Parameter.AUTUSR, 0, new byte[] {-1}));
        rig.put("31A:USERID.SYS", "BOSS,,0P\n");
        assertThatThrownBy(this::checkEveryInterface).hasMessageContaining("BOSS is privileged and has no password");
        rig.put("31A:USERID.SYS", "BOSS,WORD,0P\nGUEST,,1\n");
        assertThatCode(this::checkEveryInterface).doesNotThrowAnyException();
    }

    private void checkEveryInterface() throws IOException {
        TelnetGuard.check(
                InetAddress.getByAddress(new byte[4]),
                rig.master().startup().boot().orElseThrow(),
                rig.workstation.files());
    }
}
