package turbodos.media.container;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Teledisk's compression, written for plainness: the tree is a list of objects, and matches are found by hash. */
final class TelediskPacker {
    private static final class Node {
        int weight;
        int place;

        /** The symbol of a leaf, or -1. */
        final int symbol;

        /** The place of the first child. */
        final int pair;

        Node(int weight, int symbol, int pair) {
            this.weight = weight;
            this.symbol = symbol;
            this.pair = pair;
        }
    }

    private final List<Node> nodes = new ArrayList<>();
    private final Node[] leaves = new Node[314];
    private final Node[] parentOfPair = new Node[313];
    private final StringBuilder bits = new StringBuilder();

    byte[] pack(byte[] data) {
        for (int symbol = 0; symbol < leaves.length; symbol++) {
            leaves[symbol] = new Node(1, symbol, -1);
            nodes.add(leaves[symbol]);
        }
        build();
        Map<Integer, Integer> seen = new HashMap<>();
        int at = 0;
        while (at < data.length) {
            Integer from = seen.put(Arrays.hashCode(Arrays.copyOfRange(data, at, at + 3)), at);
            int length = 0;
            // Only every fourth kilobyte is matched, so that enough symbols pass to halve the weights.
            while (from != null
                    && at / 1024 % 4 == 0
                    && at - from <= 4096
                    && length < 60
                    && at + length < data.length
                    && data[from + length] == data[at + length]) {
                length++;
            }
            if (length >= 3) {
                send(length + 253);
                distance(at - from - 1);
            } else {
                send(data[at] & 0xFF);
            }
            at += length >= 3 ? length : 1;
        }
        byte[] packed = new byte[bits.length() / 8 + 2];
        for (int i = 0; i < bits.length(); i++) {
            packed[i / 8] |= (byte) ((bits.charAt(i) - '0') << (7 - i % 8));
        }
        return packed;
    }

    private void distance(int distance) {
        int[] words = {1, 3, 8, 12, 24, 16};
        int upper = distance >> 6;
        int first = 0;
        int group = 0;
        while (upper >= words[group]) {
            upper -= words[group];
            first = (first + words[group++]) * 2;
        }
        bits.append(Integer.toBinaryString(1 << (group + 9) | (first + upper) << 6 | distance & 63)
                .substring(1));
    }

    private void build() {
        for (int pair = 0; pair < parentOfPair.length; pair++) {
            Node parent = new Node(nodes.get(2 * pair).weight + nodes.get(2 * pair + 1).weight, -1, 2 * pair);
            nodes.add(
                    (int) nodes.stream()
                            .filter(node -> node.weight <= parent.weight)
                            .count(),
                    parent);
            parentOfPair[pair] = parent;
        }
        for (int place = 0; place < nodes.size(); place++) {
            nodes.get(place).place = place;
        }
    }

    private Node parent(Node node) {
        return node.place == 626 ? null : parentOfPair[node.place / 2];
    }

    private void send(int symbol) {
        StringBuilder code = new StringBuilder();
        for (Node node = leaves[symbol]; parent(node) != null; node = parent(node)) {
            code.append(node.place - parent(node).pair);
        }
        bits.append(code.reverse());
        if (nodes.get(626).weight == 0x8000) {
            nodes.removeIf(node -> node.symbol < 0);
            nodes.forEach(node -> node.weight = (node.weight + 1) / 2);
            build();
        }
        for (Node node = leaves[symbol]; node != null; node = parent(node)) {
            int last = node.place;
            while (last < 626 && nodes.get(last + 1).weight == node.weight) {
                last++;
            }
            nodes.get(last).place = node.place;
            Collections.swap(nodes, last, node.place);
            node.place = last;
            node.weight++;
        }
    }
}
