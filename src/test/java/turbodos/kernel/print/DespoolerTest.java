package turbodos.kernel.print;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import turbodos.kernel.Puppet;
import turbodos.machine.Rig;
import turbodos.media.Disk;
import turbodos.media.TestDisks;

/** Printers at work, on devices that take a record only when the test lets them. */
class DespoolerTest {
    private static final String JOB = "a".repeat(128) + "b".repeat(128) + "c".repeat(128);

    /** A printer that shows each record and then waits for a permit. */
    private static final class Gated implements PrinterDevice {
        final StringBuffer paper = new StringBuffer();
        final Semaphore permits = new Semaphore(0);

        @Override
        public void begin(String job, String owner) {
            paper.append('[');
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            paper.append((char) bytes[offset]);
            permits.acquireUninterruptibly();
        }

        @Override
        public void end() {
            paper.append(']');
        }

        void shows(String text) {
            Rig.await(() -> paper.toString().equals(text), paper::toString);
        }
    }

    @TempDir
    Path home;

    private final Gated first = new Gated();
    private final Gated second = new Gated();
    private Rig rig;
    private Puppet z80;

    @BeforeEach
    void start() {
        rig = new Rig(home);
        rig.device('A', first);
        rig.device('B', second);
        rig.put("B:JOB", JOB.getBytes(US_ASCII));
        rig.put("B:NEXT", "next");
        z80 = new Puppet(rig);
    }

    @AfterEach
    void stop() {
        first.permits.release(100);
        second.permits.release(100);
        rig.close();
    }

    @Test
    void stopAndGoCarryOnWhereItWas() {
        queue("JOB", 0);
        first.shows("[a");
        assertThat(order(0, 0xFF, 1).hl() & 0xFF).as("stopped").isEqualTo(0xFF);
        first.permits.release(9);
        rig.workstation.printing().drain();
        assertThat(first.paper).hasToString("[a");
        order(0, 0xFF, 0);
        first.shows("[abc]");
    }

    @Test
    void beginStartsTheJobAgainOnResuming() {
        queue("JOB", 0);
        first.shows("[a");
        order(0, 0xFF, 2);
        first.permits.release(9);
        first.shows("[a]");
        order(0, 0xFF, 0);
        first.shows("[a][abc]");
    }

    @Test
    void terminateGoesOnAndKeepsTheFileForQueueingAgain() {
        queue("JOB", 0x80);
        queue("NEXT", 0);
        first.shows("[a");
        order(0, 0xFF, 3);
        first.permits.release(9);
        first.shows("[a][n]");
        queue("JOB", 0x80);
        rig.workstation.printing().drain();
        assertThat(first.paper).hasToString("[a][n][abc]");
        assertThat(rig.names('B')).containsExactly("0:NEXT");
    }

    @Test
    void offlineTakesEffectAfterTheCurrentJobAndAllowsDirectPrinting() {
        queue("JOB", 0);
        queue("NEXT", 0);
        first.shows("[a");
        assertThat(order(0, 0x10, 0xFF).hl() >> 8).isEqualTo(0x10);
        first.permits.release(9);
        z80.call(108, 'd');
        assertThat(first.paper).hasToString("[abc][d");
    }

    @Test
    void printersOfOneQueueShareItsLoad() {
        order(1, 0, 0xFF);
        queue("JOB", 0);
        queue("JOB", 0);
        first.shows("[a");
        second.shows("[a");
        assertThat(rig.workstation.drives().changer().obstacles(List.of(1), 1))
                .hasSize(2)
                .allMatch(text -> text.contains("JOB"));
    }

    @Test
    void aJobQueuedAtShutdownIsThereAtTheNextStart() throws IOException {
        Path image = Files.write(
                home.resolve("c.img"),
                Disk.blank("c", TestDisks.layout("turbodos-8-sssd")).bytes());
        rig.workstation.drives().insert(2, image, null, false);
        order(0, 0xFF, 1);
        z80.call(102, 2);
        z80.print("waiting\32");
        rig.close();
        rig = new Rig(home);
        rig.workstation.drives().insert(5, image, null, false);
        rig.run("DATE");
        assertThat(rig.printed('A')).isEqualTo("waiting\32");
        assertThat(rig.names('F')).isEmpty();
    }

    private void queue(String name, int flags) {
        assertThat(z80.call(104, z80.fcb("B:" + name), flags).a()).isZero();
    }

    private Puppet.Registers order(int printer, int queue, int order) {
        return z80.call(printer << 8 | 103, queue << 8 | order, 0);
    }
}
