package org.vespec.gen.internal.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.vespec.lang.internal.model.Formula;

/**
 * Numbers the undecided states of an automaton as they are found, and merges those that no packets tell apart.
 *
 * @param <S> what describes a state
 */
final class AutomatonBuilder<S> {
    static final int MAX_STATES = 10_000;

    final Diagram diagram = new Diagram();
    private final List<S> states = new ArrayList<>();
    private final Map<S, Integer> numbers = new HashMap<>();

    AutomatonBuilder(S start) {
        states.add(start);
        numbers.put(start, Automaton.START);
    }

    /** A reference to a state, which will be explored if it is new. */
    int leaf(S state) {
        Integer known = numbers.putIfAbsent(state, Automaton.START + states.size());
        if (known != null) {
            return Diagram.leaf(known);
        }
        if (states.size() == MAX_STATES) {
            throw new TooLargeException(String.format(Locale.ROOT, "has more than %,d states", MAX_STATES));
        }
        states.add(state);
        return Diagram.leaf(Automaton.START + states.size() - 1);
    }

    /** Explores from the start; {@code transitions} gives a reference into {@link #diagram} for a state. */
    Automaton build(List<Formula> inputs, ToIntFunction<S> transitions) {
        List<Integer> roots =
                new ArrayList<>(List.of(Diagram.leaf(Automaton.VIOLATED), Diagram.leaf(Automaton.VALIDATED)));
        for (int i = 0; i < states.size(); i++) {
            roots.add(transitions.applyAsInt(states.get(i)));
        }
        return minimise(inputs, roots);
    }

    /** Moore's refinement: two states stay together while their diagrams are equal up to the classes so far. */
    private Automaton minimise(List<Formula> inputs, List<Integer> roots) {
        int[] classes = new int[roots.size()];
        Arrays.setAll(classes, state -> Math.min(state, Automaton.START));
        for (int count = Automaton.START + 1; ; ) {
            Diagram merged = new Diagram();
            IntUnaryOperator translate = merged.copy(diagram, classes);
            Map<List<Integer>, Integer> refined = new HashMap<>();
            int[] refinedClasses = new int[classes.length];
            int[] mergedRoots = new int[classes.length];
            for (int state = 0; state < classes.length; state++) {
                int root = translate.applyAsInt(roots.get(state));
                refinedClasses[state] = refined.computeIfAbsent(List.of(classes[state], root), key -> refined.size());
                mergedRoots[refinedClasses[state]] = root;
            }
            if (refined.size() == count) {
                return new Automaton(inputs, merged, Arrays.copyOf(mergedRoots, count));
            }
            count = refined.size();
            classes = refinedClasses;
        }
    }
}
