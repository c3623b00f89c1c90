package org.vespec.gen.internal.automaton;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Formula.Operator;
import org.vespec.lang.internal.model.Interval;

/**
 * Builds automata. Two steps come before the construction, because it would find very many states for some formulas
 * that need few: parts that share no atom are built and minimised apart, and operators that can share a state do.
 */
public final class Automata {
    private static final Set<Operator> DISTRIBUTE_OVER_AND =
            Set.of(Operator.NEXT, Operator.PREVIOUS, Operator.ALWAYS, Operator.HISTORICALLY);
    private static final Set<Operator> DISTRIBUTE_OVER_OR =
            Set.of(Operator.NEXT, Operator.PREVIOUS, Operator.EVENTUALLY, Operator.ONCE);

    private record Group(List<Formula> parts, Set<Formula> atoms) {}

    private Automata() {}

    /**
     * The automaton of a formula without time bounds.
     *
     * @throws TooLargeException past a limit
     */
    public static Automaton of(Formula formula) {
        for (boolean conjunction : new boolean[] {true, false}) {
            List<Group> groups = independent(parts(formula, conjunction));
            if (groups.size() > 1) {
                return product(groups, conjunction);
            }
        }
        return Determiniser.of(merged(formula));
    }

    private static Automaton product(List<Group> groups, boolean conjunction) {
        if (groups.size() == 1) {
            return of(Formulas.chain(groups.get(0).parts(), conjunction));
        }
        int half = groups.size() / 2;
        return Product.of(
                product(groups.subList(0, half), conjunction),
                product(groups.subList(half, groups.size()), conjunction),
                conjunction);
    }

    /** Formulas whose conjunction, or disjunction, is this one. */
    private static List<Formula> parts(Formula formula, boolean conjunction) {
        if (conjunction ? formula instanceof Formula.And : formula instanceof Formula.Or) {
            return formula.operands().stream()
                    .flatMap(operand -> parts(operand, conjunction).stream())
                    .toList();
        }
        Operator distributing = conjunction ? Operator.ALWAYS : Operator.EVENTUALLY;
        if (Formulas.is(formula, distributing)) {
            return parts(formula.operands().get(0), conjunction).stream()
                    .map(part -> apply(distributing, part))
                    .toList();
        }
        return List.of(formula);
    }

    private static List<Group> independent(List<Formula> parts) {
        List<Group> groups = new ArrayList<>();
        for (Formula part : parts) {
            Set<Formula> atoms = new HashSet<>(Formulas.atoms(part));
            Group joined = new Group(new ArrayList<>(), new HashSet<>(atoms));
            for (Group group : groups) {
                if (!Collections.disjoint(group.atoms(), atoms)) {
                    joined.parts().addAll(group.parts());
                    joined.atoms().addAll(group.atoms());
                    group.parts().clear();
                }
            }
            groups.removeIf(group -> group.parts().isEmpty());
            joined.parts().add(part);
            groups.add(joined);
        }
        return groups;
    }

    /** Rewrites {@code (*)a /\ (*)b} as {@code (*)(a /\ b)}, and so for each operator that allows it. */
    private static Formula merged(Formula formula) {
        boolean conjunction = formula instanceof Formula.And;
        if (!conjunction && !(formula instanceof Formula.Or)) {
            return Formulas.mapOperands(formula, Automata::merged);
        }
        List<Formula> operands = new ArrayList<>();
        Map<Operator, List<Formula>> under = new EnumMap<>(Operator.class);
        for (Formula operand : Formulas.flatten(formula, conjunction)) {
            if (operand instanceof Formula.Temporal temporal
                    && (conjunction ? DISTRIBUTE_OVER_AND : DISTRIBUTE_OVER_OR).contains(temporal.operator())) {
                under.computeIfAbsent(temporal.operator(), operator -> new ArrayList<>())
                        .add(operand.operands().get(0));
            } else {
                operands.add(merged(operand));
            }
        }
        under.forEach((operator, inner) -> operands.add(apply(operator, merged(Formulas.chain(inner, conjunction)))));
        return Formulas.chain(operands, conjunction);
    }

    private static Formula apply(Operator operator, Formula operand) {
        return new Formula.Temporal(operator, Interval.ALL, List.of(operand));
    }
}
