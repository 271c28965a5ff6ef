package turbodos.kernel.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MemoryManagerTest {
    private final MemoryManager memory = new MemoryManager(0xF000);

    @Test
    void takesTheHoleThatFitsBest() {
        int large = memory.allocate(300, "a");
        memory.allocate(10, "b");
        int small = memory.allocate(100, "c");
        memory.allocate(10, "d");
        memory.free(large);
        memory.free(small);
        assertThat(memory.allocate(90, "e")).isBetween(small, small + 10);
        assertThat(memory.allocate(200, "f")).isBetween(large, large + 100);
        assertThat(memory.floor()).isEqualTo(0xF000 - 420);
        assertThat(memory.allocate(0xE000, "too much")).isNegative();
    }

    @Test
    void theMapStaysWholeAndFreedNeighboursMerge() {
        Random random = new Random(1981);
        List<Integer> held = new ArrayList<>();
        for (int step = 0; step < 2000; step++) {
            if (held.isEmpty() || (held.size() < 40 && random.nextBoolean())) {
                held.add(memory.allocate(1 + random.nextInt(500), "x"));
            } else {
                assertThat(memory.free(held.remove(random.nextInt(held.size()))))
                        .isTrue();
            }
            int at = memory.floor();
            boolean afterHole = true;
            for (MemoryManager.Segment segment : memory.map()) {
                assertThat(segment.address()).isEqualTo(at);
                assertThat(afterHole && segment.free()).isFalse();
                afterHole = segment.free();
                at += segment.length();
            }
            assertThat(at).isEqualTo(0xF000);
        }
    }
}
