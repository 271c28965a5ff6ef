package turbodos.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SnakeTest extends ProgramsBench {
    private static final int KEYS_A_STEP = 4;
    private static final String STEP = ".".repeat(KEYS_A_STEP);

    private record Spot(int row, int column) {
        Spot toward(char key) {
            return new Spot(
                    row + (key == 's' ? 1 : key == 'w' ? -1 : 0), column + (key == 'd' ? 2 : key == 'a' ? -2 : 0));
        }

        int distance(Spot other) {
            return Math.abs(row - other.row) * 2 + Math.abs(column - other.column);
        }
    }

    private GamePlayer player;

    @BeforeEach
    void start() {
        player = new GamePlayer(rig, "C:SNAKE 5");
    }

    @Test
    void movesByTheClockAndObeysEachKindOfCursorKey() {
        Spot start = find("oo");
        long before = rig.time.nanos();
        player.play(STEP.repeat(3));
        assertThat(find("oo")).isEqualTo(new Spot(start.row(), start.column() + 6));
        assertThat(rig.time.nanos() - before)
                .isGreaterThanOrEqualTo(Duration.ofMillis(400).toNanos());
        for (String up : List.of("w", "\033[A", "\033OA", "\013", "\005")) {
            int row = find("oo").row();
            player.play(up + STEP + "d" + STEP);
            assertThat(find("oo").row()).as(up).isLessThan(row);
        }
    }

    @Test
    void eatingGrowsAndScoresAndEightMealsClearTheLevel() {
        // The pause is a key of its own, so each round is one step. This puts the step just before it.
        player.play("");
        while (player.figure("To eat") > 1) {
            stepToFood();
        }
        assertThat(player.figure("Score")).isGreaterThanOrEqualTo(70);
        assertThat(player.screen().split("::", -1)).hasSizeGreaterThan(20);
        while (player.figure("Level") == 1) {
            stepToFood();
        }
        assertThat(player.figure("Score")).isGreaterThanOrEqualTo(180);
        assertThat(player.screen().lines().toList().get(8)).contains(" " + "▒".repeat(42) + " ");
    }

    @Test
    void threeCrashesEndTheGameAndReturnStartsAnother() {
        for (int lives = 2; lives >= 0; lives--) {
            assertThat(player.press("s").figure("Lives")).isEqualTo(lives);
        }
        assertThat(player.screen()).contains("GAME OVER", "XX");
        assertThat(player.press("\r").figure("Lives")).isEqualTo(3);
        assertThat(player.quit().console()).contains("\033[?25h", "Best score: 0");
    }

    private void stepToFood() {
        assertThat(player.figure("Lives")).as(player.screen()).isEqualTo(3);
        Spot head = find("oo");
        Spot food = find("()");
        List<String> lines = player.screen().lines().toList();
        char best = Stream.of('w', 'a', 's', 'd')
                .filter(key -> List.of("  ", "()", "$$")
                        .contains(player.cell(
                                lines, head.toward(key).row(), head.toward(key).column())))
                .min(Comparator.comparingInt(key -> head.toward(key).distance(food)))
                .orElseThrow();
        player.play(best + ".".repeat(KEYS_A_STEP - 2));
    }

    private Spot find(String look) {
        List<String> lines = player.screen().lines().toList();
        int row = IntStream.range(1, 23)
                .filter(n -> lines.get(n).contains(look))
                .findFirst()
                .orElseThrow();
        return new Spot(row, lines.get(row).indexOf(look));
    }
}
