package turbodos.z80.asm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One pass over a source: decides which lines are assembled, following conditions, includes and macros. */
final class AssemblyPass {
    private static final int MAX_DEPTH = 64;
    /** In characters read and bytes made: far more than any program that fits in 64K needs. */
    private static final int MAX_WORK = 16_000_000;

    private static final int WORK_A_LINE = 24;
    private static final Set<String> BLOCKS = Set.of("MACRO", "REPT", "IRP", "IRPC");
    private static final Set<String> OTHERS = Set.of("ENDM", "EXITM", "LOCAL", "INCLUDE", "INCBIN", "END");

    private final SymbolTable symbols;
    private final Includes includes;
    private final Set<AssemblyError> errors = new LinkedHashSet<>();
    private final List<AssemblyError> unlisted = new ArrayList<>();
    private final CodeImage image = new CodeImage(this::report);
    private final AssemblyListing listing = new AssemblyListing();
    private final Map<String, Macro> macros = new HashMap<>();
    private final StatementAssembler statements;
    private SourceLine current = new SourceLine("", 0, "", "");
    private int depth;
    private int expansions;
    private int work;
    private int locals;
    private Leaving leaving = Leaving.NOTHING;

    /** What is being left early: an expansion by EXITM, all nesting when it is too deep, the source at its END. */
    private enum Leaving {
        NOTHING,
        EXPANSION,
        NESTING,
        SOURCE
    }

    AssemblyPass(SymbolTable symbols, Includes includes) {
        this.symbols = symbols;
        this.includes = includes;
        this.statements = new StatementAssembler(symbols, image, this::report);
    }

    /** Returns false if the source expands without end, so that further passes are pointless. */
    boolean run(List<SourceLine> lines) {
        assemble(lines);
        if (work <= MAX_WORK) {
            return true;
        }
        errors.clear(); // Most would be forward references to lines never reached.
        report("The source is too long once expanded; look for a runaway REPT, macro or INCLUDE");
        return false;
    }

    Assembly result() {
        listErrors();
        return new Assembly(
                image.origin(),
                errors.isEmpty() ? image.code() : new byte[0],
                List.copyOf(errors),
                symbols.values(),
                listing.toString());
    }

    private void assemble(List<SourceLine> lines) {
        Conditionals conditionals = new Conditionals();
        Iterator<SourceLine> rest = lines.iterator();
        while (rest.hasNext() && proceeding()) {
            SourceLine line = rest.next();
            current = line;
            try {
                follow(parse(line), rest, conditionals);
            } catch (SourceFault fault) {
                report(String.valueOf(fault.getMessage()));
            }
            if (depth == 0 && leaving == Leaving.NESTING) {
                leaving = Leaving.NOTHING;
            }
            listErrors();
        }
        if (!rest.hasNext()
                && work <= MAX_WORK
                && (leaving == Leaving.NOTHING || (leaving == Leaving.SOURCE && depth == 0))) {
            conditionals.unclosed().forEach(line -> report(line.error("This IF has no ENDIF")));
        }
    }

    private boolean proceeding() {
        return leaving == Leaving.NOTHING && work <= MAX_WORK;
    }

    private SourceStatement parse(SourceLine line) {
        work += WORK_A_LINE + line.text().length();
        return SourceStatement.parse(line.text(), word -> isControl(word) || StatementAssembler.knows(word));
    }

    private boolean isControl(String word) {
        return Conditionals.OPERATIONS.contains(word)
                || BLOCKS.contains(word)
                || OTHERS.contains(word)
                || macros.containsKey(word);
    }

    private void follow(SourceStatement statement, Iterator<SourceLine> rest, Conditionals conditionals) {
        String operation = statement.operation();
        boolean active = conditionals.active();
        if (active && !isControl(operation)) {
            int shown = -1;
            try {
                int value = statements.assemble(statement, current);
                shown = operation.isEmpty() && statement.label().isEmpty() ? -1 : value;
            } finally {
                list(shown);
            }
            return;
        }
        list(-1);
        if (active && !operation.equals("MACRO")) {
            statements.label(statement, current);
        }
        if (Conditionals.OPERATIONS.contains(operation)) {
            conditionals.follow(operation, current, () -> holds(statement));
        } else if (active && BLOCKS.contains(operation)) {
            block(statement, body(operation, rest));
        } else if (active) {
            control(statement);
        }
    }

    private boolean holds(SourceStatement statement) {
        String operand = statement.operands();
        return switch (statement.operation()) {
            case "IFDEF" -> symbols.isDefined(SourceText.upper(operand));
            case "IFNDEF" -> !symbols.isDefined(SourceText.upper(operand));
            case "IFB" -> String.join("", SourceText.split(operand, true)).isBlank();
            case "IFNB" -> !String.join("", SourceText.split(operand, true)).isBlank();
            default -> statements.value(operand).orElse(0) != 0;
        };
    }

