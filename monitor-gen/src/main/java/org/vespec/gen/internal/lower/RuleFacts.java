package org.vespec.gen.internal.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.gen.internal.formula.Premise;
import org.vespec.gen.internal.plan.RulePlan;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Interval;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Sentence;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;

/** Works out what summaries need to know of a rule. */
final class RuleFacts {
    private static final Pattern BOUND = Pattern.compile("\\[[^\\[\\]]*,[^\\[\\]]*]");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

    private RuleFacts() {}

    static RulePlan.Facts of(Property rule, PlanParts parts) {
        Set<Symbol> named = Usage.namedBy(rule);
        List<Long> bounds = bounds(rule, parts.usage);
        List<Symbol> library = parts.usage.behind(named).stream()
                .filter(symbol -> symbol.imported() && symbol.kind() == Symbol.Kind.VARIABLE)
                .toList();
        return new RulePlan.Facts(
                heading(rule, parts.written) + namedBounds(rule, parts),
                !bounds.isEmpty(),
                // A lower bound of 1 ns only means "later".
                bounds.stream().filter(end -> end > 1).min(Long::compare).orElse(Interval.INFINITE),
                hasPremise(rule),
                temporals(rule).anyMatch(temporal -> temporal.operator() == Formula.Operator.NEXT),
                !parts.usage.followSignalsOnly(named),
                library.stream().map(Symbol::name).toList(),
                library.stream()
                        .filter(symbol -> symbol.type() == ValueType.BOOLEAN && cannotFailWithout(symbol, rule, parts))
                        .map(Symbol::name)
                        .toList());
    }

    private static String heading(Property rule, FormulaText written) {
        String keys = rule.keys().stream().map(Symbol::name).collect(Collectors.joining(", "));
        return (rule.each() ? "each " : rule.claim() instanceof Sentence ? "require " : "")
                + rule.name()
                + (keys.isEmpty() ? "" : " per " + keys)
                + (rule.when() == null ? "" : " when " + written.print(rule.when()))
                + ": " + written.print(rule.claim());
    }

    /** Bounds are worked out into numbers, so a reviewer is told which constants they were written with. */
    private static String namedBounds(Property rule, PlanParts parts) {
        List<String> named = temporals(rule)
                .filter(temporal -> !temporal.bound().isAll())
                .map(parts.spec.sources()::spanOf)
                .filter(Objects::nonNull)
                .flatMap(span -> BOUND.matcher(span.text()).results())
                .flatMap(bound -> WORD.matcher(bound.group()).results())
                .map(MatchResult::group)
                .distinct()
                .flatMap(name -> parts.duration(name).map(time -> name + " = " + Interval.durationText(time)).stream())
                .toList();
        return named.isEmpty() ? "" : " (" + String.join(", ", named) + ")";
    }

    private static Stream<Formula.Temporal> temporals(Property rule) {
        return rule.claim().formulas().stream().flatMap(Formulas::temporals);
    }

    /** Every length of time that the rule depends on. */
    private static List<Long> bounds(Property rule, Usage usage) {
        List<Long> bounds = new ArrayList<>(SentenceForm.times(rule.claim()));
        temporals(rule)
                .map(Formula.Temporal::bound)
                .filter(bound -> !bound.isAll())
                .forEach(bound -> Collections.addAll(bounds, bound.low(), bound.high()));
        usage.signalsBehind(Usage.namedBy(rule)).stream()
                .map(signal -> signal.details().timeout())
                .filter(timeout -> timeout > 0)
                .forEach(bounds::add);
        return bounds;
    }

    private static boolean hasPremise(Property rule) {
        if (rule.claim() instanceof Sentence sentence) {
            return SentenceForm.hasPremise(sentence);
        }
        Formula body = rule.each() ? rule.formula() : Premise.withoutAlways(rule.formula());
        return !Premise.of(body, part -> true).equals(Formula.Literal.TRUE);
    }

    private static boolean cannotFailWithout(Symbol variable, Property rule, PlanParts parts) {
        Formula atom = new Formula.Atom(new Expression.Read(variable));
        if (rule.when() != null && without(atom, rule.when(), parts).equals(Truth.FALSE)) {
            return true;
        }
        return !(rule.claim() instanceof Sentence)
                && without(atom, rule.formula(), parts).equals(Truth.TRUE);
    }

    /** What a formula is at every packet if an atom never holds, whatever else happens. */
    private static Truth without(Formula atom, Formula formula, PlanParts parts) {
        return new Lowering(parts)
                .assuming(part -> {
                    if (part instanceof Formula.Temporal temporal) {
                        Truth last = without(
                                atom, part.operands().get(part.operands().size() - 1), parts);
                        boolean isForAll = temporal.operator() == Formula.Operator.ALWAYS
                                || temporal.operator() == Formula.Operator.HISTORICALLY;
                        return last.equals(isForAll ? Truth.TRUE : Truth.FALSE) ? last : Truth.UNKNOWN;
                    }
                    return part instanceof Formula.Atom ? (part.equals(atom) ? Truth.FALSE : Truth.UNKNOWN) : null;
                })
                .truth(formula);
    }
}
