package turbodos.commands.gen;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import turbodos.commands.support.CommandFailure;
import turbodos.commands.support.Wording;
import turbodos.media.cpm.FileName;
import turbodos.text.TextFile;

/** A patch of a .PAR file: {@code SYMBOL[+offset] = values}. A comma at the end of a line continues it. */
record PatchLine(String place, String symbol, int offset, List<String> values) {
    private static final String NAME = "[A-Za-z0-9$?@._]+";
    private static final String PLUS = "(?:\\s*\\+\\s*(\\w+))?";
    private static final Pattern HEAD = Pattern.compile("\\s*(" + NAME + ")" + PLUS + "\\s*=");
    private static final Pattern TERM = Pattern.compile("(" + NAME + ")" + PLUS);
    /** Quoted text, a comment, a comma, or a term. Editors turn straight quotes into curly ones. */
    private static final Pattern TOKEN =
            Pattern.compile("\\s*(\"[^\"]*\"|'[^']*'|“[^”]*”|‘[^’]*’|;.*|,|" + NAME + PLUS + ")");

    private static final Pattern HEX = Pattern.compile("(?:0X)?0*([0-9A-F]{1,4})H?");

    /** What a symbol stands for as a value; it fails if there is no such symbol. */
    interface Symbols {
        boolean has(String name);

        byte[] value(String name, int offset);
    }

    static List<PatchLine> parse(FileName name, byte[] text, GenErrors errors) {
        List<PatchLine> patches = new ArrayList<>();
        ListIterator<String> lines = TextFile.lines(text).listIterator();
        while (lines.hasNext()) {
            String place = GenErrors.place(name, lines.nextIndex());
            String line = lines.next();
            if (!line.isBlank() && !line.strip().startsWith(";")) {
                errors.at(place, () -> patches.add(parse(place, line, lines)));
            }
        }
        return patches;
    }

    private static PatchLine parse(String place, String line, Iterator<String> more) {
        Matcher head = HEAD.matcher(line);
        if (!head.lookingAt()) {
            throw new CommandFailure("Write a patch as SYMBOL = values, or start a comment with a semicolon.");
        }
        List<String> tokens = tokens(line.substring(head.end()));
        while (!tokens.isEmpty() && tokens.get(tokens.size() - 1).equals(",") && more.hasNext()) {
            tokens.addAll(tokens(more.next()));
        }
        tokens.removeIf(","::equals);
        if (tokens.isEmpty()) {
            throw new CommandFailure("A value is missing after the equals sign.");
        }
        return new PatchLine(place, upper(head.group(1)), head.group(2) == null ? 0 : hex(head.group(2)), tokens);
    }

    private static List<String> tokens(String text) {
        List<String> tokens = new ArrayList<>();
        Matcher token = TOKEN.matcher(text.stripTrailing());
        while (token.regionStart() < token.regionEnd()) {
            if (!token.lookingAt()) {
                throw new CommandFailure("Cannot read "
                        + Wording.visible(text.substring(token.regionStart()).strip())
                        + " as a value. Give hex, a symbol, or text between two quotes.");
            }
            if (!token.group(1).startsWith(";")) {
                tokens.add(token.group(1));
            }
            token.region(token.end(), token.regionEnd());
        }
        return tokens;
    }

    /** The bytes that the values stand for. */
    byte[] bytes(Symbols symbols) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String value : values) {
            Matcher term = TERM.matcher(upper(value));
            bytes.writeBytes(
                    term.matches()
                            ? term(term.group(1), term.group(2), symbols)
                            : text(value.substring(1, value.length() - 1)));
        }
        return bytes.toByteArray();
    }

    static byte[] word(int value) {
        return new byte[] {(byte) value, (byte) (value >> 8)};
    }

    static int hex(String text) {
        Matcher digits = HEX.matcher(upper(text));
        if (!digits.matches()) {
            throw new CommandFailure(text + " is neither a known symbol nor a hex number from 0 to 0FFFF.");
        }
        return Integer.parseInt(digits.group(1), 16);
    }

    private static byte[] term(String name, @Nullable String plus, Symbols symbols) {
        int offset = plus == null ? 0 : hex(plus);
        if (symbols.has(name)) {
            return symbols.value(name, offset);
        }
        int value = hex(name) + offset;
        // Four digits make a word of a small number.
        return value > 0xFF || name.replaceAll("^0X|H$", "").length() >= 4 ? word(value) : new byte[] {(byte) value};
    }

    private static byte[] text(String text) {
        if (text.matches("\\^[@-_a-z]")) {
            return new byte[] {(byte) (text.charAt(1) & 0x1F)};
        }
        if (!US_ASCII.newEncoder().canEncode(text)) {
            throw new CommandFailure("Text must be ASCII, which is all that the console shows.");
        }
        return text.getBytes(US_ASCII);
    }

    private static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }
}
