package org.vespec.lang.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Interval;
import org.vespec.lang.internal.model.ModelWalk;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Sentence;
import org.vespec.lang.internal.model.Symbol;

/** Warns of rules that are well formed, and yet pass in silence or flood the report, and shows the form that works. */
final class RuleTraps {
    /** Which value of a part makes its rule fail. */
    private enum Need {
        TRUE,
        FALSE,
        EITHER;

        Need flipped() {
            return this == EITHER ? this : this == TRUE ? FALSE : TRUE;
        }
    }

    private final Property rule;
    private final Scope scope;
    private final Span name;
    private final List<Symbol> signals = new ArrayList<>();
    private final List<Symbol> others = new ArrayList<>();
    private boolean mixesPorts;
    private boolean warned;

    private RuleTraps(Property rule, Span name, Scope scope) {
        this.rule = rule;
        this.name = name;
        this.scope = scope;
    }

    /** {@code events} gives what each event reads. */
    static void check(Property rule, Span name, Scope scope, SignalDetails details, Map<Symbol, Set<Symbol>> events) {
        RuleTraps traps = new RuleTraps(rule, name, scope);
        List<Expression> values = new ArrayList<>();
        rule.claim().formulas().forEach(formula -> values.addAll(ModelWalk.expressions(formula)));
        Set<Symbol> read = new LinkedHashSet<>(rule.keys());
        ModelWalk.symbols(values).forEach(symbol -> read.addAll(events.getOrDefault(symbol, Set.of(symbol))));
        read.forEach(symbol -> (symbol.kind() == Symbol.Kind.SIGNAL ? traps.signals : traps.others).add(symbol));
        boolean picksPackets = rule.when() != null || values.stream().anyMatch(Expression.Updated.class::isInstance);
        if (!picksPackets && !traps.signals.isEmpty()) {
            traps.checkLibraryVariables();
            traps.mixesPorts = rule.each()
                    && traps.signals.stream().map(details::portOf).distinct().count() > 1;
        }
        traps.checkPortsOfKeys(details);
        if (rule.claim() instanceof Sentence.Response response) {
            traps.checkUnless(response);
        } else if (rule.claim() instanceof Sentence.Invariant invariant) {
            traps.visit(
                    invariant.condition(),
                    invariant.wording() == Sentence.Wording.NEVER ? Need.FALSE : Need.TRUE,
                    false);
        } else if (rule.each()) {
            traps.visit(rule.formula(), Need.TRUE, false);
        }
    }

    /** Packets are split by the value that the key has then, so one of another port reaches just the latest key. */
    private void checkPortsOfKeys(SignalDetails details) {
        Symbol key = rule.keys().stream().filter(signals::contains).findFirst().orElse(null);
        if (key == null || !(rule.claim() instanceof Sentence) || rule.when() != null) {
            return;
        }
        signals.stream()
                .filter(signal -> !Objects.equals(details.portOf(signal), details.portOf(key)))
                .findFirst()
                .ifPresent(signal -> warn(
                        name,
                        Diagnostics.quote(signal.name()) + " comes in another port than "
                                + Diagnostics.quote(key.name())
                                + ", so its samples reach only the key that was sent last",
                        "in a loop, give each key signals of its own with When: " + key.name()
                                + " == ...; and write the rule there without 'per'"));
    }

    private void checkUnless(Sentence.Response response) {
        Formula unless = response.unless();
        if (unless != null && FormulaText.of(unless).equals(FormulaText.of(response.trigger()))) {
            warn(
                    name,
                    "what follows 'unless' is the trigger itself, so every check is dropped as it starts",
                    "to drop a check when the trigger ends, write 'unless not ...'; when a value moves on, 'unless V !="
                            + " initial(V)'");
        }
    }

    private void checkLibraryVariables() {
        for (Symbol symbol : others) {
            if (scope.isOfLibrary(symbol)) {
                warn(
                        name,
                        "this rule reads " + Diagnostics.quote(symbol.name())
                                + " beside signals, so it is judged at every frame on the bus",
                        "to judge it at the samples only, write: " + rule.name() + " when updated("
                                + signals.get(0).name() + "):");
                return;
            }
        }
    }

    /** {@code awaited}: the part sets the rule off or is waited for, so that one packet with it is enough. */
    private void visit(Formula formula, Need need, boolean awaited) {
        if (formula instanceof Formula.Atom atom) {
            visit(atom.condition(), need, awaited);
        } else if (formula instanceof Formula.Implies implies) {
            visit(implies.premise(), need.flipped(), true);
            visit(implies.conclusion(), need, false);
        } else if (formula instanceof Formula.Temporal temporal) {
            visit(temporal, need);
        } else {
            boolean negates = formula instanceof Formula.Not;
            for (Formula operand : formula.operands()) {
                visit(
                        operand,
                        formula instanceof Formula.Iff ? Need.EITHER : negates ? need.flipped() : need,
                        awaited && !negates);
            }
        }
    }

