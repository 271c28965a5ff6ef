package turbodos.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The scrollback followed by the screen. Lines are numbered from the first that the terminal ever showed, so a
 * position stays valid while the screen scrolls.
 */
public record Transcript(long first, List<ScreenLine> lines) {
    /** A cell's place as one number, which grows in reading order. */
    public static long position(long line, int column) {
        return line * ScreenSnapshot.COLUMNS + column;
    }

    /** The line of that number, or an empty one where it is no longer kept. */
    public ScreenLine line(long number) {
        return number < first || number - first >= lines.size() ? ScreenLine.EMPTY : lines.get((int) (number - first));
    }

    /** The text from one position up to another, with a newline between lines. */
    public String text(long from, long to) {
        List<String> parts = new ArrayList<>();
        for (long n = from / ScreenSnapshot.COLUMNS; position(n, 0) < to; n++) {
            String text = line(n).text();
            int end = (int) Math.min(text.length(), to - position(n, 0));
            parts.add(text.substring((int) Math.min(end, Math.max(0, from - position(n, 0))), end));
        }
        return String.join("\n", parts);
    }

    /** The positions at which some text occurs, in either case, oldest first. */
    public List<Long> find(String wanted) {
        List<Long> found = new ArrayList<>();
        String needle = wanted.toLowerCase(Locale.ROOT);
        for (int i = 0; i < lines.size() && !needle.isEmpty(); i++) {
            String text = lines.get(i).text().toLowerCase(Locale.ROOT);
            for (int at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + needle.length())) {
                found.add(position(first + i, at));
            }
        }
        return found;
    }
}
