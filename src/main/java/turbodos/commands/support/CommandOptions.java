package turbodos.commands.support;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The options after a semicolon. They run together: {@code ;NE}, {@code ;S3D5}, {@code ;Q=BD}. */
public final class CommandOptions {
    private final StringBuilder flags = new StringBuilder();
    private final Map<Character, String> values = new HashMap<>();

    CommandOptions(String text, String letters, String valued) {
        String packed = text.replace(" ", "").replace("\t", "").replace(";", "").replace(",", "");
        int at = 0;
        while (at < packed.length()) {
            char letter = packed.charAt(at++);
            if (valued.indexOf(letter) >= 0) {
                boolean equals = packed.startsWith("=", at);
                int start = equals ? at + 1 : at;
                at = start;
                while (at < packed.length() && Character.isDigit(packed.charAt(at))) {
                    at++;
                }
                if (equals && at == start && at < packed.length()) {
                    at++;
                }
                values.put(letter, packed.substring(start, at));
            } else if (letters.indexOf(letter) >= 0) {
                flags.append(letter);
            } else {
                throw new WrongForm("There is no option " + letter + ".");
            }
        }
    }

    public boolean has(char letter) {
        return flags.indexOf(String.valueOf(letter)) >= 0;
    }

    /** The options without a value, in the order typed. */
    public String flags() {
        return flags.toString();
    }

    public Optional<String> value(char letter) {
        return Optional.ofNullable(values.get(letter));
    }

    /** Which of two options that exclude each other was given; 0 for neither. */
    public char either(char one, char other) {
        if (has(one) && has(other)) {
            throw new WrongForm("Options " + one + " and " + other + " exclude each other.");
        }
        return has(one) ? one : has(other) ? other : '\0';
    }
}