    private void control(SourceStatement statement) {
        String operation = statement.operation();
        String operands = statement.operands();
        switch (operation) {
            case "END" -> leaving = Leaving.SOURCE;
            case "ENDM" -> throw new SourceFault("ENDM has no MACRO, REPT or IRP before it");
            case "LOCAL" -> throw new SourceFault("LOCAL belongs on the first lines of a macro");
            case "EXITM" -> {
                if (expansions == 0) {
                    throw new SourceFault("EXITM is outside any macro");
                }
                leaving = Leaving.EXPANSION;
            }
            case "INCLUDE" -> nest(SourceLine.read(fileName(operands), file(operands)));
            case "INCBIN" -> {
                int address = image.here();
                for (byte value : file(operands)) {
                    image.put(value);
                }
                listing.add(new SourceLine(current.file(), current.number(), "", ""), address, image.takeRecent());
            }
            default -> {
                SourceLine call = current;
                List<SourceLine> lines =
                        requireNonNull(macros.get(operation)).expand(SourceText.split(operands, true), () -> ++locals);
                expand(lines.stream()
                        .map(line -> new SourceLine(call.file(), call.number(), line.text(), operation))
                        .toList());
            }
        }
    }

    private static String fileName(String operand) {
        return SourceText.upper(SourceText.isString(operand) ? operand.substring(1, operand.length() - 1) : operand);
    }

    private byte[] file(String operand) {
        if (operand.isEmpty()) {
            throw new SourceFault("The name of a file is missing");
        }
        byte[] data = includes.read(fileName(operand))
                .orElseThrow(() -> new SourceFault("The file " + fileName(operand) + " was not found"));
        work += Math.min(data.length, MAX_WORK);
        return data;
    }

    /** Takes the lines up to the matching ENDM. */
    private List<SourceLine> body(String opener, Iterator<SourceLine> rest) {
        List<SourceLine> body = new ArrayList<>();
        for (int open = 1; rest.hasNext(); ) {
            SourceLine line = rest.next();
            listing.add(line, -1, new byte[0]);
            SourceStatement statement = parse(line);
            if (BLOCKS.contains(statement.operation())) {
                open++;
            } else if (statement.operation().equals("ENDM") && --open == 0) {
                if (!statement.label().isEmpty()) {
                    body.add(new SourceLine(line.file(), line.number(), statement.label() + ":", line.macro()));
                }
                return body;
            }
            body.add(line);
        }
        throw new SourceFault("This " + opener + " has no ENDM");
    }

    private void block(SourceStatement statement, List<SourceLine> body) {
        List<String> operands = SourceText.split(statement.operands(), true);
        if (statement.operation().equals("REPT")) {
            repeat(
                    new Macro(List.of(), body),
                    Collections.nCopies(statements.value(statement.operands()).orElse(0), List.of()));
        } else if (statement.operation().equals("MACRO")) {
            if (!statement.label().isEmpty()) {
                operands.add(0, statement.label());
            }
            requireNames(operands, "MACRO needs a name, and names for its parameters");
            macros.put(SourceText.upper(operands.remove(0)), new Macro(operands, body));
        } else {
            List<String> parameter = operands.subList(0, Math.min(1, operands.size()));
            requireNames(parameter, statement.operation() + " needs a name, then what to repeat for");
            String list = String.join(",", operands.subList(1, operands.size()));
            List<String> items = statement.operation().equals("IRP")
                    ? SourceText.split(list, true)
                    : list.chars().mapToObj(Character::toString).toList();
            repeat(new Macro(parameter, body), items.stream().map(List::of).toList());
        }
    }

    private static void requireNames(List<String> names, String complaint) {
        if (names.isEmpty() || !names.stream().allMatch(SourceText::isName)) {
            throw new SourceFault(complaint);
        }
    }

    private void repeat(Macro macro, List<List<String>> rounds) {
        for (List<String> arguments : rounds) {
            work += WORK_A_LINE;
            if (!expand(macro.expand(arguments, () -> ++locals))) {
                return;
            }
        }
    }

    /** Returns whether the expansion ran to its end. */
    private boolean expand(List<SourceLine> lines) {
        work += lines.size();
        expansions++;
        nest(lines);
        expansions--;
        boolean whole = proceeding();
        if (leaving == Leaving.EXPANSION) {
            leaving = Leaving.NOTHING;
        }
        return whole;
    }

    private void nest(List<SourceLine> lines) {
        if (depth == MAX_DEPTH) {
            report("Macros and includes are nested over " + MAX_DEPTH + " deep; does one use itself?");
            leaving = Leaving.NESTING;
            return;
        }
        SourceLine outer = current;
        depth++;
        assemble(lines);
        depth--;
        current = outer;
    }

    private void list(int value) {
        byte[] bytes = image.takeRecent();
        work += bytes.length;
        listing.add(current, value, bytes);
    }

    private void report(String message) {
        report(current.error(message));
    }

    private void report(AssemblyError error) {
        if (errors.add(error)) {
            unlisted.add(error);
        }
    }

    private void listErrors() {
        unlisted.forEach(listing::add);
        unlisted.clear();
    }
}
