package turbodos.kernel.shell;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import turbodos.commands.CommandBench;
import turbodos.kernel.Puppet;
import turbodos.kernel.api.CommandStub;
import turbodos.machine.Rig;

class AutoloadTest extends CommandBench {
    @Test
    void aRenamedProgramRunsAtColdStartOnly() {
        rig.put("A:COLDSTRT.AUT", CommandStub.of("DATE"));
        Rig.Running console = rig.start(null).idle();
        assertThat(console.console()).containsOnlyOnce("1981");
        assertThat(console.enter("USER")).doesNotContain("1981");
    }

    @Test
    void aNewWarmStartFileWaitsForTheNextColdStart() {
        Rig.Running console = rig.start(null).idle();
        rig.put("A:WARMSTRT.AUT", CommandStub.of("DATE"));
        assertThat(console.enter("USER")).doesNotContain("1981");
        console.slave().reset();
        assertThat(console.shows("1981").enter("USER")).containsOnlyOnce("1981");
    }

    @Test
    void function99TurnsItOff() {
        rig.put("A:WARMSTRT.AUT", CommandStub.of("DATE"));
        Puppet z80 = new Puppet(rig);
        assertThat(z80.call(99, 0)).isZero();
        assertThat(z80.exit().console()).doesNotContain("Sep");
        assertThat(new Puppet(rig).exit().console()).contains("Sep");
    }
}
