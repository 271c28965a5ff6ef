package turbodos.z80;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One opcode and how it is written: the table that the assembler and the disassembler share.
 *
 * @param prefix 0, CBH, EDH, DDH, FDH, DDCBH or FDCBH
 * @param pattern Zilog syntax in capitals, with {@code n} for a byte, {@code nn} for a word, {@code d} for an index
 *     displacement and {@code e} for the target of a relative jump
 */
public record InstructionForm(int prefix, int opcode, String pattern) {
    private static final String[] REGISTERS = {"B", "C", "D", "E", "H", "L", "(HL)", "A"};
    private static final String[] PAIRS = {"BC", "DE", "HL", "SP"};
    private static final String[] STACKED = {"BC", "DE", "HL", "AF"};
    private static final String[] CONDITIONS = {"NZ", "Z", "NC", "C", "PO", "PE", "P", "M"};
    private static final String[] OPERATIONS = {"ADD A,", "ADC A,", "SUB ", "SBC A,", "AND ", "XOR ", "OR ", "CP "};
    private static final String[] SHIFTS = {"RLC", "RRC", "RL", "RR", "SLA", "SRA", "SLL", "SRL"};
    private static final Map<Integer, InstructionForm> BY_CODE = new HashMap<>();
    private static final Map<String, InstructionForm> BY_PATTERN = new HashMap<>();

    static {
        for (int op = 0; op < 256; op++) {
            define(0, op, plain(op));
        }
        for (int op = 0; op < 256; op++) {
            define(0xCB, op, bits(op, REGISTERS[op & 7]));
            define(0xED, op, extended(op));
        }
        for (int prefix : new int[] {0xDD, 0xFD}) {
            String index = prefix == 0xDD ? "IX" : "IY";
            for (int n = 0; n < 256; n++) {
                int op = n ^ 6; // The documented column first, since the BIT opcodes of a row are all one instruction.
                String copy = (op & 7) == 6 || op >> 6 == 1 ? "" : "," + REGISTERS[op & 7];
                define(prefix << 8 | 0xCB, op, bits(op, "(" + index + "+d)") + copy);
                define(prefix, op, indexed(op, index));
            }
        }
    }

    /** Empty for an opcode that does nothing on its page, or that ignores its prefix. */
    public static Optional<InstructionForm> of(int prefix, int opcode) {
        return Optional.ofNullable(BY_CODE.get(prefix << 8 | opcode));
    }

    /** Where several opcodes do the same, this is the documented one. */
    public static Optional<InstructionForm> written(String pattern) {
        return Optional.ofNullable(BY_PATTERN.get(pattern));
    }

    /** Every pattern, once. */
    public static Set<String> patterns() {
        return Collections.unmodifiableSet(BY_PATTERN.keySet());
    }

    private static void define(int prefix, int opcode, String pattern) {
        if (!pattern.isEmpty()) {
            InstructionForm form = new InstructionForm(prefix, opcode, pattern);
            BY_CODE.put(prefix << 8 | opcode, form);
            BY_PATTERN.putIfAbsent(pattern, form);
        }
    }

    private static String pick(int index, String... choices) {
        return choices[index];
    }

    private static String plain(int op) {
        int row = op >> 3 & 7;
        return switch (op >> 6) {
            case 0 -> firstQuarter(row, op & 7);
            case 1 -> op == 0x76 ? "HALT" : "LD " + REGISTERS[row] + "," + REGISTERS[op & 7];
            case 2 -> OPERATIONS[row] + REGISTERS[op & 7];
            default -> lastQuarter(row, op & 7);
        };
    }

    private static String firstQuarter(int row, int column) {
        String pair = PAIRS[row >> 1];
        return switch (column) {
            case 0 -> row < 4 ? pick(row, "NOP", "EX AF,AF'", "DJNZ e", "JR e") : "JR " + CONDITIONS[row - 4] + ",e";
            case 1 -> pick(row & 1, "LD " + pair + ",nn", "ADD HL," + pair);
            case 2 ->
                "LD " + pick(row, "(BC),A", "A,(BC)", "(DE),A", "A,(DE)", "(nn),HL", "HL,(nn)", "(nn),A", "A,(nn)");
            case 3 -> pick(row & 1, "INC ", "DEC ") + pair;
            case 4 -> "INC " + REGISTERS[row];
            case 5 -> "DEC " + REGISTERS[row];
            case 6 -> "LD " + REGISTERS[row] + ",n";
            default -> pick(row, "RLCA", "RRCA", "RLA", "RRA", "DAA", "CPL", "SCF", "CCF");
        };
    }

    private static String lastQuarter(int row, int column) {
        return switch (column) {
            case 0 -> "RET " + CONDITIONS[row];
            case 1 -> row % 2 == 0 ? "POP " + STACKED[row >> 1] : pick(row >> 1, "RET", "EXX", "JP (HL)", "LD SP,HL");
            case 2 -> "JP " + CONDITIONS[row] + ",nn";
            case 3 -> pick(row, "JP nn", "", "OUT (n),A", "IN A,(n)", "EX (SP),HL", "EX DE,HL", "DI", "EI");
            case 4 -> "CALL " + CONDITIONS[row] + ",nn";
            case 5 -> row % 2 == 0 ? "PUSH " + STACKED[row >> 1] : pick(row >> 1, "CALL nn", "", "", "");
            case 6 -> OPERATIONS[row] + "n";
            default -> "RST " + (row >> 1) + pick(row & 1, "0H", "8H");
        };
    }

    private static String bits(int op, String operand) {
        int row = op >> 3 & 7;
        return op < 0x40
                ? SHIFTS[row] + " " + operand
                : pick((op >> 6) - 1, "BIT ", "RES ", "SET ") + row + "," + operand;
    }

    private static String extended(int op) {
        int row = op >> 3 & 7;
        if ((op & 0xE4) == 0xA0) {
            String stem = pick(op & 3, "LD", "CP", "IN", row < 6 ? "OUT" : "OT");
            return stem + pick(row - 4, "I", "D", "IR", "DR");
        }
        if (op >> 6 != 1) {
            return "";
        }
        String pair = PAIRS[row >> 1];
        return switch (op & 7) {
            case 0 -> "IN " + (row == 6 ? "F" : REGISTERS[row]) + ",(C)";
            case 1 -> "OUT (C)," + (row == 6 ? "0" : REGISTERS[row]);
            case 2 -> pick(row & 1, "SBC HL,", "ADC HL,") + pair;
            case 3 -> pick(row & 1, "LD (nn)," + pair, "LD " + pair + ",(nn)");
            case 4 -> "NEG";
            case 5 -> row == 1 ? "RETI" : "RETN";
            case 6 -> "IM " + pick(row & 3, "0", "0", "1", "2");
            default -> pick(row, "LD I,A", "LD R,A", "LD A,I", "LD A,R", "RRD", "RLD", "", "");
        };
    }

    private static String indexed(int op, String index) {
        String plain = plain(op);
        int space = plain.indexOf(' ');
        if (space < 0 || op == 0xEB) {
            return "";
        }
        String operands = plain.substring(space);
        String changed;
        if (operands.contains("(HL)") && op != 0xE9) {
            changed = operands.replace("HL", index + "+d");
        } else if (operands.contains("HL")) {
            changed = operands.replace("HL", index);
        } else {
            changed = plain.startsWith("RST")
                    ? operands
                    : operands.replace("H", index + "H").replace("L", index + "L");
        }
        return changed.equals(operands) ? "" : plain.substring(0, space) + changed;
    }
}
