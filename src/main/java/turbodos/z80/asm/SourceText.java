package turbodos.z80.asm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The lexical rules: names, quotes, comments and operand lists. */
final class SourceText {
    private SourceText() {}

    static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    static boolean isNamePart(char ch) {
        return ch < 128 && (Character.isLetterOrDigit(ch) || "_.?@$".indexOf(ch) >= 0);
    }

    static boolean isName(String text) {
        return !text.isEmpty()
                && nameEnd(text, 0) == text.length()
                && !Character.isDigit(text.charAt(0))
                && text.charAt(0) != '$';
    }

    /** The end of the name or number that starts here. */
    static int nameEnd(String text, int start) {
        int end = start;
        while (end < text.length() && isNamePart(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Whether a string starts here. The quote of AF' starts none. */
    static boolean opensString(String text, int at) {
        char ch = text.charAt(at);
        return ch == '"' || (ch == '\'' && !text.regionMatches(true, at - 2, "AF", 0, 2));
    }

    /** The position after the string that starts here, or -1 if it is not closed. */
    static int stringEnd(String text, int start) {
        char quote = text.charAt(start);
        for (int at = start + 1; at < text.length(); at++) {
            char ch = text.charAt(at);
            boolean doubled = ch == quote && at + 1 < text.length() && text.charAt(at + 1) == quote;
            if (doubled || (ch == '\\' && quote == '"')) {
                at++;
            } else if (ch == quote) {
                return at + 1;
            }
        }
        return -1;
    }

    /** The position after this character, or after the whole string that it starts. */
    static int skip(String text, int at) {
        if (!opensString(text, at)) {
            return at + 1;
        }
        int end = stringEnd(text, at);
        return end < 0 ? text.length() : end;
    }

    static boolean isString(String text) {
        return !text.isEmpty() && opensString(text, 0) && stringEnd(text, 0) == text.length();
    }

    /** The characters of a whole quoted string, each of which fits in a byte. */
    static String unquote(String string) {
        StringBuilder text = new StringBuilder();
        char quote = string.charAt(0);
        for (int at = 1; at < string.length() - 1; at++) {
            char ch = string.charAt(at);
            if (ch == quote) {
                at++;
            } else if (ch == '\\' && quote == '"') {
                int known = "nrtae0\\\"'".indexOf(string.charAt(++at));
                if (known >= 0) {
                    ch = "\n\r\t\007\033\0\\\"'".charAt(known);
                } else if (string.substring(at).matches("x\\p{XDigit}{2}.*")) {
                    ch = (char) Integer.parseInt(string, at + 1, at + 3, 16);
                    at += 2;
                } else {
                    throw new SourceFault("\\" + string.charAt(at) + " is no escape; write \\\\ or use single quotes");
                }
            }
            if (ch > 0xFF) {
                throw new SourceFault("The character U+%04X does not fit in a byte".formatted((int) ch));
            }
            text.append(ch);
        }
        return text.toString();
    }

    static String withoutComment(String line) {
        int at = 0;
        while (at < line.length() && line.charAt(at) != ';') {
            at = skip(line, at);
        }
        return line.substring(0, at);
    }

    /** Splits at the commas outside strings. For a macro, an argument in angle brackets may hold commas too. */
    static List<String> split(String text, boolean arguments) {
        List<String> parts = new ArrayList<>();
        for (String rest = text.strip(); !text.isBlank(); ) {
            int close = arguments && rest.startsWith("<") ? closing(rest, '<', '>') : -1;
            int at = close + 1;
            while (at < rest.length() && rest.charAt(at) != ',') {
                at = skip(rest, at);
            }
            String part = rest.substring(0, at).strip();
            parts.add(close > 0 && close == part.length() - 1 ? part.substring(1, close) : part);
            if (at == rest.length()) {
                break;
            }
            rest = rest.substring(at + 1).strip();
        }
        return parts;
    }

    /** The position of the bracket that closes the first one, or -1. */
    static int closing(String text, char open, char close) {
        int depth = 0;
        for (int at = 0; at < text.length(); at = skip(text, at)) {
            if (text.charAt(at) == open) {
                depth++;
            } else if (text.charAt(at) == close && --depth == 0) {
                return at;
            }
        }
        return -1;
    }
}
