package turbodos.z80.asm;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Evaluates an expression in unsigned 16-bit arithmetic. True is FFFFH. */
final class Expression {
    private static final int MAX_DEPTH = 100;
    /** From the loosest binding to the tightest. */
    private static final List<Set<String>> LEVELS = List.of(
            Set.of("||"),
            Set.of("&&"),
            Set.of("OR", "|", "XOR", "^"),
            Set.of("AND", "&"),
            Set.of("=", "==", "EQ", "<>", "!=", "NE", "<", "LT", "<=", "LE", ">", "GT", ">=", "GE"),
            Set.of("+", "-"),
            Set.of("*", "/", "MOD", "%", "SHL", "<<", "SHR", ">>"));

    private static final int COMPARISON = 4;
    private static final int PRODUCT = 6;
    private static final Set<String> PREFIXES = Set.of("NOT", "HIGH", "LOW", "DEFINED");

    private final String text;
    private final int here;
    private final SymbolTable symbols;
    private final List<String> undefined = new ArrayList<>();
    private int position;
    private int depth;
    private String token = "";

    /** A value means nothing if any names were undefined. */
    record Result(int value, List<String> undefined) {}

    private Expression(String text, int here, SymbolTable symbols) {
        this.text = text;
        this.here = here;
        this.symbols = symbols;
    }

    static Result evaluate(String text, int here, SymbolTable symbols) {
        Expression expression = new Expression(text, here, symbols);
        expression.take();
        int value = expression.binary(0);
        if (!expression.token.isEmpty()) {
            throw new SourceFault("Unexpected " + expression.token + " in " + text);
        }
        return new Result(value, expression.undefined);
    }

    static boolean isOperator(String word) {
        return PREFIXES.contains(word) || levelOf(word) >= 0;
    }

    private static int levelOf(String operator) {
        int level = LEVELS.size() - 1;
        while (level >= 0 && !LEVELS.get(level).contains(operator)) {
            level--;
        }
        return level;
    }

    private int binary(int lowest) {
        if (++depth > MAX_DEPTH) {
            throw new SourceFault("The expression is nested too deeply");
        }
        int left = operand() & 0xFFFF;
        for (int level = levelOf(token); level >= lowest; level = levelOf(token)) {
            left = apply(take(), left, binary(level + 1)) & 0xFFFF;
        }
        depth--;
        return left;
    }

    private int apply(String operator, int left, int right) {
        return switch (operator) {
            case "||" -> truth(left != 0 || right != 0);
            case "&&" -> truth(left != 0 && right != 0);
            case "OR", "|" -> left | right;
            case "XOR", "^" -> left ^ right;
            case "AND", "&" -> left & right;
            case "=", "==", "EQ" -> truth(left == right);
            case "<>", "!=", "NE" -> truth(left != right);
            case "<", "LT" -> truth(left < right);
            case "<=", "LE" -> truth(left <= right);
            case ">", "GT" -> truth(left > right);
            case ">=", "GE" -> truth(left >= right);
            case "+" -> left + right;
            case "-" -> left - right;
            case "*" -> left * right;
            case "/" -> left / divisor(right);
            case "MOD", "%" -> left % divisor(right);
            case "SHL", "<<" -> left << Math.min(right, 16);
            default -> left >> Math.min(right, 16);
        };
    }

    private int divisor(int value) {
        if (value == 0 && undefined.isEmpty()) {
            throw new SourceFault("Division by zero in " + text);
        }
        return Math.max(value, 1);
    }

    private static int truth(boolean condition) {
        return condition ? 0xFFFF : 0;
    }

    private int operand() {
        String first = take();
        return switch (first) {
            case "" ->
                throw new SourceFault(text.isEmpty() ? "A value is missing" : "A value is missing after " + text);
            case "(" -> {
                int value = binary(0);
                if (!take().equals(")")) {
                    throw new SourceFault("A closing bracket is missing in " + text);
                }
                yield value;
            }
            case "+" -> binary(PRODUCT);
            case "-" -> -binary(PRODUCT);
            case "NOT" -> ~binary(COMPARISON);
            case "~" -> ~binary(LEVELS.size());
            case "!" -> truth(binary(LEVELS.size()) == 0);
            case "HIGH" -> binary(LEVELS.size()) >> 8;
            case "LOW" -> binary(LEVELS.size()) & 0xFF;
            case "DEFINED" -> truth(symbols.isDefined(take()));
            case "$" -> here;
            case "%" -> number(take(), 2);
            case "#" -> number(take(), 16);
            default -> atom(first);
        };
    }

    private int atom(String word) {
        if (SourceText.isString(word)) {
            String characters = SourceText.unquote(word);
            if (characters.isEmpty() || characters.length() > 2) {
                throw new SourceFault("A string used as a value needs one or two characters: " + word);
            }
            return characters.length() == 1 ? characters.charAt(0) : characters.charAt(0) << 8 | characters.charAt(1);
        }
        if (word.charAt(0) == '$') {
            return number(word.substring(1), 16);
        }
        if (Character.isDigit(word.charAt(0))) {
            return literal(word);
        }
        if (!SourceText.isName(word)) {
            throw new SourceFault("Unexpected " + word + " in " + text);
        }
        if (InstructionEncoder.isRegister(word)) {
            throw new SourceFault("The register " + word + " cannot be part of a value");
        }
        Integer value = symbols.find(word);
        if (value == null) {
            undefined.add(word);
        }
        return value == null ? 0 : value;
    }

    private int literal(String word) {
        if (word.startsWith("0X")) {
            return number(word.substring(2), 16);
        }
        String digits = word.substring(0, word.length() - 1);
        return switch (word.charAt(word.length() - 1)) {
            case 'H' -> number(digits, 16);
            case 'B' -> number(digits, 2);
            case 'O', 'Q' -> number(digits, 8);
            case 'D' -> number(digits, 10);
            default -> number(word, 10);
        };
    }

    private int number(String digits, int radix) {
        try {
            int value = Integer.parseInt(digits.replace("$", "").replace("_", ""), radix);
            if (value > 0xFFFF) {
                throw new SourceFault("A number in " + text + " is over 65535");
            }
            return value;
        } catch (NumberFormatException notDigits) {
            throw new SourceFault("Bad number in " + text + "; write hexadecimal as 0FFH, binary as 101B");
        }
    }

    /** Returns the current token and reads the next. */
    private String take() {
        String taken = token;
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        int start = position;
        position = SourceText.nameEnd(text, start);
        if (position > start || start == text.length()) {
            token = SourceText.upper(text.substring(start, position));
            return taken;
        }
        if (SourceText.opensString(text, start)) {
            position = SourceText.stringEnd(text, start);
            if (position < 0) {
                throw new SourceFault("A closing quote is missing in " + text);
            }
        } else {
            position += start + 2 <= text.length() && levelOf(text.substring(start, start + 2)) >= 0 ? 2 : 1;
        }
        token = text.substring(start, position);
        return taken;
    }
}
