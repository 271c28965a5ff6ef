package turbodos.z80;

import static turbodos.z80.FlagBits.C;
import static turbodos.z80.FlagBits.H;
import static turbodos.z80.Tables.CONDITIONS;
import static turbodos.z80.Tables.COST;
import static turbodos.z80.Tables.TABLE;
import static turbodos.z80.Tables.TAKEN;

/**
 * The fast path: a loop over the common unprefixed instructions, shaped by what HotSpot's optimiser does.
 *
 * <ul>
 *   <li>A real call or a bounds check anywhere in the loop makes it keep PC and the clock on the stack. So every index
 *       is masked, every helper must be inlined, and for any other opcode the loop returns.
 *   <li>A helper that is seldom run is inlined only if it has at most 35 bytes of bytecode. All inlining stops when a
 *       method and what it has inlined reach 8,000 bytes, and this one is close. After adding a case, check that
 *       {@code -XX:+PrintInlining} never says {@code DesiredMethodLimit}.
 *   <li>Whatever two cases have in common is computed before the switch, for every instruction, unless it depends on
 *       something read after a volatile read. So each case starts with {@link #cpu}, and steps PC by a field.
 * </ul>
 */
abstract class CpuLoop extends CpuIndexed {
    /** What {@link #runCommon} returns when it has used up the slice. */
    static final int SLICE_ENDED = -1;

    /** By opcode, where {@link #half} finds its operand. */
    private static final byte[] SHIFTS = new byte[256];

    static {
        for (int op = 0; op < SHIFTS.length; op++) {
            SHIFTS[op] = (byte) (8 * (5 - (op & 7)));
        }
    }

    private static volatile int fence;

    // Not constants: see the class comment.
    private int one = 1;
    private int two = 2;

    CpuLoop(byte[] memory, Ports ports) {
        super(memory, ports);
    }

