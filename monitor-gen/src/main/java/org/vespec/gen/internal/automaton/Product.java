package org.vespec.gen.internal.automaton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vespec.lang.internal.model.Formula;

/**
 * The conjunction or disjunction of two automata that share no input. Only then does the verdict of the whole follow
 * from theirs: neither side can contradict the other.
 */
final class Product {
    private record Pair(int left, int right) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Pair pair && left == pair.left && right == pair.right;
        }

        @Override
        public int hashCode() {
            return left * 0x9E3779B1 + right;
        }
    }

    private final Automaton left;
    private final Automaton right;

    /** The leaf that either side decides alone. */
    private final int deciding;

    private final AutomatonBuilder<Pair> builder = new AutomatonBuilder<>(new Pair(Automaton.START, Automaton.START));
    private final Map<Pair, Integer> references = new HashMap<>();

    private Product(Automaton left, Automaton right, boolean conjunction) {
        this.left = left;
        this.right = right;
        this.deciding = Diagram.leaf(conjunction ? Automaton.VIOLATED : Automaton.VALIDATED);
    }

    static Automaton of(Automaton left, Automaton right, boolean conjunction) {
        Product product = new Product(left, right, conjunction);
        List<Formula> inputs = new ArrayList<>(left.inputs());
        inputs.addAll(right.inputs());
        return product.builder.build(inputs, pair -> product.join(left.root(pair.left()), right.root(pair.right())));
    }

    private int join(int leftReference, int rightReference) {
        if (leftReference == deciding || rightReference == deciding) {
            return deciding;
        }
        Pair pair = new Pair(leftReference, rightReference);
        Integer known = references.get(pair);
        if (known != null) {
            return known;
        }
        int reference;
        if (!Diagram.isLeaf(leftReference)) {
            Diagram.Node node = left.diagram.nodes().get(leftReference);
            reference = builder.diagram.node(
                    node.input(), join(node.low(), rightReference), join(node.high(), rightReference));
        } else if (!Diagram.isLeaf(rightReference)) {
            Diagram.Node node = right.diagram.nodes().get(rightReference);
            reference = builder.diagram.node(
                    left.inputs().size() + node.input(),
                    join(leftReference, node.low()),
                    join(leftReference, node.high()));
        } else if (leftReference == rightReference && Diagram.state(leftReference) < Automaton.START) {
            reference = leftReference;
        } else {
            reference = builder.leaf(new Pair(Diagram.state(leftReference), Diagram.state(rightReference)));
        }
        references.put(pair, reference);
        return reference;
    }
}
