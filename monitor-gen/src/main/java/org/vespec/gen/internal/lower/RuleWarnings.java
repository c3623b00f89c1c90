package org.vespec.gen.internal.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import org.vespec.gen.internal.automaton.Automata;
import org.vespec.gen.internal.automaton.Automaton;
import org.vespec.gen.internal.automaton.TooLargeException;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.gen.internal.formula.Premise;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Symbol;

/** Finds rules that are valid, but unlikely to do what their author meant. */
public final class RuleWarnings {
    private static final String RESET = "_RESET";

    private final Property rule;
    private final List<Diagnostic> warnings = new ArrayList<>();

    private RuleWarnings(Property rule) {
        this.rule = rule;
    }

    /** For a rule of the paper's form. */
    public static List<Diagnostic> of(Property rule, Automaton automaton) {
        RuleWarnings check = new RuleWarnings(rule);
        check.checkVerdicts(automaton);
        rule.handlers().forEach(handler -> check.checkReachable(handler, automaton));
        // A rule called "each" has been told what it lacks.
        if (check.warnings.isEmpty() && !rule.name().equals("each") && !check.restartsOn(Property.Outcome.VALIDATION)) {
            check.checkReach();
        }
        return check.warnings;
    }

    /** For any other rule. */
    public static List<Diagnostic> of(Property rule) {
        RuleWarnings check = new RuleWarnings(rule);
        if (rule.each()) {
            check.checkConstant();
        }
        for (Property.Handler handler : rule.handlers()) {
            if (handler.statements().mentions(RESET)) {
                check.warnings.add(Diagnostic.warning(
                                JavaText.positionOf(handler.statements(), RESET),
                                RESET.length(),
                                "_RESET() does nothing in an 'each' rule")
                        .withHint("an 'each' rule never ends, so it needs no restart"));
            }
        }
        return check.warnings;
    }

    private void checkVerdicts(Automaton automaton) {
        SortedSet<Integer> reachable = automaton.targetsWith(-1);
        boolean canFail = reachable.contains(Automaton.VIOLATED);
        boolean canPass = reachable.contains(Automaton.VALIDATED);
        if (!canFail && !canPass) {
            warn(
                    "can never give a verdict: however long the recording, a later packet could still change the"
                            + " outcome",
                    "give it a deadline, as in: each " + rule.name() + ": Request => <>[0ms, 100ms] Answer");
        } else if (reachable.size() == 1) {
            warnConstant(canPass);
        } else if (canFail && isMeantToGoOn(canPass) && !restartsOn(Property.Outcome.VIOLATION)) {
            warn(
                    "ends at its first violation, so later faults are not reported",
                    "write it as an 'each' rule without the outer [], or call _RESET() in a @violation handler");
        }
    }

    /** Without {@code each} and without {@code []}, a rule is content after its first few packets. */
    private void checkReach() {
        Formula formula = rule.formula();
        if (!goesOn(formula instanceof Formula.Implies implies ? implies.premise() : formula)) {
            warn("is checked at the first packet only", "for every packet, start it with: each " + rule.name() + ":");
        } else if (formula instanceof Formula.Implies implies
                && Formulas.is(implies.premise(), Formula.Operator.ALWAYS)
                && !goesOn(implies.conclusion())) {
            warn("has a [] that covers only what stands before =>", "write [](A => B), with the brackets");
        }
    }

    private static boolean goesOn(Formula formula) {
        return Formulas.temporals(formula)
                .anyMatch(temporal -> temporal.operator().isFuture() && temporal.operator() != Formula.Operator.NEXT);
    }

    private boolean isMeantToGoOn(boolean canPass) {
        return !canPass || !Premise.withoutAlways(rule.formula()).equals(rule.formula());
    }

    private boolean restartsOn(Property.Outcome outcome) {
        return rule.handlers().stream()
                .anyMatch(handler ->
                        handler.outcome() == outcome && handler.statements().mentions(RESET));
    }

    private void checkReachable(Property.Handler handler, Automaton automaton) {
        String outcome = switch (handler.outcome()) {
            case VIOLATION -> "violated";
            case VALIDATION -> "validated";
            case UNKNOWN -> "left undecided";
        };
        String cause = rule.name() + " is never " + outcome;
        if (leadsTo(handler.outcome(), automaton.targetsWith(-1))) {
            if (handler.focus().isEmpty()
                    || handler.focus().stream().anyMatch(event -> leadsTo(handler.outcome(), with(event, automaton)))) {
                return;
            }
            cause += " by a packet with one of the handler's events";
        }
        String name = "@" + handler.outcome().name().toLowerCase(Locale.ROOT);
        warnings.add(Diagnostic.warning(
                handler.position(), name.length(), "this " + name + " handler can never run: " + cause));
    }

    private static SortedSet<Integer> with(Symbol event, Automaton automaton) {
        return automaton.targetsWith(automaton.inputs().indexOf(new Formula.Atom(new Expression.Read(event))));
    }

    private static boolean leadsTo(Property.Outcome outcome, SortedSet<Integer> states) {
        return switch (outcome) {
            case VIOLATION -> states.contains(Automaton.VIOLATED);
            case VALIDATION -> states.contains(Automaton.VALIDATED);
            case UNKNOWN -> states.last() >= Automaton.START;
        };
    }

    /** Temporal parts are taken as unknowns, so this finds slips such as {@code A => A}, and not every constant. */
    private void checkConstant() {
        Formula plain = withoutTime(rule.formula(), new HashMap<>());
        long leaves =
                Formulas.all(plain).filter(part -> part.operands().isEmpty()).count();
        if (leaves == Formulas.atoms(plain).size()) {
            return;
        }
        try {
            Set<Integer> verdicts = Automata.of(plain).successors(Automaton.START);
            boolean holds = verdicts.contains(Automaton.VALIDATED);
            // "when Damaged: false" is a fair way to report every such packet.
            if (verdicts.size() == 1 && (holds || rule.when() == null)) {
                warnConstant(holds);
            }
        } catch (TooLargeException tooLargeToTell) {
            // The rule itself needs no automaton.
        }
    }

    private static Formula withoutTime(Formula formula, Map<Formula, Formula> unknowns) {
        if (formula instanceof Formula.Temporal) {
            return unknowns.computeIfAbsent(
                    formula, temporal -> new Formula.Atom(new Expression.Text("part " + unknowns.size())));
        }
        return Formulas.mapOperands(formula, operand -> withoutTime(operand, unknowns));
    }

    private void warnConstant(boolean holds) {
        warn(
                "is constant: it is always " + (holds ? "true" : "false") + ", whatever the packets hold",
                "look for a wrong name or a missing '!'");
    }

    private void warn(String predicate, String hint) {
        warnings.add(Diagnostic.warning(rule.position(), 1, "rule " + rule.name() + " " + predicate)
                .withHint(hint));
    }
}
