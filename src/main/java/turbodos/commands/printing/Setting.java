package turbodos.commands.printing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import turbodos.commands.support.CommandTail;

/** A word of PRINT or PRINTER: {@code KEY} or {@code KEY=value}. A key may be cut short. */
record Setting(String key, @Nullable String value) {
    /** The words from one on, with any spaces around an equals sign removed. */
    static List<Setting> all(CommandTail tail, int from) {
        tail.expect(0, Integer.MAX_VALUE, "");
        List<Setting> settings = new ArrayList<>();
        StringTokenizer words = new StringTokenizer(tail.words().stream()
                .skip(from)
                .collect(Collectors.joining(" "))
                .replaceAll(" ?= ?", "="));
        while (words.hasMoreTokens()) {
            String[] parts = words.nextToken().split("=", 2);
            settings.add(new Setting(parts[0], parts.length > 1 ? parts[1] : null));
        }
        return settings;
    }

    boolean is(String word) {
        return value == null && word.startsWith(key);
    }

    boolean assigns(String word) {
        return value != null && !key.isEmpty() && word.startsWith(key);
    }

    int letter(String kind) {
        return CommandTail.letter(requireNonNull(value), kind);
    }

    @Override
    public String toString() {
        return value == null ? key : key + "=" + value;
    }
}
