package turbodos.z80.asm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;

/** Lines with parameters: the body of a MACRO, REPT, IRP or IRPC. */
record Macro(List<String> parameters, List<SourceLine> body) {
    /** What the names that LOCAL makes begin with. */
    static final String LOCAL_PREFIX = "??";

    private static final int MAX_LINE = 4000;

    /** The body with the arguments in place. {@code serial} numbers the LOCAL names. */
    List<SourceLine> expand(List<String> arguments, IntSupplier serial) {
        if (arguments.size() > parameters.size()) {
            throw new SourceFault("Too many arguments: the macro takes " + parameters.size());
        }
        Map<String, String> values = new HashMap<>();
        for (int n = 0; n < parameters.size(); n++) {
            values.put(SourceText.upper(parameters.get(n)), n < arguments.size() ? arguments.get(n) : "");
        }
        List<SourceLine> lines = new ArrayList<>();
        boolean heading = true;
        for (SourceLine line : body) {
            SourceStatement statement = SourceStatement.parse(line.text(), "LOCAL"::equals);
            if (heading && statement.operation().equals("LOCAL")) {
                for (String name : statement.operandList()) {
                    values.put(SourceText.upper(name), LOCAL_PREFIX + serial.getAsInt());
                }
            } else {
                heading &= statement.operation().isEmpty();
                lines.add(new SourceLine(
                        line.file(),
                        line.number(),
                        substitute(SourceText.withoutComment(line.text()), values),
                        line.macro()));
            }
        }
        return lines;
    }

    /** An ampersand joins a parameter to its neighbour. Inside a string, only a parameter with one is replaced. */
    private static String substitute(String text, Map<String, String> values) {
        StringBuilder result = new StringBuilder();
        int stringEnd = 0;
        for (int at = 0; at < text.length(); ) {
            if (at >= stringEnd && SourceText.opensString(text, at)) {
                stringEnd = SourceText.skip(text, at);
            }
            int start = text.charAt(at) == '&' ? at + 1 : at;
            int end = SourceText.nameEnd(text, start);
            String value = values.get(SourceText.upper(text.substring(start, end)));
            boolean joinsNext = text.startsWith("&", end);
            boolean joined = joinsNext || text.startsWith("&", start - 1);
            if (value != null && (at >= stringEnd || joined)) {
                result.append(value);
                at = joinsNext ? end + 1 : end;
            } else {
                end = Math.max(end, at + 1);
                result.append(text, at, end);
                at = end;
            }
            if (result.length() > MAX_LINE) {
                throw new SourceFault("A line of the macro grows to over " + MAX_LINE + " characters");
            }
        }
        return result.toString();
    }
}
