package turbodos.z80;

import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** Writes one instruction in Zilog syntax. The text always assembles to the same bytes at the same address. */
public final class Disassembler {
    /** An instruction as it is written, and how many bytes it takes. */
    public record Instruction(String text, int length) {}

    private final byte[] memory;
    private final int address;
    private final Map<Integer, String> symbols;
    private int length;

    private Disassembler(byte[] memory, int address, Map<Integer, String> symbols) {
        this.memory = memory;
        this.address = address;
        this.symbols = symbols;
    }

    /** The instruction at an address of a 64K memory. */
    public static Instruction disassemble(byte[] memory, int address) {
        return disassemble(memory, address, Map.of());
    }

    /** The same, with a name for each 16-bit operand that has one. */
    public static Instruction disassemble(byte[] memory, int address, Map<Integer, String> symbols) {
        return new Disassembler(memory, address, symbols).decode();
    }

    private Instruction decode() {
        int prefix = 0;
        int opcode = next();
        if (opcode == 0xCB || opcode == 0xED || opcode == 0xDD || opcode == 0xFD) {
            prefix = opcode;
            opcode = next();
        }
        boolean indexed = prefix == 0xDD || prefix == 0xFD;
        if (indexed && opcode == 0xCB) {
            prefix = prefix << 8 | opcode;
            opcode = byteAt(3);
        }
        InstructionForm form = InstructionForm.of(prefix, opcode).orElse(null);
        if (form == null) {
            return data(indexed ? 1 : 2, "");
        }
        String text = fill(form.pattern());
        if (prefix > 0xFF) {
            length++;
        }
        boolean documented = InstructionForm.written(form.pattern()).equals(Optional.of(form));
        return documented ? new Instruction(text, length) : data(length, " ; " + text);
    }

    /** Replaces the pattern's placeholders, which come in the order of their bytes. */
    private String fill(String pattern) {
        StringBuilder text = new StringBuilder();
        for (char ch : pattern.replace("nn", "w").replace("+d", "d").toCharArray()) {
            switch (ch) {
                case 'n' -> text.append(hex(next(), 2));
                case 'w' -> text.append(name(next() | next() << 8));
                case 'e' -> text.append(name(((byte) next() + address + length) & 0xFFFF));
                case 'd' -> {
                    int offset = (byte) next();
                    text.append(offset < 0 ? '-' : '+').append(hex(Math.abs(offset), 2));
                }
                default -> text.append(ch);
            }
        }
        return text.toString();
    }

    private Instruction data(int count, String comment) {
        StringJoiner text = new StringJoiner(",", "DB ", comment);
        for (int offset = 0; offset < count; offset++) {
            text.add(hex(byteAt(offset), 2));
        }
        return new Instruction(text.toString(), count);
    }

    private String name(int value) {
        return symbols.getOrDefault(value, hex(value, 4));
    }

    private static String hex(int value, int width) {
        String digits =
                HexFormat.of().withUpperCase().toHexDigits((short) value).substring(4 - width);
        return (digits.charAt(0) > '9' ? "0" : "") + digits + "H";
    }

    private int next() {
        return byteAt(length++);
    }

    private int byteAt(int offset) {
        return memory[(address + offset) & 0xFFFF] & 0xFF;
    }
}
