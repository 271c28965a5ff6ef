package turbodos.commands.support;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Small pieces of text. They avoid {@code String.format}, whose loading would slow the first command. */
public final class Wording {
    /** The longest line that never wraps on the screen. */
    public static final int WIDTH = 79;

    private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

    private Wording() {}

    public static String letter(int number) {
        return String.valueOf((char) ('A' + number));
    }

    public static String drive(int drive) {
        return letter(drive) + ":";
    }

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    public static String kilobytes(long bytes) {
        return (bytes + 1023) / 1024 + "K";
    }

    public static String left(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    public static String right(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }

    public static String hex(int value, int digits) {
        return right(Integer.toHexString(value).toUpperCase(Locale.ROOT), digits)
                .replace(' ', '0');
    }

    /** As {@code 05-Sep-1981}. */
    public static String date(LocalDateTime time) {
        int month = 3 * (time.getMonthValue() - 1);
        return two(time.getDayOfMonth()) + "-" + MONTHS.substring(month, month + 3) + "-" + time.getYear();
    }

    public static String time(LocalDateTime time) {
        return two(time.getHour()) + ":" + two(time.getMinute()) + ":" + two(time.getSecond());
    }

    /** Text from a disk, with a question mark for each character that would act on the terminal. */
    public static String visible(String text) {
        char[] shown = text.toCharArray();
        for (int i = 0; i < shown.length; i++) {
            if (shown[i] < ' ' || shown[i] > '~') {
                shown[i] = '?';
            }
        }
        return new String(shown);
    }

    /** Breaks text into lines at spaces, and where it has a newline. */
    public static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\n", -1)) {
            String rest = paragraph;
            while (rest.length() > width) {
                int space = rest.lastIndexOf(' ', width);
                int end = space > 0 ? space : width;
                lines.add(rest.substring(0, end));
                rest = rest.substring(end).stripLeading();
            }
            lines.add(rest);
        }
        return lines;
    }

    private static String two(int value) {
        return value < 10 ? "0" + value : String.valueOf(value);
    }
}
