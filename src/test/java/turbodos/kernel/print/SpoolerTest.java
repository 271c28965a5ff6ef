package turbodos.kernel.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import turbodos.commands.CommandBench;
import turbodos.kernel.Puppet;
import turbodos.kernel.system.Configuration;
import turbodos.kernel.system.Parameter;
import turbodos.machine.Rig;

/** Where printed output goes, and how a job ends. */
class SpoolerTest extends CommandBench {
    private Puppet z80;

    @BeforeEach
    void start() {
        z80 = new Puppet(rig);
    }

    @Test
    void aJobIsAFileThatIsQueuedAtWarmStartPrintedExactlyAndDeleted() {
        z80.print("a\32\0\u00FFb");
        assertThat(rig.names('A')).contains("0:-PRINT-A.001");
        assertThat(rig.workstation.printing().snapshot().jobs())
                .extracting("state", "size")
                .containsExactly(org.assertj.core.groups.Tuple.tuple(PrintSnapshot.State.WRITING, 5));
        assertThat(printed('A')).isEmpty();
        z80.exit();
        assertThat(printed('A')).isEqualTo("a\32\0\u00FFb");
        assertThat(rig.names('A')).noneMatch(name -> name.contains("-PRINT-"));
    }

    @Test
    void aCallEndsTheJob() {
        z80.print("one");
        assertThat(z80.call(101, 0xFFFF, 0).hl()).as("spooled to A").isOne();
        assertThat(printed('A')).isEqualTo("one");
    }

    @Test
    void attentionEndsTheJob() {
        z80.print("one");
        z80.running.slave().keyboard().attention();
        z80.running.type("\14");
        Rig.await(() -> rig.printed('A').equals("one"), z80.running::console);
        assertThat(z80.call(12, 0)).as("the program goes on").isEqualTo(0x22);
    }

    @Test
    void theEndOfPrintCharacterEndsTheJob() {
        z80.exit();
        rig.boot(Configuration.standard().patched(Parameter.EOPCHR, 0, new byte[] {'~'}));
        new Puppet(rig).print("one~two");
        assertThat(printed('A')).isEqualTo("one");
    }

    @Test
    void silenceEndsTheJobOnlyIfAsked() {
        z80.print("one");
        rig.time.advance(Duration.ofSeconds(10));
        rig.master().housekeeper().tick();
        z80.print("two");
        rig.workstation.printing().endJobsAfter(Duration.ofSeconds(3));
        rig.time.advance(Duration.ofSeconds(10));
        rig.master().housekeeper().tick();
        Rig.await(() -> rig.printed('A').equals("onetwo"), () -> rig.printed('A'));
    }

    @Test
    void everyModeRoutes() {
        z80.call(101, 0x0F00);
        z80.print("direct");
        assertThat(rig.printed('P')).isEqualTo("direct");
        z80.call(101, 0xFF02);
        z80.print("~");
        z80.call(101, 0xFF03);
        z80.print("|");
        z80.call(108, 2 << 8 | 'c');
        assertThat(z80.call(102, 1)).isOne();
        z80.call(101, 0x1001);
        z80.print("kept");
        assertThat(z80.exit().console()).contains("~").doesNotContain("|");
        assertThat(List.of(printed('A'), printed('C'), rig.text("B:-PRINT-.001")))
                .containsExactly("", "c", "kept");
    }

    @Test
    void eachOfSixteenQueuesHasItsPrinter() {
        for (int queue = 0; queue < 16; queue++) {
            z80.call(101, queue << 8 | 1);
            z80.call(5, 'a' + queue);
        }
        z80.exit();
        assertThat(IntStream.range(0, 16)
                        .mapToObj(n -> printed((char) ('A' + n)))
                        .collect(Collectors.joining()))
                .isEqualTo("abcdefghijklmnop");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void jobsOfDifferentUsersNeverMix(int mode) {
        Puppet other = new Puppet(rig);
        z80.call(101, mode);
        z80.print("one");
        other.print("ONE");
        z80.print("two");
        other.print("TWO");
        z80.exit();
        other.exit();
        assertThat(printed('A')).isEqualTo("onetwoONETWO");
    }

    @ParameterizedTest
    @ValueSource(ints = {240, 241})
    void aFullSpoolDriveSaysSoAndLosesNothing(int kilobytes) {
        rig.blank('C', "ibm-3740");
        rig.put("C:BIG", noise(kilobytes));
        String text = "0123456789".repeat(250);
        z80.call(102, 2);
        z80.print(text);
        assertThat(z80.exit().console()).containsOnlyOnce("Cannot spool to drive C");
        assertThat(printed('A')).isEqualTo(text);
        assertThat(rig.names('C')).containsExactly("0:BIG");
    }

    private String printed(char printer) {
        rig.workstation.printing().drain();
        return rig.printed(printer);
    }
}
