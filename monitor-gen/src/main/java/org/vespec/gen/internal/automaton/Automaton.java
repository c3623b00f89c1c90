package org.vespec.gen.internal.automaton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.vespec.lang.internal.model.Formula;

/**
 * A minimal deterministic automaton with three verdicts. The two decided states are always there, reachable or not, and
 * lead only to themselves. The start counts as undecided, because a verdict needs a packet.
 */
public final class Automaton {
    public static final int VIOLATED = 0;
    public static final int VALIDATED = 1;
    public static final int START = 2;

    final Diagram diagram;
    private final List<Formula> inputs;
    private final int[] roots;

    Automaton(List<Formula> inputs, Diagram diagram, int[] roots) {
        this.inputs = List.copyOf(inputs);
        this.diagram = diagram;
        this.roots = roots;
    }

    /** The atoms of the formula, which are taken as independent. */
    public List<Formula> inputs() {
        return inputs;
    }

    /** With the two decided ones. */
    public int states() {
        return roots.length;
    }

    int root(int state) {
        return roots[state];
    }

    public SortedSet<Integer> successors(int state) {
        return targets(List.of(roots[state]), -1);
    }

    /** The states that some packet leads to from an undecided one; if {@code input} is not -1, a packet that has it. */
    public SortedSet<Integer> targetsWith(int input) {
        List<Integer> undecided = new ArrayList<>();
        for (int state = START; state < roots.length; state++) {
            undecided.add(roots[state]);
        }
        return targets(undecided, input);
    }

    private SortedSet<Integer> targets(List<Integer> references, int trueInput) {
        SortedSet<Integer> targets = new TreeSet<>();
        BitSet visited = new BitSet();
        Deque<Integer> work = new ArrayDeque<>(references);
        while (!work.isEmpty()) {
            int reference = work.pop();
            if (Diagram.isLeaf(reference)) {
                targets.add(Diagram.state(reference));
            } else if (!visited.get(reference)) {
                visited.set(reference);
                Diagram.Node node = diagram.nodes().get(reference);
                work.push(node.high());
                if (node.input() != trueInput) {
                    work.push(node.low());
                }
            }
        }
        return targets;
    }

    /** The transitions in the form that the runtime's {@code AutomatonRule} reads. */
    public String encode() {
        StringBuilder text = new StringBuilder().append(roots.length).append(' ');
        for (int root : roots) {
            text.append(root).append(' ');
        }
        for (Diagram.Node node : diagram.nodes()) {
            text.append(node.input() + " " + node.low() + " " + node.high() + " ");
        }
        return text.toString();
    }
}
