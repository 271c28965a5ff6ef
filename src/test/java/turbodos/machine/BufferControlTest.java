package turbodos.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import turbodos.kernel.buffers.BufferSnapshot;

class BufferControlTest {
    @TempDir
    Path home;

    private Rig rig;
    private BufferControl buffers;

    @BeforeEach
    void boot() {
        rig = new Rig(home);
        buffers = rig.workstation.buffers();
        rig.put("B:LONG.TXT", "A line of text.\n".repeat(400));
        assertThat(rig.run("BUFFERS N2").ok()).isTrue();
    }

    @AfterEach
    void close() {
        rig.close();
    }

    @Test
    void eachStepIsOneRequestAndStepsAreNotSavedUp() {
        buffers.pause(true);
        buffers.step();
        buffers.step();
        BufferSnapshot.Totals start = buffers.totals();
        Rig.Running typing = rig.start("TYPE B:LONG.TXT");
        held();
        assertThat(buffers.totals()).isEqualTo(start);
        while (buffers.snapshot().inUse().stream()
                .noneMatch(buffer -> buffer.owner().equals("0:LONG.TXT"))) {
            step(buffers::step);
        }
        BufferSnapshot.Totals before = buffers.totals();
        step(buffers::step);
        assertThat(buffers.totals().hits()).isEqualTo(before.hits() + 1);
        step(buffers::stepPastHits);
        assertThat(buffers.totals().hits()).isEqualTo(before.hits() + 7);
        assertThat(buffers.totals().misses()).isEqualTo(before.misses() + 1);
        buffers.pause(false);
        assertThat(typing.end().ok()).isTrue();
    }

    @Test
    void aHeldProgramCanBeAborted() {
        buffers.pause(true);
        Rig.Running typing = rig.start("TYPE B:LONG.TXT");
        held();
        typing.slave().abort();
        assertThat(typing.end().ok()).isFalse();
        assertThat(buffers.holding()).isFalse();
    }

    @Test
    void snapshotsAreEqualUntilSomethingHappens() {
        rig.run("TYPE B:LONG.TXT");
        BufferSnapshot before = buffers.snapshot();
        assertThat(before.inUse()).hasSize(2);
        assertThat(buffers.snapshot()).isEqualTo(before);
        rig.run("TYPE B:LONG.TXT");
        assertThat(buffers.snapshot()).isNotEqualTo(before);
    }

    @Test
    void resizingMovesTheTopOfTheTpaAndARefusalSaysWhy() throws IOException {
        int top = buffers.topOfTpa();
        buffers.resize(10, 1024);
        assertThat(buffers.topOfTpa()).isEqualTo(top - 8 * 1032);
        assertThatThrownBy(() -> buffers.resize(200, 1024)).hasMessageContaining("room for 52");
    }

    @Test
    void aBufferGoesByItsFilesPresentName() {
        rig.run("BUFFERS N32\\COPY B:LONG.TXT B:NEW.TXT");
        assertThat(buffers.snapshot().inUse())
                .map(BufferSnapshot.Held::owner)
                .containsOnly("directory", "0:LONG.TXT", "0:NEW.TXT");
    }

    private void step(Runnable how) {
        BufferSnapshot.Totals before = buffers.totals();
        how.run();
        Rig.await(() -> !buffers.totals().equals(before), () -> "a step");
        held();
    }

    private void held() {
        Rig.await(buffers::holding, () -> "a program at the gate");
    }
}
