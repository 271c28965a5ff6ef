package turbodos.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrintingProgramsTest extends ProgramsBench {
    @Test
    void mandelAgreesWithFloatingPoint() {
        List<String> plot = lines("C:MANDEL");
        int wrong = 0;
        for (int row = 0; row < 21; row++) {
            for (int column = 0; column < 79; column++) {
                boolean inside = inside((-2700 + (column - 39) * 160) / 4096.0, (10 - row) * 480 / 4096.0);
                wrong += inside == (plot.get(row).charAt(column) == '@') ? 0 : 1;
            }
        }
        assertThat(wrong).isLessThan(5);
        ok("C:MANDEL 4 ;L");
        assertThat(rig.printed('A').lines()).hasSize(21).contains("@".repeat(79));
        assertThat(fails("C:MANDEL 5")).contains("1 to 4");
    }

    @ParameterizedTest
    @ValueSource(ints = {1583, 1900, 2000, 2024, 2026, 9999})
    void calendarAgreesWithJava(int year) {
        ok("C:CALENDAR " + year);
        List<String> page = rig.printed('A').lines().toList();
        assertThat(page.get(0)).endsWith(" " + year);
        assertThat(page.get(page.size() - 1)).isEqualTo("\f");
        for (int month = 0; month < 12; month++) {
            LocalDate first = LocalDate.of(year, month + 1, 1);
            int top = 2 + month / 3 * 9;
            int left = 3 + month % 3 * 24;
            assertThat(page.get(top).substring(left, left + 21).strip())
                    .isEqualTo(first.getMonth().name());
            String weeks = page.subList(top + 2, top + 8).stream()
                    .map(line -> line.substring(left, left + 21))
                    .collect(Collectors.joining());
            assertThat(weeks.stripTrailing())
                    .isEqualTo("   ".repeat(first.getDayOfWeek().getValue() % 7)
                            + IntStream.rangeClosed(1, first.lengthOfMonth())
                                    .mapToObj("%3d"::formatted)
                                    .collect(Collectors.joining()));
        }
    }

    @Test
    void calendarKnowsThisYear() {
        assertThat(lines("C:CALENDAR ;C").get(0)).endsWith(" 1981");
        assertThat(rig.printed('A')).isEmpty();
        assertThat(fails("C:CALENDAR 81")).contains("from 1583");
    }

    @Test
    void bannerRunsAlongThePaper() {
        ok("C:BANNER LT");
        List<String> page = rig.printed('A').lines().map(String::stripTrailing).toList();
        assertThat(page).hasSize(49);
        assertThat(page.get(0)).isEqualTo(" ".repeat(8) + "L".repeat(63));
        assertThat(page.get(4)).isEqualTo(" ".repeat(8) + "L".repeat(9));
        assertThat(page.get(24)).isEqualTo(" ".repeat(62) + "T".repeat(9));
    }

    @Test
    void bannerWrapsOnTheConsole() {
        assertThat(ok("C:BANNER HI THERE, YOU ALL ;C")).contains("\nHHHHH   I   ", "\n      A   A LLLLL LLLLL \n");
        assertThat(fails("C:BANNER ;C")).contains("Give the words");
    }

    private static boolean inside(double cx, double cy) {
        double x = cx;
        double y = cy;
        for (int step = 0; step < 25; step++) {
            if (x * x + y * y >= 4) {
                return false;
            }
            double next = x * x - y * y + cx;
            y = 2 * x * y + cy;
            x = next;
        }
        return true;
    }
}
