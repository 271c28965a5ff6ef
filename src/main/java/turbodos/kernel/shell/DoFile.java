package turbodos.kernel.shell;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import turbodos.text.TextFile;

/** A DO file that is running: its lines, with the arguments put in. */
final class DoFile {
    private static final Pattern PARAMETER = Pattern.compile("\\{(\\d{1,3})(?:,([^}]*))?}");
    private static final Pattern ARGUMENT = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

    private final Iterator<String> lines;
    private final List<String> arguments = new ArrayList<>();

    DoFile(byte[] text, String argumentText) {
        // Some editors curl quotation marks as they are typed.
        lines = TextFile.text(text)
                .replaceAll("[\u2018\u2019]", "'")
                .replaceAll("[\u201C\u201D]", "\"")
                .lines()
                .iterator();
        Matcher argument = ARGUMENT.matcher(argumentText);
        while (argument.find()) {
            arguments.add(Stream.of(argument.group(1), argument.group(2), argument.group(3))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow());
        }
    }

    boolean hasLine() {
        return lines.hasNext();
    }

    String nextLine() {
        return PARAMETER.matcher(lines.next()).replaceAll(parameter -> {
            int index = Integer.parseInt(parameter.group(1)) - 1;
            String given = index >= 0 && index < arguments.size() ? arguments.get(index) : "";
            return Matcher.quoteReplacement(given.isEmpty() && parameter.group(2) != null ? parameter.group(2) : given);
        });
    }
}