    /** Runs until the slice ends, or returns an opcode that it has fetched and charged for but has no case for. */
    @SuppressWarnings("checkstyle:MethodLength")
    final int runCommon() {
        byte[] m = memory;
        int pc = this.pc;
        int clock = this.clock;
        do {
            // Until the end of the switch, PC is the address of the last byte read.
            int op = read(m, pc);
            clock += TABLE[COST + op];
            switch (op) {
                // 8-bit loads
                case 0x44 -> cpu().b = hl >> 8; // LD B,H
                case 0x46 -> cpu().b = read(m, hl); // LD B,(HL)
                case 0x47 -> cpu().b = a; // LD B,A
                case 0x48 -> cpu().c = b; // LD C,B
                case 0x4D -> cpu().c = hl & 0xFF; // LD C,L
                case 0x4E -> cpu().c = read(m, hl); // LD C,(HL)
                case 0x4F -> cpu().c = a; // LD C,A
                case 0x54 -> cpu().de = (hl >> 8) << 8 | (de & 0xFF); // LD D,H
                case 0x56 -> cpu().de = read(m, hl) << 8 | (de & 0xFF); // LD D,(HL)
                case 0x57 -> cpu().de = a << 8 | (de & 0xFF); // LD D,A
                case 0x5D -> cpu().de = (de & 0xFF00) | (hl & 0xFF); // LD E,L
                case 0x5E -> cpu().de = (de & 0xFF00) | read(m, hl); // LD E,(HL)
                case 0x5F -> cpu().de = (de & 0xFF00) | a; // LD E,A
                case 0x60 -> cpu().hl = b << 8 | (hl & 0xFF); // LD H,B
                case 0x66 -> cpu().hl = read(m, hl) << 8 | (hl & 0xFF); // LD H,(HL)
                case 0x67 -> cpu().hl = a << 8 | (hl & 0xFF); // LD H,A
                case 0x69 -> cpu().hl = (hl & 0xFF00) | c; // LD L,C
                case 0x6E -> cpu().hl = (hl & 0xFF00) | read(m, hl); // LD L,(HL)
                case 0x6F -> cpu().hl = (hl & 0xFF00) | a; // LD L,A
                case 0x70 -> write(m, cpu().hl, b); // LD (HL),B
                case 0x71 -> write(m, cpu().hl, c); // LD (HL),C
                case 0x72 -> write(m, cpu().hl, de >> 8); // LD (HL),D
                case 0x73 -> write(m, cpu().hl, de & 0xFF); // LD (HL),E
                case 0x77 -> write(m, cpu().hl, a); // LD (HL),A
                case 0x78 -> cpu().a = b; // LD A,B
                case 0x79 -> cpu().a = c; // LD A,C
                case 0x7A -> cpu().a = de >> 8; // LD A,D
                case 0x7B -> cpu().a = de & 0xFF; // LD A,E
                case 0x7C -> cpu().a = hl >> 8; // LD A,H
                case 0x7D -> cpu().a = hl & 0xFF; // LD A,L
                case 0x7E -> cpu().a = read(m, hl); // LD A,(HL)
                case 0x06 -> cpu().b = read(m, pc += one); // LD B,n
                case 0x0E -> cpu().c = read(m, pc += one); // LD C,n
                case 0x16 -> cpu().de = read(m, pc += one) << 8 | (de & 0xFF); // LD D,n
                case 0x26 -> cpu().hl = read(m, pc += one) << 8 | (hl & 0xFF); // LD H,n
                case 0x36 -> write(m, cpu().hl, read(m, pc += one)); // LD (HL),n
                case 0x3E -> cpu().a = read(m, pc += one); // LD A,n
                case 0x12 -> cpu().storeA(m, de); // LD (DE),A
                case 0x32 -> cpu().storeA(m, word(m, (pc += two) - 1)); // LD (nn),A
                case 0x1A -> cpu().loadA(m, de); // LD A,(DE)
                case 0x3A -> cpu().loadA(m, word(m, (pc += two) - 1)); // LD A,(nn)
                // 8-bit arithmetic
                case 0xC6 -> cpu().add(read(m, pc += one)); // ADD A,n
                case 0xD6 -> cpu().sub(read(m, pc += one)); // SUB n
                case 0xA7 -> cpu().and(a); // AND A
                case 0xE6 -> cpu().and(read(m, pc += one)); // AND n
                case 0xAE -> cpu().xor(read(m, hl)); // XOR (HL)
                case 0xAF -> cpu().xor(a); // XOR A
                case 0xEE -> cpu().xor(read(m, pc += one)); // XOR n
                case 0xB7 -> cpu().or(a); // OR A
                case 0xF6 -> cpu().or(read(m, pc += one)); // OR n
                case 0xBE -> cpu().compare(read(m, hl)); // CP (HL)
                case 0xFE -> cpu().compare(read(m, pc += one)); // CP n
                case 0x04 -> cpu().b = inc(b); // INC B
                case 0x05 -> cpu().b = dec(b); // DEC B
                case 0x0C -> cpu().c = inc(c); // INC C
                case 0x0D -> cpu().c = dec(c); // DEC C
                case 0x1D -> cpu().de = (de & 0xFF00) | dec(de & 0xFF); // DEC E
                case 0x2D -> cpu().hl = (hl & 0xFF00) | dec(hl & 0xFF); // DEC L
                case 0x34 -> write(m, cpu().hl, inc(read(m, hl))); // INC (HL)
                case 0x35 -> write(m, cpu().hl, dec(read(m, hl))); // DEC (HL)
                case 0x3C -> cpu().a = inc(a); // INC A
                case 0x3D -> cpu().a = dec(a); // DEC A
                case 0x80, 0x81, 0x82, 0x83, 0x84, 0x85 -> cpu().add(half(op)); // ADD A,r
                case 0x88, 0x89, 0x8A, 0x8B, 0x8C, 0x8D -> cpu().addWithCarry(half(op)); // ADC A,r
                case 0x90, 0x91, 0x92, 0x93, 0x94, 0x95 -> cpu().sub(half(op)); // SUB r
                case 0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5 -> cpu().and(half(op)); // AND r
                case 0xA8, 0xA9, 0xAA, 0xAB, 0xAC, 0xAD -> cpu().xor(half(op)); // XOR r
                case 0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5 -> cpu().or(half(op)); // OR r
                case 0xB8, 0xB9, 0xBA, 0xBB, 0xBC, 0xBD -> cpu().compare(half(op)); // CP r
                case 0x37 -> cpu().changeCarry(C); // SCF
                case 0x3F -> cpu().changeCarry(C + (f & C) * (H - C)); // CCF
                case 0x07 -> cpu().rotateA(a << 1 | a >> 7, a >> 7); // RLCA
                case 0x0F -> cpu().rotateA(a >> 1 | a << 7, a & C); // RRCA
                case 0x17 -> cpu().rotateA(a << 1 | (f & C), a >> 7); // RLA
                case 0x1F -> cpu().rotateA(a >> 1 | f << 7, a & C); // RRA
                // 16-bit loads and arithmetic
                case 0x01 -> cpu().setBc(word(m, (pc += two) - 1)); // LD BC,nn
                case 0x11 -> cpu().de = word(m, (pc += two) - 1); // LD DE,nn
                case 0x21 -> cpu().hl = word(m, (pc += two) - 1); // LD HL,nn
                case 0x22 -> cpu().storeWord(m, word(m, (pc += two) - 1), hl); // LD (nn),HL
                case 0x2A -> cpu().hl = loadWord(m, word(m, (pc += two) - 1)); // LD HL,(nn)
                case 0xF9 -> cpu().sp = hl; // LD SP,HL
                case 0x03 -> cpu().setBc(bc() + 1); // INC BC
                case 0x0B -> cpu().setBc(bc() - 1); // DEC BC
                case 0x13 -> cpu().de = (char) (de + 1); // INC DE
                case 0x1B -> cpu().de = (char) (de - 1); // DEC DE
                case 0x23 -> cpu().hl = (char) (hl + 1); // INC HL
                case 0x2B -> cpu().hl = (char) (hl - 1); // DEC HL
                case 0x09 -> cpu().hl = add16(hl, bc()); // ADD HL,BC
                case 0x19 -> cpu().hl = add16(hl, de); // ADD HL,DE
                case 0x29 -> cpu().hl = add16(hl, hl); // ADD HL,HL
                case 0x39 -> cpu().hl = add16(hl, (char) sp); // ADD HL,SP
                case 0xC5 -> cpu().push(m, bc()); // PUSH BC
                case 0xD5 -> cpu().push(m, de); // PUSH DE
                case 0xE5 -> cpu().push(m, hl); // PUSH HL
                case 0xF5 -> cpu().push(m, af()); // PUSH AF
                case 0xC1 -> cpu().setBc(pop(m)); // POP BC
                case 0xD1 -> cpu().de = pop(m); // POP DE
                case 0xE1 -> cpu().hl = pop(m); // POP HL
                case 0xF1 -> cpu().setAf(pop(m)); // POP AF
                case 0xE3 -> { // EX (SP),HL
                    cpu().memptr = word(m, sp);
                    writeWord(m, sp, hl);
                    hl = memptr;
                }
                case 0xEB -> { // EX DE,HL
                    int old = cpu().de;
                    de = hl;
                    hl = old;
                }
                // Jumps, calls and returns
                case 0xC3 -> pc = (cpu().memptr = word(m, pc + one)) - 1; // JP nn
                case 0xE9 -> pc = cpu().hl - 1; // JP (HL)
                case 0x18 -> pc = cpu().relative(m, pc + one); // JR e
                case 0xC9 -> pc = (cpu().memptr = pop(m)) - 1; // RET
                case 0xC2, 0xCA, 0xD2, 0xDA, 0xE2, 0xEA, 0xF2, 0xFA -> { // JP cc,nn
                    cpu().memptr = word(m, (pc += two) - 1);
                    if (holds(op)) {
                        pc = memptr - 1;
                    }
                }
                case 0x20, 0x28, 0x30, 0x38 -> { // JR cc,e
                    pc += cpu().one;
                    if (holds(op)) {
                        pc = relative(m, pc);
                        clock += TABLE[TAKEN + op];
                    }
                }
                case 0x10 -> { // DJNZ e
                    pc += cpu().one;
                    b = (b - 1) & 0xFF;
                    if (b != 0) {
                        pc = relative(m, pc);
                        clock += TABLE[TAKEN + op];
                    }
                }
                case 0xCD, 0xC4, 0xCC, 0xD4, 0xDC, 0xE4, 0xEC, 0xF4, 0xFC -> { // CALL nn and CALL cc,nn
                    cpu().memptr = word(m, (pc += two) - 1);
                    if (holds(op)) {
                        push(m, pc + 1);
                        pc = memptr - 1;
                        clock += TABLE[TAKEN + op];
                    }
                }
                case 0xC0, 0xC8, 0xD0, 0xD8, 0xE0, 0xE8, 0xF0, 0xF8 -> { // RET cc
                    if (cpu().holds(op)) {
                        pc = (memptr = pop(m)) - 1;
                        clock += TABLE[TAKEN + op];
                    }
                }
                // These two make the jump table span every opcode, so that it needs no range check.
                case 0x00 -> {} // NOP
                case 0xFF -> { // RST 38H
                    cpu().push(m, pc + one);
                    pc = (memptr = 0x38) - 1;
                }
                default -> {
                    this.pc = pc + 1;
                    this.clock = clock;
                    return op;
                }
            }
            last = op;
            pc++;
        } while (clock < 0);
        this.pc = pc;
        this.clock = clock;
        return SLICE_ENDED;
    }

    private boolean holds(int op) {
        return ((f * 0x101 ^ 0xFF) & TABLE[CONDITIONS + op]) != 0;
    }

    /** The address before a relative jump's target, given that of its operand. */
    private int relative(byte[] m, int operand) {
        return (memptr = operand + 1 + (byte) read(m, operand)) - 1;
    }

    /** B, C, D, E, H or L, by the low bits of an opcode, without a branch. */
    private int half(int op) {
        return (int) (((long) (bc() << 16 | de) << 16 | hl) >> SHIFTS[op]) & 0xFF;
    }

    /** This object, after a volatile read. */
    @SuppressWarnings("checkstyle:UnusedLocalVariable")
    private CpuLoop cpu() {
        int unused = fence;
        return this;
    }
}
