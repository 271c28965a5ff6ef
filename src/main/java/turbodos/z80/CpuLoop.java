package turbodos.z80;

import static turbodos.z80.FlagBits.C;
import static turbodos.z80.Timing.COST;
import static turbodos.z80.Timing.TAKEN;

/**
 * The fast path: a loop over the common unprefixed instructions, shaped by what HotSpot's optimiser does.
 *
 * <ul>
 *   <li>A real call anywhere in the loop makes it keep PC and the clock on the stack. So every helper must be inlined,
 *       and for any other opcode the loop returns.
 *   <li>Inlining stops when a method and all that it has inlined reach 8,000 bytes of bytecode, and this one is close.
 *       After adding a case, check that {@code -XX:+PrintInlining} never says {@code DesiredMethodLimit}.
 *   <li>Whatever two cases have in common is computed before the switch, for every instruction, unless a volatile
 *       read comes first. That is what {@link #cpu} is for.
 * </ul>
 */
abstract class CpuLoop extends CpuIndexed {
    /** What {@link #runCommon} returns when it has used up the slice. */
    static final int SLICE_ENDED = -1;

    /** This object. Every case that reads a register starts by reading this. */
    private volatile CpuLoop cpu = this;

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
            int op = m[(char) pc++] & 0xFF;
            clock += COST[op];
            switch (op) {
                // 8-bit loads
                case 0x44 -> cpu.b = hl >> 8; // LD B,H
                case 0x46 -> cpu.b = read(hl); // LD B,(HL)
                case 0x47 -> cpu.b = a; // LD B,A
                case 0x4D -> cpu.c = hl & 0xFF; // LD C,L
                case 0x4E -> cpu.c = read(hl); // LD C,(HL)
                case 0x4F -> cpu.c = a; // LD C,A
                case 0x54 -> cpu.de = (hl >> 8) << 8 | (de & 0xFF); // LD D,H
                case 0x56 -> cpu.de = read(hl) << 8 | (de & 0xFF); // LD D,(HL)
                case 0x57 -> cpu.de = a << 8 | (de & 0xFF); // LD D,A
                case 0x5D -> cpu.de = (de & 0xFF00) | (hl & 0xFF); // LD E,L
                case 0x5E -> cpu.de = (de & 0xFF00) | read(hl); // LD E,(HL)
                case 0x5F -> cpu.de = (de & 0xFF00) | a; // LD E,A
                case 0x60 -> cpu.hl = b << 8 | (hl & 0xFF); // LD H,B
                case 0x62 -> cpu.hl = (de >> 8) << 8 | (hl & 0xFF); // LD H,D
                case 0x66 -> cpu.hl = read(hl) << 8 | (hl & 0xFF); // LD H,(HL)
                case 0x67 -> cpu.hl = a << 8 | (hl & 0xFF); // LD H,A
                case 0x69 -> cpu.hl = (hl & 0xFF00) | c; // LD L,C
                case 0x6B -> cpu.hl = (hl & 0xFF00) | (de & 0xFF); // LD L,E
                case 0x6E -> cpu.hl = (hl & 0xFF00) | read(hl); // LD L,(HL)
                case 0x6F -> cpu.hl = (hl & 0xFF00) | a; // LD L,A
                case 0x70 -> cpu.write(hl, b); // LD (HL),B
                case 0x71 -> cpu.write(hl, c); // LD (HL),C
                case 0x72 -> cpu.write(hl, de >> 8); // LD (HL),D
                case 0x73 -> cpu.write(hl, de & 0xFF); // LD (HL),E
                case 0x74 -> cpu.write(hl, hl >> 8); // LD (HL),H
                case 0x75 -> cpu.write(hl, hl & 0xFF); // LD (HL),L
                case 0x77 -> cpu.write(hl, a); // LD (HL),A
                case 0x78 -> cpu.a = b; // LD A,B
                case 0x79 -> cpu.a = c; // LD A,C
                case 0x7A -> cpu.a = de >> 8; // LD A,D
                case 0x7B -> cpu.a = de & 0xFF; // LD A,E
                case 0x7C -> cpu.a = hl >> 8; // LD A,H
                case 0x7D -> cpu.a = hl & 0xFF; // LD A,L
                case 0x7E -> cpu.a = read(hl); // LD A,(HL)
                case 0x06 -> cpu.b = read(pc++); // LD B,n
                case 0x0E -> cpu.c = read(pc++); // LD C,n
                case 0x16 -> cpu.de = read(pc++) << 8 | (de & 0xFF); // LD D,n
                case 0x1E -> cpu.de = (de & 0xFF00) | read(pc++); // LD E,n
                case 0x26 -> cpu.hl = read(pc++) << 8 | (hl & 0xFF); // LD H,n
                case 0x2E -> cpu.hl = (hl & 0xFF00) | read(pc++); // LD L,n
                case 0x36 -> cpu.write(hl, read(pc++)); // LD (HL),n
                case 0x3E -> cpu.a = read(pc++); // LD A,n
                case 0x12 -> cpu.storeA(de); // LD (DE),A
                case 0x32 -> cpu.storeA(word((pc += 2) - 2)); // LD (nn),A
                case 0x0A -> cpu.loadA(bc()); // LD A,(BC)
                case 0x1A -> cpu.loadA(de); // LD A,(DE)
                case 0x3A -> cpu.loadA(word((pc += 2) - 2)); // LD A,(nn)
                // 8-bit arithmetic
                case 0x86 -> cpu.add(read(hl)); // ADD A,(HL)
                case 0xC6 -> cpu.add(read(pc++)); // ADD A,n
                case 0x96 -> cpu.sub(read(hl)); // SUB (HL)
                case 0xD6 -> cpu.sub(read(pc++)); // SUB n
                case 0xA0 -> cpu.and(b); // AND B
                case 0xA1 -> cpu.and(c); // AND C
                case 0xA6 -> cpu.and(read(hl)); // AND (HL)
                case 0xA7 -> cpu.and(a); // AND A
                case 0xE6 -> cpu.and(read(pc++)); // AND n
                case 0xA8 -> cpu.xor(b); // XOR B
                case 0xA9 -> cpu.xor(c); // XOR C
                case 0xAE -> cpu.xor(read(hl)); // XOR (HL)
                case 0xAF -> cpu.xor(a); // XOR A
                case 0xEE -> cpu.xor(read(pc++)); // XOR n
                case 0xB0 -> cpu.or(b); // OR B
                case 0xB1 -> cpu.or(c); // OR C
                case 0xB2 -> cpu.or(de >> 8); // OR D
                case 0xB3 -> cpu.or(de & 0xFF); // OR E
                case 0xB4 -> cpu.or(hl >> 8); // OR H
                case 0xB5 -> cpu.or(hl & 0xFF); // OR L
                case 0xB6 -> cpu.or(read(hl)); // OR (HL)
                case 0xB7 -> cpu.or(a); // OR A
                case 0xF6 -> cpu.or(read(pc++)); // OR n
                case 0xBE -> cpu.compare(read(hl)); // CP (HL)
                case 0xFE -> cpu.compare(read(pc++)); // CP n
                case 0x04 -> cpu.b = inc(b); // INC B
                case 0x05 -> cpu.b = dec(b); // DEC B
                case 0x0C -> cpu.c = inc(c); // INC C
                case 0x0D -> cpu.c = dec(c); // DEC C
                case 0x15 -> cpu.de = dec(de >> 8) << 8 | (de & 0xFF); // DEC D
                case 0x1C -> cpu.de = (de & 0xFF00) | inc(de & 0xFF); // INC E
                case 0x1D -> cpu.de = (de & 0xFF00) | dec(de & 0xFF); // DEC E
                case 0x2C -> cpu.hl = (hl & 0xFF00) | inc(hl & 0xFF); // INC L
                case 0x2D -> cpu.hl = (hl & 0xFF00) | dec(hl & 0xFF); // DEC L
                case 0x34 -> cpu.write(hl, inc(read(hl))); // INC (HL)
                case 0x35 -> cpu.write(hl, dec(read(hl))); // DEC (HL)
                case 0x3C -> cpu.a = inc(a); // INC A
                case 0x3D -> cpu.a = dec(a); // DEC A
                case 0x80, 0x81, 0x82, 0x83, 0x84, 0x85, 0x87 -> cpu.add(register(op)); // ADD A,r
                case 0x90, 0x91, 0x92, 0x93, 0x94, 0x95, 0x97 -> cpu.sub(register(op)); // SUB r
                case 0xB8, 0xB9, 0xBA, 0xBB, 0xBC, 0xBD, 0xBF -> cpu.compare(register(op)); // CP r
                case 0x88, 0x89, 0x8A, 0x8B, 0x8C, 0x8D, 0x8E, 0x8F -> cpu.addWithCarry(register(op)); // ADC A,r
                case 0x98, 0x99, 0x9A, 0x9B, 0x9C, 0x9D, 0x9E, 0x9F -> cpu.subWithCarry(register(op)); // SBC A,r
                case 0x07 -> cpu.rotateA(a << 1 | a >> 7, a >> 7); // RLCA
                case 0x0F -> cpu.rotateA(a >> 1 | a << 7, a & C); // RRCA
                case 0x17 -> cpu.rotateA(a << 1 | (f & C), a >> 7); // RLA
                case 0x1F -> cpu.rotateA(a >> 1 | f << 7, a & C); // RRA
                // 16-bit loads and arithmetic
                case 0x01 -> cpu.setBc(word((pc += 2) - 2)); // LD BC,nn
                case 0x11 -> cpu.de = word((pc += 2) - 2); // LD DE,nn
                case 0x21 -> cpu.hl = word((pc += 2) - 2); // LD HL,nn
                case 0x22 -> cpu.storeWord(word((pc += 2) - 2), hl); // LD (nn),HL
                case 0x2A -> cpu.hl = loadWord(word((pc += 2) - 2)); // LD HL,(nn)
                case 0xF9 -> cpu.sp = hl; // LD SP,HL
                case 0x03 -> cpu.setBc(bc() + 1); // INC BC
                case 0x0B -> cpu.setBc(bc() - 1); // DEC BC
                case 0x13 -> cpu.de = (char) (de + 1); // INC DE
                case 0x1B -> cpu.de = (char) (de - 1); // DEC DE
                case 0x23 -> cpu.hl = (char) (hl + 1); // INC HL
                case 0x2B -> cpu.hl = (char) (hl - 1); // DEC HL
                case 0x09 -> cpu.hl = add16(hl, bc()); // ADD HL,BC
                case 0x19 -> cpu.hl = add16(hl, de); // ADD HL,DE
                case 0x29 -> cpu.hl = add16(hl, hl); // ADD HL,HL
                case 0x39 -> cpu.hl = add16(hl, (char) sp); // ADD HL,SP
                case 0xC5 -> cpu.push(bc()); // PUSH BC
                case 0xD5 -> cpu.push(de); // PUSH DE
                case 0xE5 -> cpu.push(hl); // PUSH HL
                case 0xF5 -> cpu.push(af()); // PUSH AF
                case 0xC1 -> cpu.setBc(pop()); // POP BC
                case 0xD1 -> cpu.de = pop(); // POP DE
                case 0xE1 -> cpu.hl = pop(); // POP HL
                case 0xF1 -> cpu.setAf(pop()); // POP AF
                case 0xE3 -> { // EX (SP),HL
                    cpu.memptr = word(sp);
                    writeWord(sp, hl);
                    hl = memptr;
                }
                case 0xEB -> { // EX DE,HL
                    int old = cpu.de;
                    de = hl;
                    hl = old;
                }
                // Jumps, calls and returns
                case 0xC3 -> pc = cpu.memptr = word(pc); // JP nn
                case 0xE9 -> pc = cpu.hl; // JP (HL)
                case 0x18 -> pc = cpu.relative(pc); // JR e
                case 0xC9 -> pc = cpu.memptr = pop(); // RET
                case 0xC2, 0xCA, 0xD2, 0xDA, 0xE2, 0xEA, 0xF2, 0xFA -> { // JP cc,nn
                    cpu.memptr = word((pc += 2) - 2);
                    if (holds(op)) {
                        pc = cpu.memptr;
                    }
                }
                case 0x20, 0x28, 0x30, 0x38 -> { // JR cc,e
                    if (cpu.holds(op)) {
                        pc = relative(pc);
                        clock += TAKEN[op];
                    } else {
                        pc++;
                    }
                }
                case 0x10 -> { // DJNZ e
                    cpu.b = (b - 1) & 0xFF;
                    if (b != 0) {
                        pc = relative(pc);
                        clock += TAKEN[op];
                    } else {
                        pc++;
                    }
                }
                case 0xCD, 0xC4, 0xCC, 0xD4, 0xDC, 0xE4, 0xEC, 0xF4, 0xFC -> { // CALL nn and CALL cc,nn
                    cpu.memptr = word((pc += 2) - 2);
                    if (holds(op)) {
                        push(pc);
                        pc = memptr;
                        clock += TAKEN[op];
                    }
                }
                case 0xC0, 0xC8, 0xD0, 0xD8, 0xE0, 0xE8, 0xF0, 0xF8 -> { // RET cc
                    if (cpu.holds(op)) {
                        pc = memptr = pop();
                        clock += TAKEN[op];
                    }
                }
                case 0x00 -> {} // NOP
                default -> {
                    this.pc = pc;
                    this.clock = clock;
                    return op;
                }
            }
            last = op;
        } while (clock < 0);
        this.pc = pc;
        this.clock = clock;
        return SLICE_ENDED;
    }

    private boolean holds(int op) {
        return ((f * 0x101 ^ 0xFF) & FlagBits.CONDITIONS[op]) != 0;
    }

    private int relative(int operand) {
        return memptr = operand + 1 + memory[(char) operand];
    }

    private void loadA(int address) {
        a = read(address);
        memptr = address + 1;
    }
}
