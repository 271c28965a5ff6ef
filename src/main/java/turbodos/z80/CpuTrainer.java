package turbodos.z80;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Shows HotSpot every instruction while it is still profiling the processor.
 *
 * <p>HotSpot compiles the main switch once, for the opcodes it has seen. If the first program spends its time in a
 * short loop, the result is a chain of comparisons that runs every later program over ten times slower. So, early in
 * the JVM's life, each T-state of real work is matched by one of random code on a scratch processor. A short run pays
 * next to nothing, and no real processor's state is touched.
 */
final class CpuTrainer {
    /** Short slices make HotSpot compile the loop as a method, not a second time in mid-run. */
    static final int SLICE = 400;
    /** Nothing is compiled before about this many T-states. */
    private static final int FREE = 10_000;

    private static volatile int remaining = 10_000_000;
    private static int owed = -FREE;
    private static @Nullable CpuTrainer trainer;

    private final SplittableRandom random = new SplittableRandom(0);
    private final Z80 scratch = new Z80(new byte[Z80.MEMORY_SIZE]);

    private CpuTrainer() {
        random.nextBytes(scratch.memory());
    }

    static boolean active() {
        return remaining > 0;
    }

    static synchronized void match(int states) {
        remaining = remaining - states;
        for (owed += states; owed > 0; ) {
            if (trainer == null) {
                trainer = new CpuTrainer();
            }
            owed -= trainer.exercise();
        }
    }

    private int exercise() {
        scratch.resume();
        scratch.setPc(random.nextInt());
        scratch.setAf(random.nextInt());
        scratch.setBc(random.nextInt() & 0x0303); // Small counts, so that loops also end.
        return scratch.runSlice(SLICE);
    }
}
