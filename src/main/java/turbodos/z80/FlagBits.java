package turbodos.z80;

/** The bits of F, and tables of the flags that depend on a result alone. */
final class FlagBits {
    static final int C = 0x01;
    static final int N = 0x02;
    static final int P = 0x04;
    static final int H = 0x10;
    static final int Z = 0x40;
    static final int S = 0x80;
    /** The undocumented bits 3 and 5. */
    static final int XY = 0x28;

    /** S, Z, bits 3 and 5, and C, by a nine-bit result. */
    static final int[] SZC = new int[512];
    /** S, Z, bits 3 and 5, and parity. */
    static final int[] SZP = new int[256];
    /** H and overflow, by the carries into bits 4 to 8 of a sum or difference. */
    static final int[] HV = new int[32];
    /** Everything but C, by the result of INC. */
    static final int[] INC = new int[256];
    /** Everything but C, by the result of DEC. */
    static final int[] DEC = new int[256];

    /**
     * By the opcode of a conditional instruction: in the high byte the flag that must be set, or in the low byte the
     * one that must be clear. CALL has both, so it is always taken.
     */
    static final int[] CONDITIONS = new int[256];

    /**
     * The flags that SCF and CCF keep, by the instruction before them. Bits 3 and 5 stay unless that computed flags (the
     * Q latch).
     */
    static final byte[] KEPT_BY_SCF = new byte[0x10000];

    static {
        for (int prefix : new int[] {0, 0xCB00, 0xED00}) {
            for (int op = prefix; op < prefix + 256; op++) {
                KEPT_BY_SCF[op] = (byte) (S | Z | P | (computedBy(op) ? 0 : XY));
            }
        }
        int[] tested = {Z, C, P, S};
        for (int op = 0; op < 256; op++) {
            CONDITIONS[op] = tested[op >> 4 & (op < 0x40 ? 1 : 3)] << (op & 8);
        }
        CONDITIONS[0xCD] = Z << 8 | Z;
        for (int v = 0; v < 256; v++) {
            int sz = (v & (S | XY)) | (v == 0 ? Z : 0);
            SZC[v] = sz;
            SZC[v + 256] = sz | C;
            SZP[v] = sz | (Integer.bitCount(v) % 2 == 0 ? P : 0);
            INC[v] = sz | ((v & 15) == 0 ? H : 0) | (v == 0x80 ? P : 0);
            DEC[v] = sz | ((v & 15) == 15 ? H : 0) | (v == 0x7F ? P : 0) | N;
        }
        for (int carries = 0; carries < 32; carries++) {
            HV[carries] = ((carries & 1) != 0 ? H : 0) | (((carries >> 3 ^ carries >> 4) & 1) != 0 ? P : 0);
        }
    }

    private FlagBits() {}

    /** Whether an instruction computes flags. POP AF and EX AF,AF' only move them. A prefix is in the high byte. */
    static boolean computedBy(int instruction) {
        int op = instruction & 0xFF;
        int column = op & 7;
        return switch (instruction >> 8) {
            case 0xCB -> op < 0x80;
            case 0xED ->
                op >> 6 == 1
                        ? column == 0 || column == 2 || column == 4 || (column == 7 && op >= 0x57 && op <= 0x6F)
                        : (op & 0xE4) == 0xA0;
            default ->
                switch (op >> 6) {
                    case 0 -> column == 4 || column == 5 || column == 7 || (op & 15) == 9;
                    case 1 -> false;
                    case 2 -> true;
                    default -> column == 6;
                };
        };
    }
}
