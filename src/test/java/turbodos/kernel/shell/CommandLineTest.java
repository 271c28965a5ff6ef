package turbodos.kernel.shell;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import turbodos.commands.CommandBench;
import turbodos.kernel.Puppet;
import turbodos.kernel.api.CommandStub;
import turbodos.kernel.system.Configuration;
import turbodos.kernel.system.SystemModule;
import turbodos.machine.Rig;
import turbodos.terminal.Arrow;

/** The resident command line. */
class CommandLineTest extends CommandBench {
    @Test
    void showsEachCommandOfAStringAndDropsTheRestAfterOneThatIsMissing() {
        assertThat(rig.start(null).enter("b:\\user 2\\nope x\\user 3"))
                .contains("0A}b:\n0B}user 2\n", "2B}nope x\nNOPE <-- Command not found\n")
                .endsWith("2B}")
                .doesNotContain("}user 3");
    }

    @Test
    void loadsAnotherTypeAndPrefersTheDefaultDrive() {
        rig.put("B:USER.COM", CommandStub.of("DATE"));
        rig.put("B:WHEN.OVL", CommandStub.of("DATE"));
        assertThat(ok("B:\\USER")).contains("1981");
        assertThat(ok("B:WHEN.OVL")).contains("1981");
    }

    @Test
    void noCommandIsBuiltIn() {
        assertThat(fails("RENAME DIR.COM LS.COM\\LS B:\\DIR"))
                .contains("DIR <-- Command not found")
                .doesNotContain("LS <--");
    }

    @Test
    void aUserPrefixGoesEitherWayRoundAndNeedsPrivilege() {
        assertThat(ok("3B:\\A5:\\USER")).contains("3B}A5:", "5A}USER");
        withoutPrivilege();
        assertThat(fails("3B:")).contains("needs a privileged log-on");
    }

    @Test
    void theLineHolds157CharactersAndTheTail127() {
        rig.put("B:X", "not the one meant");
        Rig.Running console = rig.start(null);
        assertThat(console.enter(" ".repeat(153) + "DATE")).contains("1981");
        assertThat(console.enter(" ".repeat(147) + "DELETE B:X.BAK")).contains("longer than 157");
        assertThat(rig.names('B')).containsExactly("0:X");
        assertThat(fails("DIR " + "X".repeat(127))).contains("longer than 127");
    }

    @Test
    void erasesCancelsAndIgnoresControlC() {
        assertThat(rig.start(null).enter("no\30never\25US\3EX\bY\177R"))
                .doesNotContain("<--")
                .containsIgnoringCase("user");
    }

    @Test
    void upAndDownRecallEarlierLines() {
        Rig.Running console = rig.start(null);
        List.of("USER 1", "USER 2", "USER 3").forEach(console::enter);
        for (Arrow arrow : List.of(Arrow.UP, Arrow.UP, Arrow.UP, Arrow.UP, Arrow.DOWN, Arrow.LEFT)) {
            console.slave().keyboard().arrow(arrow, new byte[] {0x13, '[', 'A'});
        }
        assertThat(console.enter("")).endsWith("2A}");
    }

    @Test
    void aProgramTooBigOrEmptyIsRefused() {
        rig.put("B:BIG.COM", noise(63));
        rig.put("B:NIL.COM", new byte[0]);
        assertThat(fails("B:BIG")).contains("too big for the 62K TPA");
        assertThat(fails("B:NIL")).contains("empty");
    }

    @Test
    void aSentLineRunsWhenTheProgramEndsUnlessCancelled() {
        Puppet z80 = new Puppet(rig);
        z80.call(100, z80.counted("USER 4\\DATE"));
        assertThat(z80.exit().console()).contains("4A}DATE");
        z80 = new Puppet(rig);
        z80.call(100, z80.counted("DATE"));
        z80.call(100, 0);
        z80.call(65, 0);
        assertThat(z80.exit())
                .matches(result -> !result.ok() && !result.console().contains("DATE"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B"})
    void aSubmitFileRunsLastRecordFirstAndIsDeleted(String drive) {
        ByteBuffer batch = ByteBuffer.allocate(256)
                .put("\4DATE".getBytes(US_ASCII))
                .position(128)
                .put("\6DIR B:".getBytes(US_ASCII));
        rig.put(drive + ":BATCH", batch.array());
        assertThat(ok("B:\\RENAME " + drive + ":BATCH $$$.SUB\\USER"))
                .containsSubsequence("0B}DIR B:", "0B}DATE", "0B}USER");
        assertThat(rig.names(drive.charAt(0))).doesNotContain("0:$$$.SUB");
    }

    @Test
    void theLoadOptimizerReadsARunInOneTransfer() {
        byte[] program = noise(40);
        program[0] = (byte) 0xC9;
        rig.put("B:P.COM", program);
        assertThat(readsToRun()).isLessThan(8);
        rig.boot(new Configuration(EnumSet.complementOf(EnumSet.of(SystemModule.FASLOD)), Map.of()));
        assertThat(readsToRun()).isGreaterThanOrEqualTo(40);
    }

    private long readsToRun() {
        rig.master().lock().run(() -> rig.master().storage().flush(1, true));
        long before = rig.workstation.buffers().snapshot().totals().reads();
        ok("B:P");
        return rig.workstation.buffers().snapshot().totals().reads() - before;
    }
}
