package turbodos.commands.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import turbodos.commands.CommandBench;
import turbodos.machine.Rig;

class SessionCommandsTest extends CommandBench {
    @Test
    void doPassesArgumentsWithTheirSemicolons() {
        rig.put("3B:JOB.DO", "COPY {1} B:{3,LAST} {2}\n");
        ok("DO 3B:JOB READ.ME ;N");
        assertThat(rig.names('B')).contains("0:LAST");
        assertThat(fails("DO NONE")).contains("0A:NONE.DO");
    }

    @Test
    void autoloadRunsItsCommandAtTheNextColdStart() {
        assertThat(ok("AUTOLOAD DRIVE B:\\RENAME AUTOLOAD.AUT COLDSTRT.AUT"))
                .contains("Auto load file created.")
                .doesNotContain("Capacity");
        assertThat(rig.start(null).idle().enter("OSLOAD")).contains("Capacity");
    }

    @Test
    void userStaysSetAfterTheCommand() {
        assertThat(ok("USER 7\\USER")).contains("7A}USER\nCurrent user number: 7");
    }

    @Test
    void dateIsSetFromTheTailOrByAsking() {
        assertThat(ok("DATE")).contains("Tuesday 15-Sep-1981 12:00");
        assertThat(ok("DATE SET 2099-12-31 23:58\\DIR")).contains("Thursday 31-Dec-2099 23:58");
        assertThat(ok("DATE SET", "29 feb 2000", "")).contains("Tuesday 29-Feb-2000 23:58");
        assertThat(ok("DATE SET", "", "7:05:00")).contains("Tuesday 29-Feb-2000 07:05");
        assertThat(fails("DATE SET 1947-12-31")).contains("1948");
    }

    @Test
    void resetReloadsAnotherSlave() {
        Rig.Running other = rig.start(null);
        assertThat(other.enter("USER 5")).endsWith("5A}");
        assertThat(ok("RESET 1")).contains("Slave 1 reset");
        Rig.await(() -> other.console().endsWith("0A}"), other::console);
    }

    @Test
    void masterRunsCommandsThereUntilAborted() {
        Rig.Running slave = rig.start(null).idle().type("MASTER\n").shows("attached");
        slave.type("USER 9\n").shows("9A}").idle().type("\u0013\u0003");
        Rig.await(() -> slave.console().endsWith("0A}"), slave::console);
        assertThat(slave.enter("USER")).contains("Current user number: 0");
    }
}
