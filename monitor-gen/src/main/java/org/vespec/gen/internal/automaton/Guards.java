package org.vespec.gen.internal.automaton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.lang.internal.model.Formula;

/** Puts the conditions of an automaton's transitions into formulas for people to read. */
public final class Guards {
    private static final int MAX_TERMS = 32;

    /** An irredundant sum of products, and the function that it stands for. */
    private record Cover(List<List<Formula>> terms, int function) {}

    private final Automaton automaton;
    private final Bdd bdd = new Bdd();
    private int termsLeft;

    private Guards(Automaton automaton) {
        this.automaton = automaton;
        automaton.inputs().forEach(input -> bdd.newVariable(true));
    }

    /** The condition under which a state leads to one of the targets; empty if it is too long to be of help. */
    public static Optional<Formula> of(Automaton automaton, int state, IntPredicate targets) {
        Guards guards = new Guards(automaton);
        int function = guards.function(automaton.root(state), targets, new HashMap<>());
        Optional<Formula> direct = guards.sumOfProducts(function);
        Optional<Formula> negated = guards.sumOfProducts(guards.bdd.not(function));
        if (negated.isPresent() && (direct.isEmpty() || size(negated.get()) < size(direct.get()))) {
            return Optional.of(new Formula.Not(negated.get()));
        }
        return direct;
    }

    private static long size(Formula formula) {
        return Formulas.all(formula).filter(Formula.Atom.class::isInstance).count();
    }

    private int function(int reference, IntPredicate targets, Map<Integer, Integer> done) {
        if (Diagram.isLeaf(reference)) {
            return targets.test(Diagram.state(reference)) ? Bdd.TRUE : Bdd.FALSE;
        }
        Integer known = done.get(reference);
        if (known != null) {
            return known;
        }
        Diagram.Node node = automaton.diagram.nodes().get(reference);
        int function = bdd.ite(
                bdd.variable(node.input()), function(node.high(), targets, done), function(node.low(), targets, done));
        done.put(reference, function);
        return function;
    }

    private Optional<Formula> sumOfProducts(int function) {
        termsLeft = MAX_TERMS;
        List<Formula> products = cover(function, function).terms().stream()
                .map(literals -> Formulas.chain(literals, true))
                .toList();
        return termsLeft < 0 ? Optional.empty() : Optional.of(Formulas.chain(products, false));
    }

    /** A cover that includes {@code lower} and lies within {@code upper} (Minato and Morreale). */
    private Cover cover(int lower, int upper) {
        if (lower == Bdd.FALSE || termsLeft < 0) {
            return new Cover(List.of(), Bdd.FALSE);
        }
        if (upper == Bdd.TRUE) {
            termsLeft--;
            return new Cover(List.of(List.of()), Bdd.TRUE);
        }
        int input = Math.min(bdd.top(lower), bdd.top(upper));
        int lowerOn = bdd.branch(lower, input, true);
        int lowerOff = bdd.branch(lower, input, false);
        int upperOn = bdd.branch(upper, input, true);
        int upperOff = bdd.branch(upper, input, false);
        Cover on = cover(bdd.and(lowerOn, bdd.not(upperOff)), upperOn);
        Cover off = cover(bdd.and(lowerOff, bdd.not(upperOn)), upperOff);
        int left = bdd.or(bdd.and(lowerOn, bdd.not(on.function())), bdd.and(lowerOff, bdd.not(off.function())));
        Cover either = cover(left, bdd.and(upperOn, upperOff));
        Formula atom = automaton.inputs().get(input);
        List<List<Formula>> terms = new ArrayList<>();
        on.terms().forEach(term -> terms.add(with(atom, term)));
        off.terms().forEach(term -> terms.add(with(new Formula.Not(atom), term)));
        terms.addAll(either.terms());
        return new Cover(terms, bdd.or(either.function(), bdd.ite(bdd.variable(input), on.function(), off.function())));
    }

    private static List<Formula> with(Formula literal, List<Formula> term) {
        List<Formula> longer = new ArrayList<>(List.of(literal));
        longer.addAll(term);
        return longer;
    }
}
