package turbodos.z80;

import static turbodos.z80.FlagBits.C;
import static turbodos.z80.FlagBits.P;
import static turbodos.z80.FlagBits.S;
import static turbodos.z80.FlagBits.Z;
import static turbodos.z80.Timing.COST;
import static turbodos.z80.Timing.T_STATE;

/**
 * The main loop and the unprefixed instructions.
 *
 * <p>HotSpot stops inlining into a method once that method and all it has inlined reach 8,000 bytes of bytecode. So
 * {@link #execute} spells out the common opcodes and decodes the others from their bit fields, out of line.
 */
abstract class CpuLoop extends CpuIndexed {
    /** The flag that each pair of conditions tests: NZ and Z, NC and C, PO and PE, P and M. */
    private static final int[] CONDITION_FLAGS = {Z, C, P, S};

    CpuLoop(byte[] memory, Ports ports) {
        super(memory, ports);
    }

    @Override
    @SuppressWarnings("checkstyle:MethodLength")
    final int execute(int budget) {
        byte[] m = memory;
        int pc = this.pc;
        int op = last;
        long clock = -budget * T_STATE; // Counts up to zero; see Timing.
        running:
        do {
            int previous = op;
            op = read(m, pc++);
            clock += COST[op];
            switch (op) {
                // 8-bit loads
                case 0x41 -> b = c; // LD B,C
                case 0x42 -> b = de >> 8; // LD B,D
                case 0x43 -> b = de & 0xFF; // LD B,E
                case 0x44 -> b = hl >> 8; // LD B,H
                case 0x45 -> b = hl & 0xFF; // LD B,L
                case 0x46 -> b = read(m, hl); // LD B,(HL)
                case 0x47 -> b = a; // LD B,A
                case 0x48 -> c = b; // LD C,B
                case 0x4A -> c = de >> 8; // LD C,D
                case 0x4B -> c = de & 0xFF; // LD C,E
                case 0x4C -> c = hl >> 8; // LD C,H
                case 0x4D -> c = hl & 0xFF; // LD C,L
                case 0x4E -> c = read(m, hl); // LD C,(HL)
                case 0x4F -> c = a; // LD C,A
                case 0x50 -> de = b << 8 | (de & 0xFF); // LD D,B
                case 0x51 -> de = c << 8 | (de & 0xFF); // LD D,C
                case 0x53 -> de = (de & 0xFF) << 8 | (de & 0xFF); // LD D,E
                case 0x54 -> de = (hl >> 8) << 8 | (de & 0xFF); // LD D,H
                case 0x55 -> de = (hl & 0xFF) << 8 | (de & 0xFF); // LD D,L
                case 0x56 -> de = read(m, hl) << 8 | (de & 0xFF); // LD D,(HL)
                case 0x57 -> de = a << 8 | (de & 0xFF); // LD D,A
                case 0x58 -> de = (de & 0xFF00) | b; // LD E,B
                case 0x59 -> de = (de & 0xFF00) | c; // LD E,C
                case 0x5A -> de = (de & 0xFF00) | (de >> 8); // LD E,D
                case 0x5C -> de = (de & 0xFF00) | (hl >> 8); // LD E,H
                case 0x5D -> de = (de & 0xFF00) | (hl & 0xFF); // LD E,L
                case 0x5E -> de = (de & 0xFF00) | read(m, hl); // LD E,(HL)
                case 0x5F -> de = (de & 0xFF00) | a; // LD E,A
                case 0x60 -> hl = b << 8 | (hl & 0xFF); // LD H,B
                case 0x61 -> hl = c << 8 | (hl & 0xFF); // LD H,C
                case 0x62 -> hl = (de >> 8) << 8 | (hl & 0xFF); // LD H,D
                case 0x63 -> hl = (de & 0xFF) << 8 | (hl & 0xFF); // LD H,E
                case 0x65 -> hl = (hl & 0xFF) << 8 | (hl & 0xFF); // LD H,L
                case 0x66 -> hl = read(m, hl) << 8 | (hl & 0xFF); // LD H,(HL)
                case 0x67 -> hl = a << 8 | (hl & 0xFF); // LD H,A
                case 0x68 -> hl = (hl & 0xFF00) | b; // LD L,B
                case 0x69 -> hl = (hl & 0xFF00) | c; // LD L,C
                case 0x6A -> hl = (hl & 0xFF00) | (de >> 8); // LD L,D
                case 0x6B -> hl = (hl & 0xFF00) | (de & 0xFF); // LD L,E
                case 0x6C -> hl = (hl & 0xFF00) | (hl >> 8); // LD L,H
                case 0x6E -> hl = (hl & 0xFF00) | read(m, hl); // LD L,(HL)
                case 0x6F -> hl = (hl & 0xFF00) | a; // LD L,A
                case 0x70 -> write(m, hl, b); // LD (HL),B
                case 0x71 -> write(m, hl, c); // LD (HL),C
                case 0x72 -> write(m, hl, de >> 8); // LD (HL),D
                case 0x73 -> write(m, hl, de & 0xFF); // LD (HL),E
                case 0x74 -> write(m, hl, hl >> 8); // LD (HL),H
                case 0x75 -> write(m, hl, hl & 0xFF); // LD (HL),L
                case 0x77 -> write(m, hl, a); // LD (HL),A
                case 0x78 -> a = b; // LD A,B
                case 0x79 -> a = c; // LD A,C
                case 0x7A -> a = de >> 8; // LD A,D
                case 0x7B -> a = de & 0xFF; // LD A,E
                case 0x7C -> a = hl >> 8; // LD A,H
                case 0x7D -> a = hl & 0xFF; // LD A,L
                case 0x7E -> a = read(m, hl); // LD A,(HL)
                case 0x06 -> b = read(m, pc++); // LD B,n
                case 0x0E -> c = read(m, pc++); // LD C,n
                case 0x16 -> de = read(m, pc++) << 8 | (de & 0xFF); // LD D,n
                case 0x1E -> de = (de & 0xFF00) | read(m, pc++); // LD E,n
                case 0x26 -> hl = read(m, pc++) << 8 | (hl & 0xFF); // LD H,n
                case 0x2E -> hl = (hl & 0xFF00) | read(m, pc++); // LD L,n
                case 0x36 -> write(m, hl, read(m, pc++)); // LD (HL),n
                case 0x3E -> a = read(m, pc++); // LD A,n
                case 0x02 -> storeA(m, bc()); // LD (BC),A
                case 0x12 -> storeA(m, de); // LD (DE),A
                case 0x32 -> storeA(m, word(m, (pc += 2) - 2)); // LD (nn),A
                case 0x0A -> loadA(m, bc()); // LD A,(BC)
                case 0x1A -> loadA(m, de); // LD A,(DE)
                case 0x3A -> loadA(m, word(m, (pc += 2) - 2)); // LD A,(nn)
                // 8-bit arithmetic
                case 0x80 -> add(b); // ADD A,B
                case 0x81 -> add(c); // ADD A,C
                case 0x82 -> add(de >> 8); // ADD A,D
                case 0x83 -> add(de & 0xFF); // ADD A,E
                case 0x84 -> add(hl >> 8); // ADD A,H
                case 0x85 -> add(hl & 0xFF); // ADD A,L
                case 0x86 -> add(read(m, hl)); // ADD A,(HL)
                case 0x87 -> add(a); // ADD A,A
                case 0xC6 -> add(read(m, pc++)); // ADD A,n
                case 0x90 -> sub(b); // SUB B
                case 0x91 -> sub(c); // SUB C
                case 0x92 -> sub(de >> 8); // SUB D
                case 0x93 -> sub(de & 0xFF); // SUB E
                case 0x94 -> sub(hl >> 8); // SUB H
                case 0x95 -> sub(hl & 0xFF); // SUB L
                case 0x96 -> sub(read(m, hl)); // SUB (HL)
                case 0x97 -> sub(a); // SUB A
                case 0xD6 -> sub(read(m, pc++)); // SUB n
                case 0xA0 -> and(b); // AND B
                case 0xA1 -> and(c); // AND C
                case 0xA2 -> and(de >> 8); // AND D
                case 0xA3 -> and(de & 0xFF); // AND E
                case 0xA4 -> and(hl >> 8); // AND H
                case 0xA5 -> and(hl & 0xFF); // AND L
                case 0xA6 -> and(read(m, hl)); // AND (HL)
                case 0xA7 -> and(a); // AND A
                case 0xE6 -> and(read(m, pc++)); // AND n
                case 0xA8 -> xor(b); // XOR B
                case 0xA9 -> xor(c); // XOR C
                case 0xAA -> xor(de >> 8); // XOR D
                case 0xAB -> xor(de & 0xFF); // XOR E
                case 0xAC -> xor(hl >> 8); // XOR H
                case 0xAD -> xor(hl & 0xFF); // XOR L
                case 0xAE -> xor(read(m, hl)); // XOR (HL)
                case 0xAF -> xor(a); // XOR A
                case 0xEE -> xor(read(m, pc++)); // XOR n
                case 0xB0 -> or(b); // OR B
                case 0xB1 -> or(c); // OR C
                case 0xB2 -> or(de >> 8); // OR D
                case 0xB3 -> or(de & 0xFF); // OR E
                case 0xB4 -> or(hl >> 8); // OR H
                case 0xB5 -> or(hl & 0xFF); // OR L
                case 0xB6 -> or(read(m, hl)); // OR (HL)
                case 0xB7 -> or(a); // OR A
                case 0xF6 -> or(read(m, pc++)); // OR n
                case 0xB8 -> compare(b); // CP B
                case 0xB9 -> compare(c); // CP C
                case 0xBA -> compare(de >> 8); // CP D
                case 0xBB -> compare(de & 0xFF); // CP E
                case 0xBC -> compare(hl >> 8); // CP H
                case 0xBD -> compare(hl & 0xFF); // CP L
                case 0xBE -> compare(read(m, hl)); // CP (HL)
                case 0xBF -> compare(a); // CP A
                case 0xFE -> compare(read(m, pc++)); // CP n
                case 0x04 -> b = inc(b); // INC B
                case 0x05 -> b = dec(b); // DEC B
                case 0x0C -> c = inc(c); // INC C
                case 0x0D -> c = dec(c); // DEC C
                case 0x14 -> de = inc(de >> 8) << 8 | (de & 0xFF); // INC D
                case 0x15 -> de = dec(de >> 8) << 8 | (de & 0xFF); // DEC D
                case 0x1C -> de = (de & 0xFF00) | inc(de & 0xFF); // INC E
                case 0x1D -> de = (de & 0xFF00) | dec(de & 0xFF); // DEC E
                case 0x24 -> hl = inc(hl >> 8) << 8 | (hl & 0xFF); // INC H
                case 0x25 -> hl = dec(hl >> 8) << 8 | (hl & 0xFF); // DEC H
                case 0x2C -> hl = (hl & 0xFF00) | inc(hl & 0xFF); // INC L
                case 0x2D -> hl = (hl & 0xFF00) | dec(hl & 0xFF); // DEC L
                case 0x34 -> write(m, hl, inc(read(m, hl))); // INC (HL)
                case 0x35 -> write(m, hl, dec(read(m, hl))); // DEC (HL)
                case 0x3C -> a = inc(a); // INC A
                case 0x3D -> a = dec(a); // DEC A
                case 0x88, 0x89, 0x8A, 0x8B, 0x8C, 0x8D, 0x8E, 0x8F -> addWithCarry(register(op));
                case 0x98, 0x99, 0x9A, 0x9B, 0x9C, 0x9D, 0x9E, 0x9F -> subWithCarry(register(op));
                case 0xCE, 0xDE -> operate(op >> 3, read(m, pc++)); // ADC A,n and SBC A,n
                case 0x07 -> rotateA(a << 1 | a >> 7, a >> 7); // RLCA
                case 0x0F -> rotateA(a >> 1 | a << 7, a & C); // RRCA
                case 0x17 -> rotateA(a << 1 | (f & C), a >> 7); // RLA
                case 0x1F -> rotateA(a >> 1 | f << 7, a & C); // RRA
                case 0x37, 0x3F -> changeCarry(op == 0x3F, previous); // SCF and CCF
                // 16-bit loads and arithmetic
                case 0x01 -> setBc(word(m, (pc += 2) - 2)); // LD BC,nn
                case 0x11 -> de = word(m, (pc += 2) - 2); // LD DE,nn
                case 0x21 -> hl = word(m, (pc += 2) - 2); // LD HL,nn
                case 0x31 -> sp = word(m, (pc += 2) - 2); // LD SP,nn
                case 0x22 -> storeWord(m, (pc += 2) - 2, hl); // LD (nn),HL
                case 0x2A -> hl = loadWord(m, (pc += 2) - 2); // LD HL,(nn)
                case 0xF9 -> sp = hl; // LD SP,HL
                case 0x03 -> setBc(bc() + 1); // INC BC
                case 0x0B -> setBc(bc() - 1); // DEC BC
                case 0x13 -> de = (char) (de + 1); // INC DE
                case 0x1B -> de = (char) (de - 1); // DEC DE
                case 0x23 -> hl = (char) (hl + 1); // INC HL
                case 0x2B -> hl = (char) (hl - 1); // DEC HL
                case 0x09 -> hl = add16(hl, bc()); // ADD HL,BC
                case 0x19 -> hl = add16(hl, de); // ADD HL,DE
                case 0x29 -> hl = add16(hl, hl); // ADD HL,HL
                case 0x39 -> hl = add16(hl, (char) sp); // ADD HL,SP
                case 0xC5 -> push(m, bc()); // PUSH BC
                case 0xD5 -> push(m, de); // PUSH DE
                case 0xE5 -> push(m, hl); // PUSH HL
                case 0xF5 -> push(m, af()); // PUSH AF
                case 0xC1 -> setBc(pop(m)); // POP BC
                case 0xD1 -> de = pop(m); // POP DE
                case 0xE1 -> hl = pop(m); // POP HL
                case 0xF1 -> setAf(pop(m)); // POP AF
                case 0xE3 -> exchangeTop(m); // EX (SP),HL
                case 0xEB -> { // EX DE,HL
                    int old = de;
                    de = hl;
                    hl = old;
                }
                // Jumps, calls and returns
                case 0xC3 -> pc = memptr = word(m, pc); // JP nn
                case 0xE9 -> pc = hl; // JP (HL)
                case 0xC2, 0xCA, 0xD2, 0xDA, 0xE2, 0xEA, 0xF2, 0xFA -> { // JP cc,nn
                    memptr = word(m, pc);
                    pc = holds(op) ? memptr : pc + 2;
                }
                case 0x18 -> pc = relative(m, pc); // JR e
                case 0x20, 0x28, 0x30, 0x38 -> { // JR cc,e
                    if (holds(op - 0x20)) {
                        pc = relative(m, pc);
                        clock += 5 * T_STATE;
                    } else {
                        pc++;
                    }
                }
                case 0x10 -> { // DJNZ e
                    b = (b - 1) & 0xFF;
                    if (b != 0) {
                        pc = relative(m, pc);
                        clock += 5 * T_STATE;
                    } else {
                        pc++;
                    }
                }
                case 0xCD -> { // CALL nn
                    memptr = word(m, pc);
                    push(m, pc + 2);
                    pc = memptr;
                }
                case 0xC4, 0xCC, 0xD4, 0xDC, 0xE4, 0xEC, 0xF4, 0xFC -> { // CALL cc,nn
                    memptr = word(m, pc);
                    pc += 2;
                    if (holds(op)) {
                        push(m, pc);
                        pc = memptr;
                        clock += 7 * T_STATE;
                    }
                }
                case 0xC9 -> pc = memptr = pop(m); // RET
                case 0xC0, 0xC8, 0xD0, 0xD8, 0xE0, 0xE8, 0xF0, 0xF8 -> { // RET cc
                    if (holds(op)) {
                        pc = memptr = pop(m);
                        clock += 6 * T_STATE;
                    }
                }
                case 0x76 -> { // HALT
                    halted = true;
                    break running;
                }
                // Prefixes
                case 0xCB -> {
                    clock += bits(read(m, pc++));
                    op = last;
                }
                case 0xDD, 0xFD -> {
                    this.pc = pc;
                    last = previous;
                    clock += indexed(op == 0xDD);
                    pc = this.pc;
                    op = last;
                    if (halted) {
                        break running;
                    }
                }
                case 0xED -> {
                    this.pc = pc;
                    fetches += (int) clock; // LD A,R and LD R,A need R up to date.
                    clock &= -T_STATE;
                    clock += extended((int) -(clock >> 32)) * T_STATE;
                    pc = this.pc;
                    op = last;
                }
                default -> pc = uncommon(op, pc);
            }
        } while (clock < 0);
        this.pc = pc;
        last = op;
        fetches += (int) clock;
        return budget + (int) (clock >> 32);
    }

