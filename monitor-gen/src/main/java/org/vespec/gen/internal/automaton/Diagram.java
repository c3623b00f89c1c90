package org.vespec.gen.internal.automaton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * A reduced decision diagram from inputs to states. A reference is the index of a node, or the complement of a state.
 * Nodes refer only to earlier nodes, and test inputs in rising order, so equal functions have equal references.
 */
final class Diagram {
    static final int MAX_NODES = 200_000;

    record Node(int input, int low, int high) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Node node && input == node.input && low == node.low && high == node.high;
        }

        /** The default adds up small multiples, which collide by the thousand. */
        @Override
        public int hashCode() {
            return (input * 0x3C6EF35F + low) * 0x9E3779B1 + high;
        }
    }

    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> references = new HashMap<>();

    static int leaf(int state) {
        return ~state;
    }

    static boolean isLeaf(int reference) {
        return reference < 0;
    }

    static int state(int leaf) {
        return ~leaf;
    }

    List<Node> nodes() {
        return nodes;
    }

    int node(int input, int low, int high) {
        if (low == high) {
            return low;
        }
        Node node = new Node(input, low, high);
        Integer known = references.putIfAbsent(node, nodes.size());
        if (known != null) {
            return known;
        }
        if (nodes.size() == MAX_NODES) {
            throw new TooLargeException(String.format(Locale.ROOT, "has more than %,d decisions", MAX_NODES));
        }
        nodes.add(node);
        return nodes.size() - 1;
    }

    /** Copies another diagram in with its states renamed, and returns what becomes of its references. */
    IntUnaryOperator copy(Diagram source, int[] renamed) {
        int[] copies = new int[source.nodes.size()];
        IntUnaryOperator translate =
                reference -> isLeaf(reference) ? leaf(renamed[state(reference)]) : copies[reference];
        for (int i = 0; i < copies.length; i++) {
            Node node = source.nodes.get(i);
            copies[i] = node(node.input(), translate.applyAsInt(node.low()), translate.applyAsInt(node.high()));
        }
        return translate;
    }
}
