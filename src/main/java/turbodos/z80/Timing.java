package turbodos.z80;

import java.util.StringTokenizer;

/**
 * What instructions cost. A cost holds T-states in its high half and opcode fetches, which R counts, in its low half,
 * so that one addition keeps both.
 */
final class Timing {
    static final long T_STATE = 1L << 32;
    static final long FETCH = 1;

    /** By unprefixed opcode, with no branch taken. For a prefix it is the prefix's own fetch. */
    static final long[] COST = costs("""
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
             5 10 10 10 10 11  7 11  5 10 10  4 10 17  7 11
             5 10 10 11 10 11  7 11  5  4 10 11 10  4  7 11
             5 10 10 19 10 11  7 11  5  4 10  4 10  4  7 11
             5 10 10  4 10 11  7 11  5  6 10  4 10  4  7 11
            """);

    private Timing() {}

    /** The cost of one opcode fetch and the work that follows it. */
    static long cost(int states) {
        return states * T_STATE + FETCH;
    }

    private static long[] costs(String table) {
        long[] costs = new long[256];
        StringTokenizer states = new StringTokenizer(table);
        for (int op = 0; op < costs.length; op++) {
            costs[op] = cost(Integer.parseInt(states.nextToken()));
        }
        return costs;
    }
}
