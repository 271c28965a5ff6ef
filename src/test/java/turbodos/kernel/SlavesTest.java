package turbodos.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import turbodos.commands.CommandBench;
import turbodos.kernel.system.Configuration;
import turbodos.kernel.system.SystemModule;
import turbodos.machine.Rig;

/** Slaves, the watchdog and the master's own processor. */
class SlavesTest extends CommandBench {
    @Test
    void thereAreSixteenEachWithItsOwnMemory() {
        List<Puppet> slaves = Stream.generate(() -> new Puppet(rig)).limit(16).toList();
        slaves.forEach(z80 -> z80.poke(0x4000, z80.call(73, 0, 0).hl() >> 8));
        assertThat(slaves.stream().map(z80 -> z80.peek(0x4000)))
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 16).boxed().toList());
        assertThatThrownBy(() -> rig.start(null)).hasMessageContaining("All 16 slaves are in use");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "di/halt|halted with interrupts off",
                "ld hl,(6)/ld d,h/ld e,l/inc de/ld (hl),0/ld bc,200h/ldir/ld c,12/jp 5|overwrote the resident",
                "ld hl,0F000h/ld de,0F001h/ld (hl),0FFh/ld bc,0FFFh/ldir/ld c,12/jp 5|overwrote the resident",
                "ld sp,0/ld hl,0E000h/ld de,0E001h/ld (hl),0/ld bc,1FFFh/ldir/jp 0|overwrote the resident"
            })
    void aCrashedSlaveIsResetAndReloaded(String program, String reason) {
        rig.assemble("A:CRASH.COM", " " + program.replace("/", "\n "));
        Rig.Running console = rig.start(null);
        assertThat(console.enter("CRASH"))
                .contains("stopped answering", reason, "62K TPA")
                .endsWith("0A}");
        assertThat(console.enter("DATE")).contains("1981");
    }

    @Test
    void aHaltWithInterruptsOnIsNoCrash() {
        rig.assemble("A:NAP.COM", " halt\n halt\n ret");
        assertThat(lines("NAP")).isEmpty();
    }

    @Test
    void controlUnderscoreTwiceResetsOnesOwnSlave() {
        rig.assemble("A:SPIN.COM", " jr $");
        Rig.Running console = rig.start(null);
        console.enter("USER 3");
        assertThat(console.type("0A:SPIN\n")
                        .shows("SPIN\n")
                        .type("\37\37")
                        .idle()
                        .console())
                .endsWith("0A}");
    }

    @Test
    void function115AttachesOneConsoleToTheMaster() {
        Puppet z80 = new Puppet(rig);
        Puppet other = new Puppet(rig);
        StringBuilder seen = new StringBuilder();
        for (char key : "USER 9\r".toCharArray()) {
            assertThat(z80.call(115, 0xFF00 | key)).isOne();
            seen.append(z80.countedText());
        }
        Rig.await(
                () -> z80.call(115, 0xFF00) == 1
                        && seen.append(z80.countedText()).indexOf("9A}") >= 0,
                seen::toString);
        assertThat(seen).contains("Master, Z80");
        assertThat(other.call(115, 0xFF00)).isEqualTo(0xFF);
        z80.call(115, 0);
        assertThat(other.call(115, 0xFF00)).isOne();
    }

    @Test
    void recordsGoFromProcessorToProcessor() {
        Puppet one = new Puppet(rig);
        Puppet two = new Puppet(rig);
        two.begin(120, 0x0100).running.waitsFor("network");
        assertThat(one.record("hello").call(119, 0x0200)).isZero();
        two.result();
        assertThat(two.record()).isEqualTo("hello");
        one.record("stale").call(119, 0x0200);
        one.call(118, 0);
        one.record("fresh").call(119, 0x0200);
        two.call(120, 0xFF00);
        assertThat(two.record()).isEqualTo("fresh");
        assertThat(one.call(119, 0x8100)).as("there is no link").isEqualTo(0xFF);
    }

    @Test
    void aSingleUserSystemRunsOnTheMasterWhoseTpaTheBuffersMove() {
        rig.boot(new Configuration(
                EnumSet.complementOf(EnumSet.of(SystemModule.SLVMGR, SystemModule.NETMGR)), Map.of()));
        Puppet z80 = new Puppet(rig);
        int top = z80.word(6);
        assertThatThrownBy(() -> rig.start(null)).hasMessageContaining("single-user");
        z80.call(21, z80.create("B:X"));
        z80.running.idle();
        z80.call(96, 2 << 8 | 3);
        z80.exit();
        assertThat(new Puppet(rig).word(6) - top).isBetween(13 * 1024, 15 * 1024);
    }

    @Test
    void aSingleUserSystemWritesAndFreesTheBuffersWhenItWaitsForAKey() {
        rig.boot(new Configuration(EnumSet.of(SystemModule.CMDINT), Map.of()));
        rig.start(null).enter("COPY DIR.COM B:");
        assertThat(rig.workstation.buffers().snapshot().inUse()).isEmpty();
        assertThat(rig.names('B')).containsExactly("0:DIR.COM");
    }

    @Test
    void aSlaveThatRunsOutOfTheHostsMemorySaysSoAndFails() throws IOException {
        StringBuffer shown = new StringBuffer();
        Processor slave = rig.workstation.addSlave(
                b -> {
                    if (shown.append((char) b).length() == 1) {
                        throw new OutOfMemoryError();
                    }
                },
                "test",
                "DATE");
        slave.start();
        assertThat(slave.join(0)).isEqualTo(Processor.Outcome.FAILED);
        assertThat(shown).contains("-Xmx");
    }
}
