package turbodos.ui.console.tube;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TubeTest {
    private static final Look FULL = new Look(Phosphor.GREEN, 1, 1, 1, 0);

    private static int[] screen(String text) {
        int[] cells = new int[24 * 80];
        Arrays.setAll(cells, i -> i < text.length() ? text.charAt(i) : ' ');
        return cells;
    }

    private static int[] picture(Look look, int[] cells) {
        Tube tube = new Tube(890, 490, look);
        tube.show(cells, 16);
        return tube.pixels();
    }

    @Test
    void drawingOnlyWhatChangedGivesTheSamePictureAsDrawingAll() {
        Random random = new Random(1981);
        Tube tube = new Tube(890, 490, FULL);
        int[] cells = screen("");
        tube.show(cells, 16);
        for (int i = 0; i < 100; i++) {
            int[] before = tube.pixels().clone();
            cells[random.nextInt(cells.length)] = '!' + random.nextInt(90) | random.nextInt(8) << 16;
            Tube.Band band = tube.show(cells, 16);
            assertThat(band.to() - band.from()).isLessThan(490 / 4);
            assertThat(Arrays.mismatch(before, tube.pixels())).isGreaterThanOrEqualTo(band.from() * 890);
        }
        assertThat(Arrays.mismatch(tube.pixels(), picture(FULL, cells))).isEqualTo(-1);
        assertThat(tube.show(cells, 16).isEmpty()).isTrue();
    }

    @Test
    void oldLightFadesToNothingAndThenDrawingStops() {
        Look lingering = new Look(Phosphor.AMBER, 0.5, 0.5, 0.5, 1);
        Tube tube = new Tube(890, 490, lingering);
        tube.show(screen("GHOST"), 16);
        int frames = 0;
        while (frames < 200 && !tube.show(screen(""), 16).isEmpty()) {
            frames++;
        }
        assertThat(frames).isBetween(5, 60);
        assertThat(Arrays.mismatch(tube.pixels(), picture(lingering, screen(""))))
                .isEqualTo(-1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.25, 1.5, 2})
    void everyUprightStrokeHasAFullyLitColumnAtEachScale(double scale) {
        Glass glass = new Glass((int) (890 * scale), (int) (490 * scale), 0);
        Glyphs glyphs = new Glyphs(glass.cellWidth, glass.cellHeight);
        for (char c : "HIlTdb│".toCharArray()) {
            short[] light = glyphs.of(c).light;
            int row = glass.cellHeight * 5 / 8 * glass.cellWidth;
            assertThat(IntStream.range(0, glass.cellWidth)
                            .map(x -> light[row + x])
                            .max()
                            .orElseThrow())
                    .as("%c", c)
                    .isGreaterThan(Phosphor.NORMAL - 5);
        }
    }

    @Test
    void everyCharacterThatATerminalCanShowHasItsOwnShape() {
        for (char c : "█¹³⁵⁷°±→…÷↓⎺⎻─⎼⎽₀₉¶•◥│┼┐┘└┌▒▗▖▘▝▀▐◤┬┤┴├╳╱╲▏▕◆␉␌␍␊␤␋≤≥π≠£·⠉".toCharArray()) {
            assertThat(CharacterRom.shape(c))
                    .as("%c", c)
                    .isNotEqualTo(CharacterRom.shape('?'))
                    .isNotEqualTo(CharacterRom.shape(' '));
        }
    }

    @Test
    void anySizeCanBeDrawnAndPointedAt() {
        for (int[] size : new int[][] {{Tube.LEAST_WIDTH, Tube.LEAST_HEIGHT}, {2000, 100}, {200, 1200}, {333, 217}}) {
            Tube tube = new Tube(size[0], size[1], FULL);
            assertThat(tube.show(screen("W".repeat(1920)), 16).isEmpty()).isFalse();
            assertThat(tube.cellAt(0, 0)).isZero();
            assertThat(tube.cellAt(size[0], size[1])).isEqualTo(1919);
        }
    }
}
