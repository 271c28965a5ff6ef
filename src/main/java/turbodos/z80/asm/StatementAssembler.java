package turbodos.z80.asm;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;

/** Assembles the statements that stand alone: instructions, data and definitions. */
final class StatementAssembler {
    private static final Set<String> DIRECTIVES = Set.of(
            "EQU",
            "DEFL",
            "ASET",
            "=",
            "ORG",
            "DB",
            "DEFB",
            "DEFM",
            "DC",
            "DW",
            "DEFW",
            "DS",
            "DEFS",
            ".PHASE",
            ".DEPHASE",
            "ERROR",
            ".ERROR",
            "ASSERT",
            ".Z80",
            "ASEG",
            "TITLE");

    private final SymbolTable symbols;
    private final CodeImage image;
    private final Consumer<String> errors;
    private final InstructionEncoder encoder;
    /** The value of $. */
    private int start;

    StatementAssembler(SymbolTable symbols, CodeImage image, Consumer<String> errors) {
        this.symbols = symbols;
        this.image = image;
        this.errors = errors;
        this.encoder = new InstructionEncoder(image, this::value, errors);
    }

    static boolean knows(String operation) {
        return DIRECTIVES.contains(operation) || InstructionEncoder.isMnemonic(operation);
    }

    /** Returns what the listing shows beside the line: its address, or the value that it defines. */
    int assemble(SourceStatement statement, SourceLine line) {
        start = image.here();
        String operands = statement.operands();
        switch (statement.operation()) {
            case "EQU", "DEFL", "ASET", "=" -> {
                return define(statement, line);
            }
            case "ORG" -> {
                value(operands).ifPresent(image::moveTo);
                label(statement, line);
                return image.here();
            }
            default -> label(statement, line);
        }
        switch (statement.operation()) {
            case "", ".Z80", "ASEG", "TITLE" -> {}
            case "DB", "DEFB", "DEFM" -> items(statement).forEach(item -> putBytes(item, 0));
            case "DC" -> items(statement).forEach(item -> putBytes(item, 0x80));
            case "DW", "DEFW" ->
                items(statement).forEach(item -> image.putWord(value(item).orElse(0)));
            case "DS", "DEFS" -> reserve(items(statement));
            case ".PHASE" -> value(operands).ifPresent(image::phase);
            case ".DEPHASE" -> image.dephase();
            case "ERROR", ".ERROR" ->
                errors.accept(SourceText.isString(operands) ? SourceText.unquote(operands) : operands);
            case "ASSERT" -> {
                if (value(operands).orElse(1) == 0) {
                    errors.accept("Not true: " + operands);
                }
            }
            default -> {
                if (!knows(statement.operation())) {
                    throw new SourceFault(statement.operation() + " is not an instruction, a directive or a macro");
                }
                encoder.encode(statement);
            }
        }
        return start;
    }

    /** Defines the statement's label, if it has one. A bad label does not stop the rest of the line. */
    void label(SourceStatement statement, SourceLine line) {
        start = image.here();
        try {
            if (!statement.label().isEmpty()) {
                symbols.label(statement.label(), start, line);
            }
        } catch (SourceFault fault) {
            errors.accept(String.valueOf(fault.getMessage()));
        }
    }

    /** Empty after an error, so that the statement keeps its size and later addresses stay right. */
    OptionalInt value(String expression) {
        try {
            Expression.Result result = Expression.evaluate(expression, start, symbols);
            for (String name : result.undefined()) {
                errors.accept(name + " is not defined");
            }
            return result.undefined().isEmpty() ? OptionalInt.of(result.value()) : OptionalInt.empty();
        } catch (SourceFault fault) {
            errors.accept(String.valueOf(fault.getMessage()));
            return OptionalInt.empty();
        }
    }

    private int define(SourceStatement statement, SourceLine line) {
        if (statement.label().isEmpty()) {
            throw new SourceFault(statement.operation() + " needs a name before it");
        }
        OptionalInt value = value(statement.operands());
        if (value.isPresent() && statement.operation().equals("EQU")) {
            symbols.constant(statement.label(), value.getAsInt(), line);
        } else if (value.isPresent()) {
            symbols.variable(statement.label(), value.getAsInt());
        }
        return value.orElse(-1);
    }

    private static List<String> items(SourceStatement statement) {
        if (statement.operands().isEmpty()) {
            throw new SourceFault(statement.operation() + " needs a value");
        }
        return statement.operandList();
    }

    private void putBytes(String item, int lastMark) {
        if (!SourceText.isString(item)) {
            image.putByte(value(item).orElse(0));
            return;
        }
        String text = SourceText.unquote(item);
        for (int at = 0; at < text.length(); at++) {
            image.put(text.charAt(at) | (at == text.length() - 1 ? lastMark : 0));
        }
    }

    private void reserve(List<String> items) {
        if (items.size() > 2) {
            throw new SourceFault("DS takes a count and at most one value to fill with");
        }
        int count = value(items.get(0)).orElse(0);
        int fill = items.size() == 2 ? value(items.get(1)).orElse(0) : 0;
        if (start + count > 0x10000) {
            throw new SourceFault("DS " + count + " runs past address FFFFH");
        }
        for (int n = 0; n < count; n++) {
            image.putByte(fill);
        }
    }
}
