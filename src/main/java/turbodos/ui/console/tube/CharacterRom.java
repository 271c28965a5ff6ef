package turbodos.ui.console.tube;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.zip.GZIPInputStream;
import turbodos.terminal.Cell;

/** The shapes of the characters at 32x64: the Spleen font, and the blocks and lines that it lacks. */
final class CharacterRom {
    static final int WIDTH = 32;
    static final int HEIGHT = 64;

    private static final Map<Character, int[]> FONT = load();
    private static final String QUADRANTS = "▘▝▖▗▀▐█";
    private static final int[] QUADRANT_BITS = {1, 2, 4, 8, 3, 10, 15};
    private static final String SMALL = "₀₁₂₃₄₅₆₇₈₉⁵⁷␉␌␍␊␤␋";
    private static final String SMALL_AS = "012345678957HFCLNV";

    private CharacterRom() {}

    /** One int a row, with the leftmost dot in the top bit. */
    static int[] shape(char c) {
        if (Cell.isPixels(c)) {
            return drawn((x, y) -> (c & Cell.pixelBit(x / 16, y / 16)) != 0);
        }
        if (QUADRANTS.indexOf(c) >= 0) {
            return drawn((x, y) -> (QUADRANT_BITS[QUADRANTS.indexOf(c)] >> (x / 16 + y / 32 * 2) & 1) != 0);
        }
        if (SMALL.indexOf(c) >= 0) {
            int[] large = shape(SMALL_AS.charAt(SMALL.indexOf(c)));
            return drawn((x, y) -> y >= 24 && y < 56 && x >= 8 && x < 24 && dot(large, (x - 8) * 2, (y - 24) * 2));
        }
        return switch (c) {
            case '⎺', '⎻', '⎼', '⎽' -> drawn((x, y) -> y / 4 == (c - '⎺') * 5);
            case '▒' -> drawn((x, y) -> (x / 8 + y / 8) % 2 == 0);
            case '▏' -> drawn((x, y) -> x < 4);
            case '▕' -> drawn((x, y) -> x >= 28);
            case '◥' -> drawn((x, y) -> 2 * x >= y);
            case '◤' -> drawn((x, y) -> 2 * x + y < HEIGHT);
            case '╱', '╲', '╳' ->
                drawn((x, y) -> (c != '╱' && Math.abs(2 * x - y) < 5) || (c != '╲' && Math.abs(2 * x + y - 62) < 5));
            case '◆' -> drawn((x, y) -> Math.abs(2 * x - 31) + Math.abs(2 * y - 63) < 28);
            case '≠' -> over('=', shape('/'));
            case '≤', '≥' -> over(c == '≤' ? '<' : '>', drawn((x, y) -> y / 4 == 13 && x >= 4 && x < 28));
            case 'π' -> drawn((x, y) -> y >= 24 && y < 52 && (y < 28 ? x >= 2 && x < 30 : x / 4 == 2 || x / 4 == 5));
            case '→' -> over('-', shape('>'));
            case '↓' -> over('v', drawn((x, y) -> x >= 14 && x < 18 && y >= 12 && y < 48));
            default -> requireNonNull(FONT.get(FONT.containsKey(c) ? c : '?'));
        };
    }

    static boolean dot(int[] shape, int x, int y) {
        return x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT && shape[y] << x < 0;
    }

    private static int[] over(char c, int[] other) {
        int[] shape = shape(c);
        return drawn((x, y) -> dot(shape, x, y) || dot(other, x, y));
    }

    private static int[] drawn(BiPredicate<Integer, Integer> lit) {
        int[] rows = new int[HEIGHT];
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                rows[y] = rows[y] << 1 | (lit.test(x, y) ? 1 : 0);
            }
        }
        return rows;
    }

    /** Reads a PSF 2 font: a header, the bitmaps, and for each bitmap its characters in UTF-8, ended by FFH. */
    private static Map<Character, int[]> load() {
        byte[] file;
        try (InputStream in = new GZIPInputStream(requireNonNull(
                CharacterRom.class.getResourceAsStream("/turbodos/assets/fonts/spleen-32x64.psfu.gz")))) {
            file = in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ByteBuffer header = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        int count = header.getInt(16);
        IntBuffer bitmaps = ByteBuffer.wrap(file).position(header.getInt(8)).asIntBuffer();
        Map<Character, int[]> font = new HashMap<>();
        int at = header.getInt(8) + count * header.getInt(20);
        for (int i = 0; i < count; i++) {
            int[] rows = new int[HEIGHT];
            bitmaps.get(rows);
            int start = at;
            while (file[at] != (byte) 0xFF) {
                at++;
            }
            new String(file, start, at++ - start, UTF_8).chars().forEach(c -> font.put((char) c, rows));
        }
        return font;
    }
}