    private void visit(Formula.Temporal temporal, Need need) {
        Formula.Operator operator = temporal.operator();
        Interval bound = temporal.bound();
        Formula last = temporal.operands().get(temporal.operands().size() - 1);
        boolean isStep = operator == Formula.Operator.NEXT || operator == Formula.Operator.PREVIOUS;
        if (isStep && mixesPorts) {
            warn(
                    placeOf(temporal),
                    "this rule reads several ports, so '" + operator.symbol() + "' means the packet of whichever comes "
                            + (operator.isFuture() ? "next" : "before"),
                    "give a time instead, as in: require " + rule.name() + ": when A then B within 200ms;");
        }
        if (operator == Formula.Operator.HISTORICALLY
                && need != Need.TRUE
                && bound.low() == 0
                && bound.high() != Interval.INFINITE
                && Instants.isLevelOfSignals(last)) {
            String time = Interval.durationText(bound.high());
            warn(
                    placeOf(temporal),
                    "this does not mean 'for " + time
                            + "': it looks only at the samples in that time, and one is enough",
                    "write duration(" + FormulaText.of(last) + ") >= " + time + ", or: require " + rule.name()
                            + ": when A for " + time + " then B;");
        }
        boolean universal = operator == Formula.Operator.ALWAYS || operator == Formula.Operator.HISTORICALLY;
        for (int i = 0; i < temporal.operands().size(); i++) {
            boolean isGoal = i == temporal.operands().size() - 1;
            Formula operand = temporal.operands().get(i);
            // "No change in this window" is as sound as waiting for one.
            visit(
                    universal && operand instanceof Formula.Not not ? not.operand() : operand,
                    universal && operand instanceof Formula.Not ? need.flipped() : need,
                    isGoal && !isStep && (!universal || operand instanceof Formula.Not));
        }
    }

    private void visit(Expression atom, Need need, boolean awaited) {
        if (atom instanceof Expression.Comparison comparison && need != Need.EITHER && !awaited) {
            boolean above = comparison.operator() == Expression.Relation.GREATER
                    || comparison.operator() == Expression.Relation.AT_LEAST;
            if (!comparison.operator().isEquality()) {
                checkLimit(comparison.left(), above == (need == Need.TRUE), comparison.right());
                checkLimit(comparison.right(), above != (need == Need.TRUE), comparison.left());
            }
        }
        for (Expression value : mixesPorts && !awaited ? ModelWalk.expressions(atom) : List.<Expression>of()) {
            boolean looksBack = value instanceof Expression.Previous
                    || value instanceof Expression.Change change && change.edge() == Expression.Edge.CHANGED;
            if (value instanceof Expression.Count || value instanceof Expression.Lasted) {
                return;
            }
            List<Symbol> read = looksBack && value.conditions().get(0).equals(Formula.Literal.TRUE)
                    ? ModelWalk.symbols(ModelWalk.expressions(value))
                    : List.of();
            if (!read.isEmpty() && read.get(0).kind() == Symbol.Kind.SIGNAL) {
                warn(
                        placeOf(value),
                        "this rule reads several ports, so at a packet of another port "
                                + Diagnostics.quote(read.get(0).name()) + " looks unchanged",
                        "to compare its own samples, write: each " + rule.name() + " when updated("
                                + read.get(0).name() + "):");
            }
        }
    }

    private void checkLimit(Expression value, boolean mustReach, Expression limit) {
        if (value instanceof Expression.Count count && mustReach) {
            warn(
                    placeOf(value),
                    "a lower limit on a count fails at the start of every recording, and is not checked while no packet comes",
                    "write: require " + rule.name() + ": " + FormulaText.of(count.condition()) + " every "
                            + Interval.durationText(count.window()) + ";");
        } else if (value instanceof Expression.Lasted lasted
                && !mustReach
                && rule.claim() instanceof Sentence.Invariant
                && ModelWalk.symbols(ModelWalk.expressions(limit)).isEmpty()) {
            warn(
                    placeOf(value),
                    "a duration is computed only at packets, so a stretch that ends before the next one is missed",
                    "write: never " + FormulaText.of(lasted.condition()) + " tolerate " + FormulaText.of(limit));
        }
    }

    private Span placeOf(Object part) {
        Span place = scope.index.spans.get(part);
        return place == null || !place.start().file().equals(name.start().file()) ? name : place;
    }

    /** One warning a rule is enough. */
    private void warn(Span place, String message, String hint) {
        if (!warned && !scope.isOfLibrary(name)) {
            scope.diagnostics.warning(place, message, hint);
        }
        warned = true;
    }
}
