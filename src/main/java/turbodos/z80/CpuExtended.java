package turbodos.z80;

import static turbodos.z80.FlagBits.C;
import static turbodos.z80.FlagBits.H;
import static turbodos.z80.FlagBits.N;
import static turbodos.z80.FlagBits.P;
import static turbodos.z80.FlagBits.S;
import static turbodos.z80.FlagBits.XY;
import static turbodos.z80.FlagBits.Z;
import static turbodos.z80.Tables.SZC;
import static turbodos.z80.Tables.SZP;
import static turbodos.z80.Tables.TABLE;

/** The instructions behind the ED prefix. T-states here leave out the prefix's own four. */
abstract class CpuExtended extends CpuAlu {
    private static final int[] INTERRUPT_MODES = {0, 0, 1, 2};
    /** One round of a repeating block instruction, prefix included. */
    private static final int ROUND = 21;

    CpuExtended(byte[] memory, Ports ports) {
        super(memory, ports);
    }

    /** Executes the instruction at PC and returns it in the form of {@link #last}. */
    final int extended() {
        int op = fetch();
        int states = perform(op);
        clock += states * Timing.T_STATE;
        return 0xED00 | op;
    }

    private int perform(int op) {
        fetches++;
        if ((op & 0xE4) == 0xA0) {
            return block(op);
        }
        if (op >> 6 != 1) {
            return 4;
        }
        int row = op >> 3 & 7;
        switch (op & 7) {
            case 0 -> { // IN r,(C)
                memptr = bc() + 1;
                int value = ports.in(bc()) & 0xFF;
                f = (f & C) | TABLE[SZP + value];
                if (row != 6) {
                    setRegister(row, value);
                }
                return 8;
            }
            case 1 -> { // OUT (C),r
                memptr = bc() + 1;
                ports.out(bc(), row == 6 ? 0 : register(row));
                return 8;
            }
            case 2 -> { // SBC HL,rr and ADC HL,rr
                int value = pair(row >> 1);
                if ((row & 1) == 0) {
                    finish16(hl - value - (f & C), value, N);
                } else {
                    finish16(hl + value + (f & C), value, 0);
                }
                return 11;
            }
            case 3 -> { // LD (nn),rr and LD rr,(nn)
                if ((row & 1) == 0) {
                    storeWord(memory, fetchWord(), pair(row >> 1));
                } else {
                    setPair(row >> 1, loadWord(memory, fetchWord()));
                }
                return 16;
            }
            case 4 -> { // NEG
                int value = a;
                a = 0;
                sub(value);
                return 4;
            }
            case 5 -> { // RETN and RETI
                iff1 = iff2;
                pc = memptr = pop(memory);
                return 10;
            }
            case 6 -> { // IM n
                interruptMode = INTERRUPT_MODES[row & 3];
                return 4;
            }
            default -> {
                return special(row);
            }
        }
    }

    private int special(int row) {
        countFetches();
        switch (row) {
            case 0 -> i = a;
            case 1 -> setR(a);
            case 2, 3 -> {
                a = row == 2 ? i : r();
                f = (f & C) | TABLE[SZC + a] | (iff2 ? P : 0);
            }
            case 4, 5 -> { // RRD and RLD
                int value = read(hl);
                write(hl, row == 4 ? a << 4 | value >> 4 : value << 4 | (a & 15));
                a = (a & 0xF0) | (row == 4 ? value & 15 : value >> 4);
                f = (f & C) | TABLE[SZP + a];
                memptr = hl + 1;
                return 14;
            }
            default -> {
                return 4;
            }
        }
        return 5;
    }

    private int block(int op) {
        int step = (op & 8) == 0 ? 1 : -1;
        boolean repeats = op >= 0xB0;
        int states = repeats && (op & 3) == 0 ? ROUND * moveInBulk(step, (spare() + 3) / ROUND) : 0;
        boolean more = switch (op & 3) {
            case 0 -> move(step);
            case 1 -> search(step);
            case 2 -> input(step);
            default -> output(step);
        };
        hl = (char) (hl + step);
        if (!repeats || !more) {
            return states + 12;
        }
        pc -= 2;
        memptr = pc + 1;
        f = (f & ~XY) | (pc >> 8 & XY);
        if ((op & 2) != 0) {
            repeatTransfer();
        }
        return states + 17;
    }

    /**
     * Does up to {@code limit} rounds of LDIR or LDDR without flags, which the round after them sets. It leaves the
     * last round, and any that would overwrite the instruction itself, to the ordinary path.
     */
    private int moveInBulk(int step, int limit) {
        int toSelf = Math.min((char) ((pc - 2 - de) * step), (char) ((pc - 1 - de) * step));
        int rounds = Math.min(Math.min(limit, toSelf), (char) (bc() - 1));
        if (rounds <= 0) {
            return 0;
        }
        byte[] m = memory;
        int from = hl;
        int to = de;
        for (int left = rounds; left > 0; left--, from += step, to += step) {
            m[(char) to] = m[(char) from];
        }
        hl = (char) from;
        de = (char) to;
        setBc(bc() - rounds);
        fetches += 2 * rounds;
        memptr = pc - 1;
        return rounds;
    }

    private boolean move(int step) {
        int value = read(hl);
        write(de, value);
        de = (char) (de + step);
        return count(f & (S | Z | C), value + a);
    }

    private boolean search(int step) {
        int value = read(hl);
        int flags = arithmetic(a - value, a ^ value) & (S | Z | H);
        memptr += step;
        return count(flags | (f & C) | N, a - value - ((flags & H) >> 4)) && a != value;
    }

    /** Counts BC down and completes the flags of a move or search. */
    private boolean count(int flags, int leak) {
        setBc(bc() - 1);
        boolean more = (b | c) != 0;
        f = flags | (leak & 8) | (leak << 4 & 0x20) | (more ? P : 0);
        return more;
    }

    private boolean input(int step) {
        int value = ports.in(bc()) & 0xFF;
        memptr = bc() + step;
        write(hl, value);
        b = (b - 1) & 0xFF;
        return transferred(value, c + step);
    }

    private boolean output(int step) {
        int value = read(hl);
        b = (b - 1) & 0xFF;
        ports.out(bc(), value);
        memptr = bc() + step;
        return transferred(value, hl + step);
    }

    private boolean transferred(int value, int addend) {
        int sum = value + (addend & 0xFF);
        f = TABLE[SZC + b] | (value >> 6 & N) | (sum > 0xFF ? H | C : 0) | (TABLE[SZP + ((sum & 7) ^ b)] & P);
        return b != 0;
    }

    /** While a block input or output winds PC back, B passes through the adder once more and disturbs H and P. */
    private void repeatTransfer() {
        int next = b;
        if ((f & C) != 0) {
            next += (f & N) == 0 ? 1 : -1;
            f = (f & ~H) | ((next ^ b) & H);
        }
        f ^= ~TABLE[SZP + (next & 7)] & P;
    }
}
