package turbodos.z80;

import static turbodos.z80.FlagBits.C;
import static turbodos.z80.FlagBits.H;
import static turbodos.z80.FlagBits.N;
import static turbodos.z80.FlagBits.P;
import static turbodos.z80.FlagBits.S;
import static turbodos.z80.FlagBits.XY;
import static turbodos.z80.FlagBits.Z;

/**
 * The tables of flags and costs, as offsets into one array. HotSpot keeps each array that the main loop uses in a host
 * register; with several, it runs short, and in about a third of starts it moves the clock out and loses 40%.
 */
final class Tables {
    /** S, Z, bits 3 and 5, and C, by a nine-bit result. */
    static final int SZC = 0;
    /** S, Z, bits 3 and 5, and parity. */
    static final int SZP = SZC + 512;
    /** H and overflow, by the carries into bits 4 to 8 of a sum or difference. */
    static final int HV = SZP + 256;
    /** Everything but C, by the result of INC. */
    static final int INC = HV + 32;
    /** Everything but C, by the result of DEC. */
    static final int DEC = INC + 256;

    /**
     * By the opcode of a conditional instruction: in the high byte the flag that must be set, or in the low byte the
     * one that must be clear. CALL has both, so it is always taken.
     */
    static final int CONDITIONS = DEC + 256;

    /** {@link Timing#costs}. */
    static final int COST = CONDITIONS + 256;

    /** {@link Timing#taken}, by opcode. */
    static final int TAKEN = COST + 256;

    static final int[] TABLE = new int[TAKEN + 256];

    static {
        System.arraycopy(Timing.costs(), 0, TABLE, COST, 256);
        for (int op = 0; op < 256; op++) {
            TABLE[TAKEN + op] = Timing.taken(op);
        }
        int[] tested = {Z, C, P, S};
        for (int op = 0; op < 256; op++) {
            TABLE[CONDITIONS + op] = tested[op >> 4 & (op < 0x40 ? 1 : 3)] << (op & 8);
        }
        TABLE[CONDITIONS + 0xCD] = Z << 8 | Z;
        for (int v = 0; v < 256; v++) {
            int sz = (v & (S | XY)) | (v == 0 ? Z : 0);
            TABLE[SZC + v] = sz;
            TABLE[SZC + v + 256] = sz | C;
            TABLE[SZP + v] = sz | (Integer.bitCount(v) % 2 == 0 ? P : 0);
            TABLE[INC + v] = sz | ((v & 15) == 0 ? H : 0) | (v == 0x80 ? P : 0);
            TABLE[DEC + v] = sz | ((v & 15) == 15 ? H : 0) | (v == 0x7F ? P : 0) | N;
        }
        for (int carries = 0; carries < 32; carries++) {
            TABLE[HV + carries] = ((carries & 1) != 0 ? H : 0) | (((carries >> 3 ^ carries >> 4) & 1) != 0 ? P : 0);
        }
    }

    private Tables() {}
}
