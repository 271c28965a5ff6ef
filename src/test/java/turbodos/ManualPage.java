package turbodos;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import turbodos.machine.Rig;

/** A page of the manual, for tests that try its examples. */
public final class ManualPage {
    private final String text;

    public ManualPage(Path file) {
        text = Rig.unchecked(() -> Files.readString(file)).replace("\r\n", "\n");
    }

    public ManualPage(String name) {
        this(Path.of("docs", name));
    }

    /** The first group of each match. */
    public List<String> matches(String regex) {
        return groups(regex, text);
    }

    public List<String> fenced(String language) {
        return matches("(?s)```" + language + "\n(.*?)```");
    }

    /** The indented blocks between a heading and the next, without their indent. */
    public List<String> indented(String heading) {
        String section = matches("(?s)\n#+ " + heading + "\n(.*?)(?:\n#|\\z)").get(0);
        return groups("\n((?:    .*\n)+)", section).stream()
                .map(block -> block.replaceAll("(?m)^    ", ""))
                .toList();
    }

    private static List<String> groups(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
