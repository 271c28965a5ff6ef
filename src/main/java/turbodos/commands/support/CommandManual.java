package turbodos.commands.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The manual's page of commands, which HELP and the usage lines are read from.
 *
 * <p>A topic is a {@code ###} heading and what follows it. A command's first indented lines are its forms. Table rows
 * that begin with a link are the index.
 */
public final class CommandManual {
    private static final String PAGE = "/turbodos/docs/commands.md";
    private static final String CODE = "    ";

    private final Map<String, List<String>> topics = new LinkedHashMap<>();
    private final Map<String, String> index = new LinkedHashMap<>();

    private CommandManual(List<String> page) {
        List<String> topic = new ArrayList<>();
        for (String line : page) {
            if (line.startsWith("#")) {
                topic = new ArrayList<>();
                if (line.startsWith("### ")) {
                    topics.put(line.substring(4).toUpperCase(Locale.ROOT), topic);
                }
            } else if (line.startsWith("| [")) {
                List<String> cells = cells(line);
                index.put(cells.get(0), cells.get(1));
            } else {
                topic.add(line);
            }
        }
    }

    public static CommandManual load() {
        try (InputStream page = requireNonNull(CommandManual.class.getResourceAsStream(PAGE), PAGE)) {
            return new CommandManual(
                    new String(page.readAllBytes(), UTF_8).lines().toList());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Each command with its purpose in a few words. */
    public Map<String, String> index() {
        return Collections.unmodifiableMap(index);
    }

    /** The commands and the other topics. */
    public Set<String> topics() {
        return Collections.unmodifiableSet(topics.keySet());
    }

    public List<String> forms(String command) {
        return topics.getOrDefault(command, List.of()).stream()
                .dropWhile(String::isBlank)
                .takeWhile(line -> line.startsWith(CODE))
                .map(String::strip)
                .toList();
    }

    /** A topic as plain lines that fit the screen. */
    public List<String> text(String topic) {
        List<String> text = new ArrayList<>();
        for (String block :
                String.join("\n", topics.getOrDefault(topic, List.of())).split("\n\n", -1)) {
            List<String> lines = block.lines().filter(line -> !line.isBlank()).toList();
            if (lines.isEmpty()) {
                continue;
            }
            if (!text.isEmpty()) {
                text.add("");
            }
            if (lines.get(0).startsWith(CODE)) {
                lines.forEach(line -> text.add(line.substring(2)));
            } else if (lines.get(0).startsWith("|")) {
                text.addAll(table(lines));
            } else {
                text.addAll(Wording.wrap(plain(String.join(" ", lines)), Wording.WIDTH));
            }
        }
        return text;
    }

    /** A table of two columns, without its heading. */
    private static List<String> table(List<String> lines) {
        List<List<String>> rows =
                lines.stream().skip(2).map(CommandManual::cells).toList();
        int indent =
                4 + rows.stream().mapToInt(row -> row.get(0).length()).max().orElse(0);
        List<String> text = new ArrayList<>();
        for (List<String> row : rows) {
            String lead = "  " + row.get(0);
            for (String line : Wording.wrap(row.get(1), Wording.WIDTH - indent)) {
                text.add(Wording.left(lead, indent) + line);
                lead = "";
            }
        }
        return text;
    }

    private static List<String> cells(String row) {
        return Arrays.stream(row.substring(1).split("\\|", -1))
                .map(cell -> plain(cell.strip()))
                .toList();
    }

    private static String plain(String markdown) {
        return markdown.replaceAll("\\[([^\\]]+)]\\([^)]+\\)", "$1").replace("`", "");
    }
}
