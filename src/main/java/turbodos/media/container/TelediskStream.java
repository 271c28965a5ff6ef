package turbodos.media.container;

import java.util.Arrays;
import turbodos.media.MediaException;

/** Unpacks Teledisk's "advanced" compression as it is read: copies from a 4K window, under an adaptive Huffman code. */
final class TelediskStream extends Cursor {
    private static final int SYMBOLS = 314;
    private static final int NODES = 2 * SYMBOLS - 1;
    private static final int ROOT = NODES - 1;
    private static final int HEAVIEST = 0x8000;
    private static final int WINDOW = 4096;
    private static final int MOST_BYTES = 4 << 20;

    /** How many words of 1 to 8 bits the code for a distance's upper six bits has. */
    private static final int[] WORDS = {0, 0, 1, 3, 8, 12, 24, 16};

    private final Cursor packed;
    private final int[] weight = new int[NODES];

    /** The place of a node's first child, or NODES plus the symbol of a leaf. */
    private final int[] child = new int[NODES];

    /** Indexed like {@link #child}'s values. */
    private final int[] parent = new int[NODES + SYMBOLS];

    private final byte[] window = new byte[WINDOW];
    private int written;
    private int distance;
    private int toCopy;
    private int bits;
    private int bitsLeft;

    TelediskStream(String kind, Cursor packed) {
        super(kind, new byte[0]);
        this.packed = packed;
        Arrays.fill(window, (byte) ' ');
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            weight[symbol] = 1;
            child[symbol] = NODES + symbol;
        }
        join();
    }

    @Override
    int u8() throws MediaException {
        if (written == MOST_BYTES) {
            throw damaged("it unpacks to more than " + (MOST_BYTES >> 20) + " MB");
        }
        if (toCopy == 0) {
            int symbol = symbol();
            if (symbol < 256) {
                return emit(symbol);
            }
            toCopy = symbol - 253;
            distance = distance() + 1;
        }
        toCopy--;
        return emit(window[(written - distance) & (WINDOW - 1)] & 0xFF);
    }

    private int emit(int value) {
        window[written++ & (WINDOW - 1)] = (byte) value;
        return value;
    }

    private int bit() throws MediaException {
        if (bitsLeft == 0) {
            bits = packed.u8();
            bitsLeft = 8;
        }
        return bits >> --bitsLeft & 1;
    }

    private int distance() throws MediaException {
        int value = 0;
        int rank = 0;
        for (int words : WORDS) {
            rank = rank * 2 + bit();
            if (rank < words) {
                break;
            }
            value += words;
            rank -= words;
        }
        value += rank;
        for (int i = 0; i < 6; i++) {
            value = value << 1 | bit();
        }
        return value;
    }

    private int symbol() throws MediaException {
        int leaf = child[ROOT];
        while (leaf < NODES) {
            leaf = child[leaf + bit()];
        }
        if (weight[ROOT] == HEAVIEST) {
            halve();
        }
        int node = parent[leaf];
        while (node != ROOT) {
            int last = node;
            while (weight[last + 1] == weight[node]) {
                last++;
            }
            int subtree = child[node];
            adopt(node, child[last]);
            adopt(last, subtree);
            weight[last]++;
            node = parent[last];
        }
        weight[ROOT]++;
        return leaf - NODES;
    }

    private void halve() {
        int leaves = 0;
        for (int node = 0; node < NODES; node++) {
            if (child[node] >= NODES) {
                weight[leaves] = (weight[node] + 1) / 2;
                child[leaves++] = child[node];
            }
        }
        join();
    }

    /** Builds the tree over the leaves in the first places. */
    private void join() {
        for (int end = SYMBOLS; end < NODES; end++) {
            int pair = 2 * (end - SYMBOLS);
            int sum = weight[pair] + weight[pair + 1];
            int place = end;
            while (weight[place - 1] > sum) {
                place--;
            }
            System.arraycopy(weight, place, weight, place + 1, end - place);
            System.arraycopy(child, place, child, place + 1, end - place);
            weight[place] = sum;
            child[place] = pair;
        }
        for (int node = 0; node < NODES; node++) {
            adopt(node, child[node]);
        }
    }

    private void adopt(int node, int subtree) {
        child[node] = subtree;
        parent[subtree] = node;
        if (subtree < NODES) {
            parent[subtree + 1] = node;
        }
    }
}
