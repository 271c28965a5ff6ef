package turbodos.z80.asm;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A line taken apart. Any part may be empty; label and operation are in capitals. */
record SourceStatement(String label, String operation, String operands) {
    private static final Set<String> DEFINITIONS = Set.of("EQU", "DEFL", "ASET", "=", "MACRO");

    /** A label needs no colon in the first column, or where an operation follows it. */
    static SourceStatement parse(String line, Predicate<String> isOperation) {
        String text = SourceText.withoutComment(line).replace("\f", "");
        SourceStatement whole = unlabelled("", text.strip());
        String first = whole.operation;
        if (whole.operands.startsWith(":")) {
            return unlabelled(
                    first,
                    whole.operands
                            .substring(whole.operands.startsWith("::") ? 2 : 1)
                            .strip());
        }
        SourceStatement labelled = unlabelled(first, whole.operands);
        if (first.isEmpty() || DEFINITIONS.contains(labelled.operation)) {
            return first.isEmpty() ? whole : labelled;
        }
        if (isOperation.test(first)) {
            return whole;
        }
        boolean alone = whole.operands.isEmpty() && !Character.isWhitespace(text.charAt(0));
        return alone
                        || isOperation.test(labelled.operation)
                        || (!Character.isWhitespace(text.charAt(0))
                                && !labelled.operands.isEmpty()
                                && !labelled.operands.startsWith(","))
                ? labelled
                : whole;
    }

    private static SourceStatement unlabelled(String label, String text) {
        int end = Math.max(SourceText.nameEnd(text, 0), Math.min(1, text.length()));
        return new SourceStatement(
                label,
                SourceText.upper(text.substring(0, end)),
                text.substring(end).strip());
    }

    List<String> operandList() {
        return SourceText.split(operands, false);
    }
}
