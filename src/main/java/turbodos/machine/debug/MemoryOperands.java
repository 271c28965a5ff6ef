package turbodos.machine.debug;

import turbodos.z80.Z80;

/** The bytes of memory that the next instruction names as operands. Pushing and popping do not count. */
final class MemoryOperands {
    private static final int[] NONE = {};

    private MemoryOperands() {}

    /** The addresses may need wrapping at 64K. */
    static int[] of(Z80 cpu) {
        int first = code(cpu, 0);
        if (first == 0xED) {
            return extended(cpu);
        }
        boolean indexed = first == 0xDD || first == 0xFD;
        int at = indexed ? 1 : 0;
        int opcode = code(cpu, at);
        int[] pointed = {indexed ? (first == 0xDD ? cpu.ix() : cpu.iy()) + (byte) code(cpu, 2) : cpu.hl()};
        return switch (opcode) {
            case 0x02, 0x0A -> new int[] {cpu.bc()};
            case 0x12, 0x1A -> new int[] {cpu.de()};
            case 0x22, 0x2A -> pair(word(cpu, at + 1));
            case 0x32, 0x3A -> new int[] {word(cpu, at + 1)};
            case 0x34, 0x35, 0x36 -> pointed;
            case 0x76 -> NONE;
            case 0xCB -> indexed || (code(cpu, 1) & 7) == 6 ? pointed : NONE;
            case 0xE3 -> pair(cpu.sp());
            default ->
                opcode >= 0x40 && opcode < 0xC0 && ((opcode & 7) == 6 || (opcode & 0xF8) == 0x70) ? pointed : NONE;
        };
    }

    private static int[] extended(Z80 cpu) {
        int opcode = code(cpu, 1);
        if ((opcode & 0xC7) == 0x43) {
            return pair(word(cpu, 2));
        }
        if ((opcode & 0xE7) == 0xA0) {
            return new int[] {cpu.hl(), cpu.de()};
        }
        return (opcode & 0xE4) == 0xA0 || opcode == 0x67 || opcode == 0x6F ? new int[] {cpu.hl()} : NONE;
    }

    private static int[] pair(int address) {
        return new int[] {address, address + 1};
    }

    private static int word(Z80 cpu, int offset) {
        return code(cpu, offset) | code(cpu, offset + 1) << 8;
    }

    private static int code(Z80 cpu, int offset) {
        return cpu.memory()[(cpu.pc() + offset) & 0xFFFF] & 0xFF;
    }
}
