package turbodos.kernel.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import turbodos.commands.CommandBench;
import turbodos.kernel.Puppet;
import turbodos.machine.Rig;
import turbodos.machine.starter.Starter;
import turbodos.media.Disk;
import turbodos.text.TextFile;

/** Two workstations on loopback: ours has the other's B: as its C:, and the other's queue B behind its printer A. */
class LinkTest extends CommandBench {
    private static final String SECRET = "open sesame";

    @TempDir
    Path otherHome;

    private Rig other;
    private int port;

    @BeforeEach
    void link() throws IOException {
        other = new Rig(otherHome);
        port = other.workstation.links().share("0", SECRET);
        rig.workstation.links().link("" + port, SECRET, Map.of(2, 1), Map.of(0, 1));
    }

    @AfterEach
    void stopOther() {
        other.close();
    }

    @Test
    void filesAndProgramsCross() {
        rig.put("B:DATA", noise(40));
        assertThat(ok("COPY B:DATA C:\\COPY DATE.COM C:NOW.COM\\C:\\NOW\\DIR")).contains("1981", "DATA", "40K");
        assertThat(other.bytes("B:DATA")).isEqualTo(noise(40));
        assertThat(fails("FIXMAP C:")).contains("another master");
    }

    @Test
    void recordLocksHoldAcrossTheLink() {
        List.of(rig, other).forEach(side -> side.insert('D', Starter.PROGRAMS.inMemory()));
        other.run("B:\\D:INITIAL 3");
        List<Rig.Running> slaves = new ArrayList<>();
        for (int n = 0; n < 4; n++) {
            slaves.add(rig.start("C:\\D:UPDATE 1000"));
            slaves.add(other.start("B:\\D:UPDATE 1000"));
        }
        slaves.forEach(Rig.Running::end);
        assertThat(ok("C:\\D:CHECKSUM")).contains("Checksum: 8000\n");
    }

    @Test
    void printJobsGoToTheOthersQueue() {
        rig.put("B:LETTER", "Dear link".repeat(300));
        ok("QUEUE B:LETTER");
        other.workstation.printing().drain();
        assertThat(other.printed('B')).startsWith("Dear link".repeat(300));
        assertThat(rig.printed('A')).isEmpty();
    }

    @Test
    void function28ProtectsALinkedDrive() {
        other.put("B:X", "kept");
        Puppet here = new Puppet(rig);
        here.call(14, 2);
        here.call(28, 0);
        int fcb = here.open("X");
        assertThat(Stream.of(20, 21, 19, 22).map(function -> here.call(function, fcb)))
                .containsExactly(0, 2, 0xFF, 0xFF);
        assertThat(other.bytes("B:X")).isEqualTo(TextFile.encode("kept"));
    }

    @Test
    void aWrongSecretIsRefused() {
        assertThatThrownBy(() -> rig.workstation.links().link("" + port, "open barley", Map.of(), Map.of()))
                .hasMessageContaining("secrets differ");
        assertThatThrownBy(() -> other.workstation.links().share("0", "short")).hasMessageContaining("8 characters");
    }

    @Test
    void aBrokenLinkIsNotReadyAndFreesThatSidesLocks() {
        other.put("B:X", "x");
        Puppet there = new Puppet(other);
        there.rename("B:X", "#+#########");
        Puppet here = new Puppet(rig);
        here.open("$.LOK");
        int ours = here.open("C:X");
        here.call(33, ours);
        there.open("$.LOK");
        there.begin(33, there.open("B:X")).running.waitsFor("record 0 of X");
        other.workstation.links().stopSharing();
        assertThat(there.result().a()).isZero();
        here.begin(34, ours).running.shows("Not Ready Error, Drive C").type("R").shows("record locks were freed");
    }

    @Test
    void aRetryCarriesOnOnceTheLinkIsBack() throws IOException {
        Puppet here = new Puppet(rig);
        int fcb = here.create("C:X");
        here.record("one").call(21, fcb);
        other.workstation.links().stopSharing();
        here.record("two").begin(21, fcb).running.shows("Not Ready Error, Drive C");
        other.workstation.links().share("" + port, SECRET);
        here.running.type("R");
        here.result();
        assertThat(other.text("B:X")).matches("one +two +");
    }

    @Test
    void privilegeDoesNotGrowOnTheWay() {
        other.put("2B:SECRET", "x");
        withoutPrivilege();
        Puppet here = new Puppet(rig);
        assertThat(List.of(here.call(15, here.fcb("C:SECRET")), here.call(15, here.fcb("C:$.DSK"))))
                .containsOnly(0xFF);
    }

    @Test
    void recordsCrossInBothDirections() {
        Puppet here = new Puppet(rig);
        Puppet there = new Puppet(other);
        assertThat(here.record("ping").call(119, 0x8100)).isZero();
        there.call(120, 0x8100);
        assertThat(there.record()).isEqualTo("ping");
        assertThat(there.record("pong").call(119, 0x8100)).isZero();
        here.call(120, 0x8100);
        assertThat(here.record()).isEqualTo("pong");
    }

    @Test
    void aSlaveThatIsClosedWhileItSpoolsAcrossTheLinkFinishesItsFileAndFreesItsLocks() {
        ok("PRINTER A STOP");
        Puppet here = new Puppet(rig);
        here.create("B:MINE");
        here.call(102, 2);
        here.print("last words");
        here.running.slave().stop();
        here.running.end();
        ok("DELETE B:MINE");
        assertThat(other.text("B:-PRINT-A.001")).isEqualTo("last words");
    }

    @Test
    void aCopyThatIsAbortedLeavesNoDraftThere() {
        Disk source = rig.blank('D', "turbodos-8-dsdd");
        rig.put("D:BIG.DAT", noise(200));
        ok("CHANGE D:", "");
        insertFlawed('D', source, 15, 2);
        Rig.Running copy = rig.start("COPY D:BIG.DAT C:").shows("Read Error").idle();
        copy.slave().abort();
        assertThat(copy.end().ok()).isFalse();
        assertThat(other.names('B')).isEmpty();
    }

    @Test
    void locksAreKnownToBeLostWhicheverCallFindsTheBreak() throws IOException {
        other.put("B:X", "x");
        Puppet here = new Puppet(rig);
        here.open("$.LOK");
        int fcb = here.open("C:X");
        other.workstation.links().stopSharing();
        here.begin(67, 2).running.shows("Not Ready Error, Drive C");
        other.workstation.links().share("" + port, SECRET);
        here.running.type("R");
        here.result();
        here.begin(34, fcb).running.shows("record locks were freed");
    }

    @Test
    void aDriveThatIsLocalThereIsNotReadyHere() {
        other.workstation.drives().localTo(1, 1);
        assertThat(fails("DIR C:")).contains("local to slave 1");
    }
}
