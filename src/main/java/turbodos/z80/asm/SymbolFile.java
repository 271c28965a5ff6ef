package turbodos.z80.asm;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a .SYM file, in the form that Digital Research's debuggers read: an address in hex, then a name. */
public final class SymbolFile {
    private static final Pattern ENTRY = Pattern.compile("(?<!\\S)(\\p{XDigit}{4})[ \\t]+(\\S+)");

    private SymbolFile() {}

    /** A symbol a line, in alphabetical order, with LF line ends. The names that LOCAL made are left out. */
    public static String format(Map<String, Integer> symbols) {
        StringBuilder text = new StringBuilder();
        new TreeMap<>(symbols).forEach((name, value) -> {
            if (!name.startsWith(Macro.LOCAL_PREFIX)) {
                text.append("%04X %s".formatted(value, name)).append('\n');
            }
        });
        return text.toString();
    }

    /** Reads any number of entries a line, and passes over whatever is not one. */
    public static Map<String, Integer> parse(String text) {
        Map<String, Integer> symbols = new TreeMap<>();
        for (Matcher entry = ENTRY.matcher(text); entry.find(); ) {
            symbols.put(entry.group(2), Integer.parseInt(entry.group(1), 16));
        }
        return symbols;
    }
}
