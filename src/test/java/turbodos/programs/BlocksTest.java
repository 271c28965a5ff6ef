package turbodos.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BlocksTest extends ProgramsBench {
    private static final int WIDTH = 10;
    private static final int DEPTH = 20;
    /** The rows in which a new piece is shown and turned. */
    private static final int TOP = 4;

    private static final int FULL = (1 << WIDTH) - 1;

    private GamePlayer player;

    @BeforeEach
    void start() {
        player = new GamePlayer(rig, "C:BLOCKS 5").play("");
    }

    @Test
    void aPieceFallsByTheClockTurnsAndStopsAtTheWall() {
        player.play(" "); // This game begins with the square, which shows no turn.
        int[] first = rows(0, TOP);
        player.play("w");
        assertThat(rows(0, TOP)).isNotEqualTo(first);
        player.play("www");
        assertThat(rows(0, TOP)).isEqualTo(first);
        player.play(".".repeat(20));
        assertThat(rows(1, TOP + 1)).isEqualTo(first);
        player.play("a".repeat(9));
        assertThat(Arrays.stream(rows(0, TOP)).anyMatch(row -> (row & 1) != 0)).isTrue();
    }

    @Test
    void fullRowsVanishAndTenRaiseTheLevel() {
        int pieces = 0;
        for (; player.figure("Rows") < 10 && pieces < 60; pieces++) {
            placeWell();
        }
        assertThat(player.figure("Level")).isEqualTo(2);
        assertThat(player.figure("Score")).isGreaterThanOrEqualTo(100 + pieces);
        // What is left is the pile, and the new piece's shadow.
        assertThat(Arrays.stream(rows(TOP, DEPTH)).map(Integer::bitCount).sum())
                .isEqualTo(4 * pieces - WIDTH * player.figure("Rows") + 4);
    }

    @Test
    void aFullWellEndsTheGameAndTheBestScoreStays() {
        assertThat(player.press(" ".repeat(30)).screen()).contains("GAME OVER");
        int score = player.figure("Score");
        assertThat(player.press("\r").figure("Score")).isZero();
        assertThat(player.quit().console()).contains("Best score: " + score);
    }

    private final List<Integer> pile = new ArrayList<>(Collections.nCopies(DEPTH, 0));

    /** Tries each turn and column on a model of the pile, and plays the lowest with the fewest gaps beneath. */
    private void placeWell() {
        int bestCost = Integer.MAX_VALUE;
        String bestKeys = "";
        List<Integer> bestPile = pile;
        for (int turns = 0; turns < 4; turns++) {
            int[] shape = Arrays.stream(rows(0, TOP)).filter(row -> row != 0).toArray();
            int columns = Arrays.stream(shape).reduce(0, (a, b) -> a | b);
            int left = Integer.numberOfTrailingZeros(columns);
            for (int column = 0; column + Integer.bitCount(columns) <= WIDTH; column++) {
                int to = column;
                List<Integer> after = dropped(
                        Arrays.stream(shape).map(row -> row >> left << to).toArray());
                if (cost(after) < bestCost) {
                    bestCost = cost(after);
                    bestPile = after;
                    bestKeys = "w".repeat(turns) + (to < left ? "a" : "d").repeat(Math.abs(to - left));
                }
            }
            player.play("w");
        }
        player.play(bestKeys + " ");
        Collections.copy(pile, bestPile);
    }

    private List<Integer> dropped(int[] shape) {
        int top = IntStream.range(0, DEPTH)
                .filter(at -> at + shape.length == DEPTH
                        || IntStream.range(0, shape.length).anyMatch(n -> (pile.get(at + 1 + n) & shape[n]) != 0))
                .findFirst()
                .orElseThrow();
        List<Integer> after = new ArrayList<>(pile);
        for (int n = 0; n < shape.length; n++) {
            after.set(top + n, after.get(top + n) | shape[n]);
        }
        after.removeIf(row -> row == FULL);
        after.addAll(0, Collections.nCopies(DEPTH - after.size(), 0));
        return after;
    }

    private static int cost(List<Integer> rows) {
        int cost = 0;
        int covered = 0;
        for (int n = 0; n < DEPTH; n++) {
            cost += 12 * Integer.bitCount(covered & ~rows.get(n)) + (DEPTH - n) * Integer.bitCount(rows.get(n));
            covered |= rows.get(n);
        }
        return cost;
    }

    /** Rows of the well, with a bit for each filled column. */
    private int[] rows(int from, int to) {
        List<String> lines = player.screen().lines().toList();
        return IntStream.range(from, to)
                .map(row -> IntStream.range(0, WIDTH)
                        .filter(column ->
                                player.cell(lines, row + 2, 30 + 2 * column).equals("[]"))
                        .map(column -> 1 << column)
                        .sum())
                .toArray();
    }
}
