package turbodos.kernel.calls;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import turbodos.commands.CommandBench;
import turbodos.machine.Rig;

/** On the manual clock only sleeping takes time, so what a program is slowed by can be read off exactly. */
class PacingTest extends CommandBench {
    private static final String LOOP = """
              ld c,1
              call 5
              ld hl,50000
        next: push hl
              %s
              pop hl
              dec hl
              ld a,h
              or l
              jp nz,next
              ret
        """;
    private static final int LOOP_STATES = 45;
    private static final String POLL = "ld c,11\n call 5\n";
    private static final int POLL_STATES = 58;
    /** 52 times PUSH and POP. */
    private static final String WORK = " rept 52\n push bc\n pop bc\n endm\n";

    private static final int WORK_STATES = 52 * 21;

    @Test
    void theThrottleHoldsComputing() {
        assertThat(seconds(WORK, 4))
                .isCloseTo(atFourMegahertz(WORK_STATES), org.assertj.core.data.Percentage.withPercentage(1));
    }

    @Test
    void theThrottleHoldsADelayLoopThatPolls() {
        assertThat(seconds(POLL, 4))
                .isCloseTo(atFourMegahertz(POLL_STATES), org.assertj.core.data.Percentage.withPercentage(1));
    }

    @Test
    void atFullSpeedADelayLoopThatPollsKeepsMostOfItsLength() {
        assertThat(seconds(POLL, 0)).isBetween(0.7 * atFourMegahertz(POLL_STATES), atFourMegahertz(POLL_STATES));
    }

    @Test
    void pollingAmidWorkIsNotSlowed() {
        assertThat(seconds(POLL + WORK, 0)).isZero();
    }

    private static double atFourMegahertz(int bodyStates) {
        return 50_000.0 * (LOOP_STATES + bodyStates) / 4e6;
    }

    private double seconds(String body, double megahertz) {
        rig.assemble("B:LOOP.COM", LOOP.formatted(body));
        Rig.Running running = rig.start(null).idle();
        running.slave().pace().megahertz(megahertz);
        running.enter("B:LOOP");
        long before = rig.time.nanos();
        running.type(" ").idle();
        return (rig.time.nanos() - before) / 1e9;
    }
}
