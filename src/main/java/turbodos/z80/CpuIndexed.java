package turbodos.z80;

import static turbodos.z80.Timing.cost;

/** The instructions behind the CB, DD and FD prefixes. Costs here leave out the prefix's own fetch. */
abstract class CpuIndexed extends CpuExtended {
    CpuIndexed(byte[] memory, Ports ports) {
        super(memory, ports);
    }

    /** Executes instructions from PC for at least this many T-states, and returns how many it took. */
    abstract int execute(int budget);

    /** Executes a shift, BIT, RES or SET. */
    final long bits(int op) {
        boolean inMemory = (op & 7) == 6;
        int value = register(op);
        last = 0xCB00 | op;
        if (op >> 6 == 1) {
            testBit(op >> 3, value, inMemory ? memptr >> 8 : value);
            return cost(inMemory ? 8 : 4);
        }
        setRegister(op, changeBits(op, value));
        return cost(inMemory ? 11 : 4);
    }

    private int changeBits(int op, int value) {
        if (op < 0x40) {
            return shift(op >> 3, value);
        }
        int mask = 1 << (op >> 3 & 7);
        return op < 0xC0 ? value & ~mask : value | mask;
    }

    /** Executes the instruction at PC with IX or IY for HL, and returns its {@link Timing} cost. */
    final long indexed(boolean useIx) {
        byte[] m = memory;
        int index = useIx ? ix : iy;
        int op = read(m, pc++);
        int previous = last;
        last = op;
        switch (op) {
            case 0x46, 0x4E, 0x56, 0x5E, 0x66, 0x6E, 0x7E -> setRegister(op >> 3, read(m, displace(index)));
            case 0x70, 0x71, 0x72, 0x73, 0x74, 0x75, 0x77 -> write(m, displace(index), register(op));
            case 0x86, 0x8E, 0x96, 0x9E, 0xA6, 0xAE, 0xB6, 0xBE -> operate(op >> 3, read(m, displace(index)));
            case 0x36 -> write(m, displace(index), read(m, pc++));
            case 0x34, 0x35 -> {
                int address = displace(index);
                write(m, address, op == 0x34 ? inc(read(m, address)) : dec(read(m, address)));
                return cost(19);
            }
            case 0xCB -> {
                return indexedBits(displace(index), read(m, pc++));
            }
            default -> {
                return onIndex(op, useIx, index, previous);
            }
        }
        return cost(15);
    }

    private int displace(int index) {
        return memptr = index + memory[(char) pc++];
    }

    private long indexedBits(int address, int op) {
        int value = read(memory, address);
        last = 0xCB00 | op;
        if (op >> 6 == 1) {
            testBit(op >> 3, value, address >> 8);
            return cost(16);
        }
        int result = changeBits(op, value);
        write(memory, address, result);
        if ((op & 7) != 6) {
            setRegister(op, result);
        }
        return cost(19);
    }

    /** The instructions that use the index register itself. */
    private long onIndex(int op, boolean useIx, int index, int previous) {
        long cost = Timing.COST[op];
        int result = index;
        switch (op) {
            case 0x09, 0x19, 0x39 -> result = add16(index, pair(op >> 4));
            case 0x21 -> result = word(memory, (pc += 2) - 2);
            case 0x23 -> result = (char) (index + 1);
            case 0x2B -> result = (char) (index - 1);
            case 0xE1 -> result = pop(memory);
            case 0xE5 -> push(memory, index);
            case 0xF9 -> sp = index;
            case 0x37, 0x3F -> changeCarry(op == 0x3F, previous); // A prefix leaves the Q latch alone.
            case 0xDD, 0xED, 0xFD -> { // Another prefix cancels this one; no interrupt may come between them.
                pc--;
                last = 0xDD;
                return 0;
            }
            case 0xD9, 0xEB -> { // EXX and EX DE,HL ignore the prefix.
                return unprefixed();
            }
            default -> {
                int realHl = hl;
                hl = index;
                cost = unprefixed();
                result = hl;
                hl = realHl;
            }
        }
        if (useIx) {
            ix = result;
        } else {
            iy = result;
        }
        return cost;
    }

    /** Executes the opcode just fetched as if it had no prefix. */
    private long unprefixed() {
        pc--;
        return execute(1) * Timing.T_STATE;
    }
}
