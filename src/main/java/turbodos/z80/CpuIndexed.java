package turbodos.z80;

import static turbodos.z80.Tables.COST;
import static turbodos.z80.Tables.TABLE;
import static turbodos.z80.Timing.cost;

/** The instructions behind the CB, DD and FD prefixes. Costs here leave out the prefix's own fetch. */
abstract class CpuIndexed extends CpuExtended {
    CpuIndexed(byte[] memory, Ports ports) {
        super(memory, ports);
    }

    /** Executes one instruction, and more until the slice ends. */
    abstract void execute();

    /** Executes the shift, BIT, RES or SET at PC and returns it in the form of {@link #last}. */
    final int bits() {
        int op = fetch();
        boolean inMemory = (op & 7) == 6;
        int value = register(op);
        if (op >> 6 == 1) {
            testBit(op >> 3, value, inMemory ? memptr >> 8 : value);
            clock += cost(inMemory ? 8 : 4);
        } else {
            setRegister(op, changeBits(op, value));
            clock += cost(inMemory ? 11 : 4);
        }
        return 0xCB00 | op;
    }

    private int changeBits(int op, int value) {
        if (op < 0x40) {
            return shift(op >> 3, value);
        }
        int mask = 1 << (op >> 3 & 7);
        return op < 0xC0 ? value & ~mask : value | mask;
    }

    /** Executes the instruction at PC with IX or IY for HL, and returns it in the form of {@link #last}. */
    final int indexed(boolean useIx) {
        int index = useIx ? ix : iy;
        int op = fetch();
        switch (op) {
            case 0x46, 0x4E, 0x56, 0x5E, 0x66, 0x6E, 0x7E -> setRegister(op >> 3, read(displace(index)));
            case 0x70, 0x71, 0x72, 0x73, 0x74, 0x75, 0x77 -> write(displace(index), register(op));
            case 0x86, 0x8E, 0x96, 0x9E, 0xA6, 0xAE, 0xB6, 0xBE -> operate(op >> 3, read(displace(index)));
            case 0x36 -> write(displace(index), fetch());
            case 0x34, 0x35 -> {
                int address = displace(index);
                write(address, op == 0x34 ? inc(read(address)) : dec(read(address)));
                clock += 4 * Timing.T_STATE;
            }
            case 0xCB -> {
                return indexedBits(displace(index), fetch());
            }
            default -> {
                return onIndex(op, useIx, index);
            }
        }
        clock += cost(15);
        return op;
    }

    private int displace(int index) {
        memptr = index + (byte) fetch();
        return memptr;
    }

    private int indexedBits(int address, int op) {
        int value = read(address);
        if (op >> 6 == 1) {
            testBit(op >> 3, value, address >> 8);
            clock += cost(16);
        } else {
            int result = changeBits(op, value);
            write(address, result);
            if ((op & 7) != 6) {
                setRegister(op, result);
            }
            clock += cost(19);
        }
        return 0xCB00 | op;
    }

    /** The instructions that use the index register itself. */
    private int onIndex(int op, boolean useIx, int index) {
        int result = index;
        switch (op) {
            case 0x09, 0x19, 0x39 -> result = add16(index, pair(op >> 4));
            case 0x21 -> result = fetchWord();
            case 0x23 -> result = (char) (index + 1);
            case 0x2B -> result = (char) (index - 1);
            case 0xE1 -> result = pop(memory);
            case 0xE5 -> push(memory, index);
            case 0xF9 -> sp = index;
            case 0xDD, 0xED, 0xFD -> { // Another prefix cancels this one; no interrupt may come between them.
                pc--;
                return 0xDD;
            }
            default -> {
                return borrowHl(op, useIx);
            }
        }
        if (useIx) {
            ix = result;
        } else {
            iy = result;
        }
        clock += TABLE[COST + op];
        return op;
    }

    /** Runs a rare opcode through the main loop, as a slice of its own, with the index register standing in HL. */
    private int borrowHl(int op, boolean useIx) {
        boolean ignoresPrefix = op == 0xD9 || op == 0xEB; // EXX and EX DE,HL
        int outer = clock;
        int outerSlice = slice;
        clock = slice = 0;
        pc--;
        if (!ignoresPrefix) {
            swapHl(useIx);
        }
        execute();
        if (!ignoresPrefix) {
            swapHl(useIx);
        }
        clock += outer + slice * Timing.T_STATE;
        slice = outerSlice;
        if (halted) {
            endSlice();
        }
        return op;
    }

    private void swapHl(boolean useIx) {
        int old = hl;
        hl = useIx ? ix : iy;
        if (useIx) {
            ix = old;
        } else {
            iy = old;
        }
    }
}
