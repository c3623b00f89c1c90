package org.vespec.gen.internal.source;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.gen.internal.formula.Premise;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Interval;
import org.vespec.runtime.generated.EachRule;
import org.vespec.runtime.generated.NetworkRule;
import org.vespec.runtime.generated.WaitingRule;

/** An {@code each} rule, in the cheapest of three forms that can judge it. */
final class EachCode {
    private final RuleParts rule;
    private final FormulaCode formulas;
    private final Formula formula;
    private final Blame blame;

    EachCode(RuleParts rule, FormulaCode formulas) {
        this.rule = rule;
        this.formulas = formulas;
        this.formula = rule.property.formula();
        this.blame = new Blame(formulas);
    }

    static Class<?> typeFor(Formula formula) {
        List<Formula.Temporal> ahead =
                Formulas.temporals(formula).filter(Formulas::looksAhead).toList();
        return ahead.isEmpty() ? EachRule.class : ahead.size() == 1 ? WaitingRule.class : NetworkRule.class;
    }

    static boolean hasTimeBounds(Formula formula) {
        return Formulas.temporals(formula)
                .anyMatch(temporal -> !temporal.bound().isAll());
    }

    void write() {
        if (hasTimeBounds(formula)) {
            long finest = Formulas.temporals(formula)
                    .flatMapToLong(temporal -> LongStream.of(
                            temporal.bound().low(), temporal.bound().high()))
                    .filter(end -> end > 0)
                    .min()
                    .orElse(Interval.INFINITE);
            rule.configure("timed($L)", Members.longLiteral(finest));
        }
        Formula premise = Premise.of(formula, part -> !Formulas.looksAhead(part));
        rule.check("$N.trigger($L)", rule.field, formulas.of(premise, false).code());
        Class<?> type = typeFor(formula);
        if (type == EachRule.class) {
            violateIf(formulas.of(formula, true).not());
        } else if (type == WaitingRule.class) {
            writeWaiting(Formulas.temporals(formula)
                    .filter(Formulas::looksAhead)
                    .findFirst()
                    .orElseThrow());
        } else {
            new NetworkCode(rule, formulas, blame).write();
        }
        rule.configure("parts($L)", blame.texts());
    }

    private void violateIf(Condition fails) {
        if (fails != Condition.FALSE) {
            CodeBlock part = blame.now(formula);
            rule.checks.add(fails.guard(Members.statement("$N.violate($L, $L)", rule.field, rule.key(), part)));
        }
    }

    /** The rest of the formula is worked out for both values of the operator. Only if they differ must it wait. */
    private void writeWaiting(Formula.Temporal operator) {
        // [] f waits for !f, and is true if that does not come.
        boolean inverted = operator.operator() == Formula.Operator.ALWAYS;
        formulas.assume(operator, !inverted);
        Condition ifMet = rule.local("holdsIfMet", formulas.of(formula, true));
        formulas.assume(operator, inverted);
        Condition ifNot = rule.local("holdsIfNot", formulas.of(formula, true));
        CodeBlock await = ifMet.iff(ifNot)
                .not()
                .guard(Members.statement("$N.await($L, $L)", rule.field, rule.key(), ifMet.code()));
        Formula blamed = Blame.later(formula);
        boolean inDoubt = Objects.requireNonNull(isWanted(formula, operator));
        List<Condition> operands = operator.operands().stream()
                .map(operand -> formulas.of(operand, inDoubt))
                .toList();
        Condition last = operands.get(operands.size() - 1);
        boolean isNext = operator.operator() == Formula.Operator.NEXT;
        rule.configure(
                isNext ? "waitsForNext($L, $L, $L)" : "waitsUntil($L, $L, $L)",
                Members.longLiteral(operator.bound().low()),
                Members.longLiteral(operator.bound().high()),
                blame.numberOf(blamed));
        Condition waiting = Condition.simple("$N.isWaiting($L)", rule.field, rule.key());
        if (isNext) {
            Object falsePart =
                    blamed.equals(operator) ? blame.now(operator.operands().get(0)) : blame.numberOf(blamed);
            rule.checks.add(waiting.guard(
                    Members.statement("$N.next($L, $L ? -1 : $L)", rule.field, rule.key(), last.operand(), falsePart)));
            rule.checks.add(await);
        } else {
            Condition left = operands.size() == 2 ? operands.get(0) : Condition.TRUE;
            Condition right = inverted ? last.not() : last;
            rule.checks.add(await);
            rule.checks.add(waiting.guard(
                    Members.statement("$N.until($L, $L, $L)", rule.field, rule.key(), left.code(), right.code())));
        }
        violateIf(ifMet.not().and(ifNot.not()));
    }

    /** Whether the formula wants one of its parts true, and not false or either; null if it has no such part. */
    private static @Nullable Boolean isWanted(Formula formula, Formula part) {
        if (formula.equals(part)) {
            return true;
        }
        for (int i = 0; i < formula.operands().size(); i++) {
            Boolean wanted = isWanted(formula.operands().get(i), part);
            if (wanted != null) {
                boolean negates = formula instanceof Formula.Not || formula instanceof Formula.Implies && i == 0;
                return !(formula instanceof Formula.Iff) && wanted != negates;
            }
        }
        return null;
    }
}
