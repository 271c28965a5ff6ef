package turbodos.z80;

/** The bits of F, and which instructions compute them. */
final class FlagBits {
    static final int C = 0x01;
    static final int N = 0x02;
    static final int P = 0x04;
    static final int H = 0x10;
    static final int Z = 0x40;
    static final int S = 0x80;
    /** The undocumented bits 3 and 5. */
    static final int XY = 0x28;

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
