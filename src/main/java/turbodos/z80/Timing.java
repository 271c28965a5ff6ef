package turbodos.z80;

import java.util.StringTokenizer;

/**
 * What instructions cost. A cost holds T-states in its high bits and opcode fetches, which R counts, in its low bits,
 * so that one addition keeps both.
 */
final class Timing {
    static final int SHIFT = 14;
    static final int T_STATE = 1 << SHIFT;
    static final int FETCH_MASK = T_STATE - 1;
    /** The most T-states in one slice of a run: few enough that neither part of a cost overflows. */
    static final int MAX_SLICE = 60_000;

    /** By unprefixed opcode, with no branch taken; CALL counts as a branch. For a prefix it is the prefix's own fetch. */
    private static final String STATES = """
             4 10  7  6  4  4  7  4  4 11  7  6  4  4  7  4
             8 10  7  6  4  4  7  4 12 11  7  6  4  4  7  4
             7 10 16  6  4  4  7  4  7 11 16  6  4  4  7  4
             7 10 13  6 11 11 10  4  7 11 13  6  4  4  7  4
             4  4  4  4  4  4  7  4  4  4  4  4  4  4  7  4
             4  4  4  4  4  4  7  4  4  4  4  4  4  4  7  4
             4  4  4  4  4  4  7  4  4  4  4  4  4  4  7  4
             7  7  7  7  7  7  4  7  4  4  4  4  4  4  7  4
             4  4  4  4  4  4  7  4  4  4  4  4  4  4  7  4
             4  4  4  4  4  4  7  4  4  4  4  4  4  4  7  4
             4  4  4  4  4  4  7  4  4  4  4  4  4  4  7  4
             4  4  4  4  4  4  7  4  4  4  4  4  4  4  7  4
             5 10 10 10 10 11  7 11  5 10 10  4 10 10  7 11
             5 10 10 11 10 11  7 11  5  4 10 11 10  4  7 11
             5 10 10 19 10 11  7 11  5  4 10  4 10  4  7 11
             5 10 10  4 10 11  7 11  5  6 10  4 10  4  7 11
            """;

    private Timing() {}

    /** The cost of one opcode fetch and the work that follows it. */
    static int cost(int states) {
        return states * T_STATE + 1;
    }

    /** The cost of each unprefixed opcode. */
    static int[] costs() {
        int[] costs = new int[256];
        StringTokenizer states = new StringTokenizer(STATES);
        for (int op = 0; op < costs.length; op++) {
            costs[op] = cost(Integer.parseInt(states.nextToken()));
        }
        return costs;
    }

    /** What it costs more when a DJNZ, JR cc, RET cc or CALL is taken. */
    static int taken(int op) {
        return (op < 0x40 ? 5 : (op & 7) == 0 ? 6 : 7) * T_STATE;
    }
}
