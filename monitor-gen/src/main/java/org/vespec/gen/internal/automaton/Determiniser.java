package org.vespec.gen.internal.automaton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.vespec.lang.internal.model.Formula;

/**
 * Explores the deterministic automaton of a formula.
 *
 * <p>After some packets, all that is unknown is which of the {@link Tableau}'s claims come true. So a state is a list
 * of functions of the claims: the feasible ones that make the formula true, those that make it false, and the memories.
 * If the first is empty, no continuation satisfies the formula; if the second is, all do. Letters are never listed: a
 * successor is worked out once for all of them, and is then split only on the inputs that matter.
 */
final class Determiniser {
    private static final int SATISFYING = 0;
    private static final int VIOLATING = 1;
    private static final int MEMORIES = 2;

    private final Tableau tableau;
    private final Bdd bdd;
    private final AutomatonBuilder<List<Integer>> builder = new AutomatonBuilder<>(List.of());
    private final Map<List<Integer>, Integer> references = new HashMap<>();

    private Determiniser(Formula formula) {
        tableau = new Tableau(formula);
        bdd = tableau.bdd;
    }

    static Automaton of(Formula formula) {
        Determiniser determiniser = new Determiniser(formula);
        return determiniser.builder.build(determiniser.tableau.inputs(), determiniser::transitions);
    }

    /** The start is the empty list. */
    private int transitions(List<Integer> state) {
        boolean isStart = state.isEmpty();
        Tableau.Step step = tableau.step(
                memory -> isStart ? Bdd.FALSE : tableau.ownClaimsOnly(memory, state.get(MEMORIES + memory)));
        IntUnaryOperator fulfilled = claim -> step.fulfilled()[claim];
        int satisfying = isStart ? step.value() : bdd.substitute(state.get(SATISFYING), fulfilled);
        int feasible = tableau.feasible(step.memories());
        List<Integer> successor = new ArrayList<>();
        successor.add(bdd.and(feasible, satisfying));
        successor.add(bdd.and(feasible, bdd.not(satisfying)));
        for (int memory : step.memories()) {
            successor.add(bdd.and(feasible, memory));
        }
        return split(successor);
    }

    private int split(List<Integer> functions) {
        if (functions.get(SATISFYING) == Bdd.FALSE) {
            return Diagram.leaf(Automaton.VIOLATED);
        }
        if (functions.get(VIOLATING) == Bdd.FALSE) {
            return Diagram.leaf(Automaton.VALIDATED);
        }
        Integer known = references.get(functions);
        if (known != null) {
            return known;
        }
        bdd.spend(8 * functions.size());
        int input = Bdd.NO_VARIABLE;
        for (int function : functions) {
            input = Math.min(input, bdd.firstInput(function));
        }
        int reference = input == Bdd.NO_VARIABLE
                ? builder.leaf(functions)
                : builder.diagram.node(
                        tableau.inputOf(input),
                        split(restrict(functions, input, false)),
                        split(restrict(functions, input, true)));
        references.put(functions, reference);
        return reference;
    }

    private List<Integer> restrict(List<Integer> functions, int input, boolean value) {
        List<Integer> restricted = new ArrayList<>(functions.size());
        for (int function : functions) {
            restricted.add(bdd.restrict(function, input, value));
        }
        return restricted;
    }
}
