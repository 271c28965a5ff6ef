package turbodos.z80.asm;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import turbodos.z80.InstructionForm;

/** Finds the {@link InstructionForm} that a statement is written in, and emits its bytes. */
final class InstructionEncoder {
    private static final Set<String> REGISTERS = Set.of(
            "A", "B", "C", "D", "E", "H", "L", "I", "R", "AF", "AF'", "BC", "DE", "HL", "SP", "IX", "IY", "IXH", "IXL",
            "IYH", "IYL");
    /** These are names too, where no instruction takes them as they stand. */
    private static final Set<String> FLAGS = Set.of("NZ", "Z", "NC", "PO", "PE", "P", "M", "F");

    private static final Set<String> ON_A = Set.of("ADD", "ADC", "SUB", "SBC", "AND", "XOR", "OR", "CP");
    /** What the instructions take whose first operand is part of the opcode. */
    private static final Map<String, String> CONSTANTS = Map.of(
            "BIT",
            "a bit from 0 to 7",
            "SET",
            "a bit from 0 to 7",
            "RES",
            "a bit from 0 to 7",
            "IM",
            "0, 1 or 2",
            "RST",
            "0, 8, 10H and so on to 38H");

    private static final Set<String> MNEMONICS = new HashSet<>();

    static {
        for (String pattern : InstructionForm.patterns()) {
            MNEMONICS.add(pattern.substring(0, SourceText.nameEnd(pattern, 0)));
        }
    }

    /** The patterns that an operand could match, and the expression in it. */
    private record Operand(List<String> shapes, String expression) {}

    private final CodeImage image;
    private final Function<String, OptionalInt> values;
    private final Consumer<String> errors;

    /** {@code values} evaluates an expression, and is empty once it has reported why it cannot. */
    InstructionEncoder(CodeImage image, Function<String, OptionalInt> values, Consumer<String> errors) {
        this.image = image;
        this.values = values;
        this.errors = errors;
    }

    static boolean isRegister(String name) {
        return REGISTERS.contains(name);
    }

    static boolean isMnemonic(String name) {
        return MNEMONICS.contains(name);
    }

    void encode(SourceStatement statement) {
        String mnemonic = statement.operation();
        List<String> written = new ArrayList<>(statement.operandList());
        if (ON_A.contains(mnemonic)) {
            // Zilog writes A in ADD, ADC and SBC but not in the other five. People write it either way.
            boolean named = mnemonic.startsWith("AD") || mnemonic.equals("SBC");
            if (named && written.size() == 1) {
                written.add(0, "A");
            } else if (!named && written.size() == 2 && written.get(0).equalsIgnoreCase("A")) {
                written.remove(0);
            }
        }
        List<Operand> operands = new ArrayList<>();
        for (String text : written) {
            boolean constant = operands.isEmpty() ? CONSTANTS.containsKey(mnemonic) : mnemonic.equals("OUT");
            operands.add(classify(text, constant));
        }
        List<String> shapes = new ArrayList<>();
        emit(match(mnemonic, operands, shapes).orElseThrow(() -> noForm(statement)), operands, shapes);
    }

    private static SourceFault noForm(SourceStatement statement) {
        String mnemonic = statement.operation();
        if (statement.operands().isEmpty()) {
            return new SourceFault(mnemonic + " needs an operand");
        }
        String hint = CONSTANTS.containsKey(mnemonic) ? "; " + mnemonic + " takes " + CONSTANTS.get(mnemonic) : "";
        return new SourceFault("The Z80 has no instruction " + mnemonic + " " + statement.operands() + hint);
    }

    private Operand classify(String text, boolean constant) {
        String word = SourceText.upper(text);
        if (REGISTERS.contains(word)) {
            return new Operand(List.of(word), "");
        }
        if (constant) {
            int value = values.apply(text).orElse(0);
            return new Operand(List.of(Integer.toString(value), "%02XH".formatted(value)), "");
        }
        if (!text.startsWith("(") || SourceText.closing(text, '(', ')') != text.length() - 1) {
            return new Operand(FLAGS.contains(word) ? List.of(word, "nn", "n", "e") : List.of("nn", "n", "e"), text);
        }
        String inside = text.substring(1, text.length() - 1).strip();
        String base = SourceText.upper(inside.substring(0, SourceText.nameEnd(inside, 0)));
        String rest = inside.substring(base.length()).strip();
        if (REGISTERS.contains(base) && rest.isEmpty()) {
            return new Operand(List.of("(" + base + ")", "(" + base + "+d)"), "0");
        }
        if (REGISTERS.contains(base) && (rest.startsWith("+") || rest.startsWith("-"))) {
            return new Operand(List.of("(" + base + "+d)"), rest);
        }
        return new Operand(List.of("(nn)", "(n)"), inside);
    }

    /** Tries each shape of each operand in turn, leaving the ones that matched in {@code shapes}. */
    private static Optional<InstructionForm> match(String mnemonic, List<Operand> operands, List<String> shapes) {
        if (operands.size() > 3) {
            return Optional.empty();
        }
        if (shapes.size() == operands.size()) {
            return InstructionForm.written((mnemonic + " " + String.join(",", shapes)).strip());
        }
        for (String shape : operands.get(shapes.size()).shapes()) {
            shapes.add(shape);
            Optional<InstructionForm> form = match(mnemonic, operands, shapes);
            if (form.isPresent()) {
                return form;
            }
            shapes.remove(shapes.size() - 1);
        }
        return Optional.empty();
    }

    private void emit(InstructionForm form, List<Operand> operands, List<String> shapes) {
        boolean opcodeLast = form.prefix() > 0xFF;
        if (opcodeLast) {
            image.put(form.prefix() >> 8);
        }
        if (form.prefix() != 0) {
            image.put(form.prefix());
        }
        if (!opcodeLast) {
            image.put(form.opcode());
        }
        for (int n = 0; n < shapes.size(); n++) {
            String shape = shapes.get(n);
            String expression = operands.get(n).expression();
            if (shape.contains("nn")) {
                image.putWord(values.apply(expression).orElse(0));
            } else if (shape.contains("n")) {
                image.putByte(values.apply(expression).orElse(0));
            } else if (shape.contains("d")) {
                putOffset(values.apply(expression).orElse(0), "An index offset of %d is outside -128 to 127");
            } else if (shape.equals("e")) {
                int next = image.here() + 1;
                putOffset(
                        values.apply(expression).orElse(next) - next,
                        "The target is %d bytes away, outside -128 to 127; use JP");
            }
        }
        if (opcodeLast) {
            image.put(form.opcode());
        }
    }

    private void putOffset(int offset, String complaint) {
        if ((short) offset != (byte) offset) {
            errors.accept(complaint.replace("%d", Short.toString((short) offset)));
        }
        image.put(offset);
    }
}
