package turbodos.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.api.Test;
import turbodos.commands.CommandBench;
import turbodos.kernel.system.Resident;
import turbodos.machine.Rig;
import turbodos.machine.starter.Starter;

class StartupTest extends CommandBench {
    @Test
    void withNoSystemDiskItSaysSoAndBootsFromAnyDriveThatGetsOne() throws IOException {
        rig.workstation.drives().eject(0);
        Rig.Running console = rig.start(null).shows("No system disk");
        rig.insert('M', Starter.SYSTEM.inMemory());
        assertThat(console.shows("system drive M").enter("B:\\DATE"))
                .contains("1981")
                .endsWith("0B}");
    }

    @Test
    void theLoaderAndTheSystemMayBeOnDifferentDrives() {
        ok("COPY A:OSMASTER.SYS B: ;E\\COPY A:DATE.COM B:");
        rig.workstation.coldStart(false);
        assertThat(rig.start(null).idle().console()).endsWith("0B}");
    }

    @Test
    void aSystemFileThatWillNotBootGivesTheReasonAndAWayBack() {
        byte[] system = rig.bytes("A:OSMASTER.SYS");
        assertThat(ByteBuffer.wrap(system).order(ByteOrder.LITTLE_ENDIAN).getInt())
                .isEqualTo(Resident.LENGTH << 16 | Resident.BASE);
        system[100]++;
        rig.put("A:OSMASTER.SYS", system);
        assertThat(rig.start(null)
                        .shows("A:OSMASTER.SYS will not boot: it is damaged")
                        .shows("press D")
                        .type("d")
                        .shows("0A}")
                        .enter("DATE"))
                .contains("1981");
    }
}
