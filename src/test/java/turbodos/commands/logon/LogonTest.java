package turbodos.commands.logon;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import turbodos.commands.CommandBench;
import turbodos.machine.Rig;

class LogonTest extends CommandBench {
    private Rig.Running loggedOff(String users) {
        rig.put("31A:USERID.SYS", users);
        Rig.Running slave = rig.start(null);
        assertThat(slave.enter("LOGOFF")).endsWith("31A}");
        return slave;
    }

    private static String logOn(Rig.Running slave, String id, String password) {
        slave.enter("LOGON");
        assertThat(slave.enter(id)).endsWith("Enter password: ");
        return slave.enter(password);
    }

    @Test
    void logsOnToTheListedUserAndDriveWithoutEchoingThePassword() {
        rig.put("31A:SYSLOG.SYS", "");
        Rig.Running slave = loggedOff("ann, secret, 3, B\n");
        assertThat(logOn(slave, "Ann", "zz\u0018secrex\bt")).endsWith("3B}");
        assertThat(slave.console()).doesNotContainIgnoringCase("secre");
        assertThat(slave.enter("USER 0")).contains("privilege");
        assertThat(slave.enter("LOGON")).contains("LOGOFF first");
        assertThat(rig.text("31A:SYSLOG.SYS")).contains("ANN");
    }

    @Test
    void aWrongIdAndAWrongPasswordLookAlikeAndCostTime() {
        Rig.Running slave = loggedOff("ANN, SECRET, 3\n");
        long start = rig.time.nanos();
        assertThat(logOn(slave, "ANN", "GUESS"))
                .isEqualTo(logOn(slave, "EVE", "GUESS"))
                .contains("Wrong user id or password")
                .endsWith("31A}");
        assertThat(Duration.ofNanos(rig.time.nanos() - start)).isGreaterThan(Duration.ofSeconds(3));
    }

    @Test
    void theExampleSystemStartsLoggedOffAndAdmitsItsTwoIds() {
        Rig.Running slave = rig.start(null);
        assertThat(slave.enter("GEN LOGON OSMASTER.SYS\\OSLOAD")).endsWith("31A}");
        slave.enter("LOGON");
        assertThat(slave.enter("guest")).doesNotContain("privileged").endsWith("1A}");
        slave.enter("LOGOFF");
        slave.enter("LOGON");
        assertThat(slave.enter("system")).contains("privileged").endsWith("0A}");
    }

    @Test
    void saysWhyNobodyCanLogOn() {
        rig.put("31A:USERID.SYS", "ANN SECRET 3\n");
        assertThat(fails("LOGON", "ANN", "SECRET")).contains("USERID.SYS line 1 is ignored");
        assertThat(fails("DELETE 31A:USERID.SYS\\LOGON", "ANN")).contains("31A:USERID.SYS is missing");
    }

    @Test
    void echoToThePrinterEndsWithTheUserWhoAskedForIt() {
        Rig.Running console = rig.start(null).idle().type("\23\20");
        console.enter("LOGOFF");
        console.enter("LOGON");
        console.enter("SYSTEM");
        console.enter("DATE");
        rig.workstation.printing().drain();
        assertThat(rig.printed('A')).contains("LOGOFF").doesNotContain("SYSTEM");
    }
}