    /** Executes an opcode that the loop has no case for. Takes and returns the address of the next byte. */
    private int uncommon(int op, int next) {
        switch (op) {
            case 0x00, 0x40, 0x49, 0x52, 0x5B, 0x64, 0x6D, 0x7F -> {} // NOP, and a register loaded from itself
            case 0x08 -> { // EX AF,AF'
                int old = af();
                setAf(af2);
                af2 = old;
            }
            case 0x27 -> decimalAdjust();
            case 0x2F -> complement();
            case 0x33 -> sp++;
            case 0x3B -> sp--;
            case 0xD9 -> exchangeBanks();
            case 0xF3, 0xFB -> setIff1(op == 0xFB); // DI and EI
            case 0xD3 -> { // OUT (n),A
                int port = a << 8 | read(memory, next);
                ports.out(port, a);
                memptr = a << 8 | ((port + 1) & 0xFF);
                return next + 1;
            }
            case 0xDB -> { // IN A,(n)
                int port = a << 8 | read(memory, next);
                a = ports.in(port) & 0xFF;
                memptr = port + 1;
                return next + 1;
            }
            default -> { // RST
                push(memory, next);
                return memptr = op & 0x38;
            }
        }
        return next;
    }

    /** Whether the condition in bits 3 to 5 of an opcode is true. */
    private boolean holds(int op) {
        return (f & CONDITION_FLAGS[op >> 4 & 3]) != 0 == ((op & 8) != 0);
    }

    private int relative(byte[] m, int operand) {
        return memptr = operand + 1 + m[(char) operand];
    }

    private void loadA(byte[] m, int address) {
        a = read(m, address);
        memptr = address + 1;
    }

    private void storeA(byte[] m, int address) {
        write(m, address, a);
        memptr = a << 8 | ((address + 1) & 0xFF);
    }

    private void exchangeTop(byte[] m) {
        memptr = word(m, sp);
        writeWord(m, sp, hl);
        hl = memptr;
    }

    private void exchangeBanks() {
        int oldBc = bc();
        int oldDe = de;
        int oldHl = hl;
        setBc(bc2);
        de = de2;
        hl = hl2;
        bc2 = oldBc;
        de2 = oldDe;
        hl2 = oldHl;
    }
}
