package turbodos.kernel;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import turbodos.commands.CommandBench;
import turbodos.machine.Rig;
import turbodos.machine.starter.Starter;
import turbodos.media.Disk;

/** Sixteen slaves on files, locks, FIFOs and printers. {@code -Dsoak.minutes=10} keeps them at it for that long. */
class SoakTest extends CommandBench {
    private static final String NOTE = "A page of the report.\r\n".repeat(20);
    private static final long HEAP_SLACK = 8 << 20;

    @Test
    @Timeout(value = 1, unit = TimeUnit.DAYS)
    void nobodyIsStuckNothingIsLostAndTheHeapStaysLevel() throws IOException {
        Disk disk = rig.blank('B', "turbodos-8-dsdd");
        rig.insert('C', Starter.PROGRAMS.inMemory());
        rig.put("B:DATA", noise(20));
        rig.put("B:NOTE", NOTE);
        ok(
                "B:\\C:INITIAL 4\\FIFO INRAM\\FIFO ONDISK\\SET INRAM ;+S\\SET ONDISK ;+S\\PRINTER B QUEUE=A",
                "R",
                "2",
                "D",
                "3");
        List<Processor> slaves = new ArrayList<>();
        for (int n = 0; n < Slaves.MOST; n++) {
            slaves.add(rig.workstation.addSlave(b -> {}, "soak", null));
            slaves.get(n).start();
        }
        long end = System.nanoTime()
                + Duration.ofMinutes(Long.getLong("soak.minutes", 0)).toNanos();
        round(slaves);
        long heap = heapInUse();
        int rounds = 1;
        for (; rounds < 3 || System.nanoTime() < end; rounds++) {
            round(slaves);
        }
        long growth = heapInUse() - heap;
        System.out.printf("%d rounds; the heap went from %d K to %d K%n", rounds, heap >> 10, (heap + growth) >> 10);
        slaves.forEach(slave -> slave.keyboard().endInput());

        assertThat(slaves).allSatisfy(slave -> assertThat(slave.join(0)).isEqualTo(Processor.Outcome.DONE));
        assertThat(growth).isLessThan(HEAP_SLACK);
        assertThat(ok("B:\\C:CHECKSUM")).contains("Checksum: " + rounds * Slaves.MOST * 20 + "\n");
        assertThat(rig.printed('A').length() + rig.printed('B').length())
                .isEqualTo(rounds * Slaves.MOST * NOTE.length());
        assertThat(rig.names('B')).containsExactly("0:DATA", "0:DATABASE.DAT", "0:INRAM", "0:NOTE", "0:ONDISK");
        assertThat(rig.master().memory().map())
                .allMatch(segment -> segment.purpose().equals("Buffer"));
        rig.workstation.drives().protect(1, true);
        assertThat(disk.survey().damage()).isEmpty();
    }

    private void round(List<Processor> slaves) {
        for (Processor slave : slaves) {
            slave.keyboard()
                    .feed(("B:\\COPY DATA T#\\C:UPDATE 20\\SEND INRAM #\\RECEIVE INRAM\\TYPE NOTE ;L\r"
                                    + "RENAME T# U#\\SEND ONDISK #\\RECEIVE ONDISK\\DELETE U#\r")
                            .replace("#", "" + slave.number())
                            .getBytes(US_ASCII));
        }
        Rig.await(
                () -> slaves.stream().allMatch(Processor::atPrompt),
                () -> rig.workstation.users().toString());
        rig.workstation.printing().drain();
    }

    private static long heapInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
