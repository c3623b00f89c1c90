package org.vespec.gen.internal.source;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Interval;
import org.vespec.runtime.generated.PreviousValue;
import org.vespec.runtime.generated.Previously;
import org.vespec.runtime.generated.SinceAtLeast;
import org.vespec.runtime.generated.SinceBetween;
import org.vespec.runtime.generated.SinceWithin;

/**
 * Java for the parts of one rule that are known at the current packet. Each past operator adds its state to the rule,
 * and a statement that steps it.
 *
 * <p>A value that is missing or invalid must cause no violation. So each part is asked for together with the value that
 * an atom takes when in doubt: true where the rule wants it true, and false in a premise or under a negation.
 */
final class FormulaCode {
    private record Asked(Formula formula, boolean inDoubt) {}

    private final Context context;
    private final RuleParts rule;
    private final RuleSignals signals;
    private final Map<Expression.Previous, String> previousFields = new LinkedHashMap<>();
    private final ExpressionCode expressions;
    private final Map<Asked, Condition> pastValues = new HashMap<>();
    private final Map<Formula, Condition> assumed = new HashMap<>();

    FormulaCode(Context context, RuleParts rule, RuleSignals signals) {
        this.context = context;
        this.rule = rule;
        this.signals = signals;
        this.expressions = new ExpressionCode(context, previousFields);
    }

    /** Adds the state and the statements for each {@code previous(...)}, and returns the slots that show them. */
    List<Integer> rememberValues() {
        List<Integer> slots = new ArrayList<>();
        for (Expression.Previous previous : Formulas.previousValues(rule.property.formula())) {
            String field = rule.state(PreviousValue.class, "Value", CodeBlock.of("previousValue()"));
            previousFields.put(previous, field);
            Expression operand = previous.operand();
            Condition stored = of(previous.condition(), false).and(isKnown(new Formula.Atom(operand)));
            rule.check("$N.recall($L)", field, rule.key());
            rule.checks.add(
                    stored.guard(Members.statement("$N.store($L, $L)", field, rule.key(), expressions.of(operand))));
            CodeBlock value = Slots.printable(expressions.of(previous), previous.type());
            slots.add(context.slots()
                    .add(FormulaText.of(previous), "", CodeBlock.of("$N.exists() ? $L : \"none yet\"", field, value)));
        }
        return slots;
    }

    /** From now on a future operator counts as this value. */
    void assume(Formula operator, boolean value) {
        assumed.put(operator, Condition.of(value));
    }

    /** An atom as it is, with no allowance for doubt. */
    Condition atom(Formula atom) {
        return expressions.test(((Formula.Atom) atom).condition());
    }

    Condition of(Formula formula, boolean inDoubt) {
        if (formula instanceof Formula.Literal literal) {
            return Condition.of(literal.value());
        }
        if (formula instanceof Formula.Atom) {
            return unlessInDoubt(formula, atom(formula), inDoubt);
        }
        if (formula instanceof Formula.Not not) {
            return of(not.operand(), !inDoubt).not();
        }
        if (formula instanceof Formula.Implies implies) {
            return of(implies.premise(), !inDoubt).implies(of(implies.conclusion(), inDoubt));
        }
        if (formula instanceof Formula.Iff iff) {
            return unlessInDoubt(formula, of(iff.left(), false).iff(of(iff.right(), false)), inDoubt);
        }
        if (formula instanceof Formula.Temporal temporal) {
            return temporal.operator().isFuture()
                    ? Objects.requireNonNull(assumed.get(formula))
                    : past(temporal, inDoubt);
        }
        List<Condition> operands =
                formula.operands().stream().map(operand -> of(operand, inDoubt)).toList();
        return formula instanceof Formula.And ? Condition.all(operands) : Condition.any(operands);
    }

    /** Every value in the formula exists and is valid. */
    Condition isKnown(Formula formula) {
        List<Condition> known = new ArrayList<>();
        for (Expression.Previous previous : Formulas.previousValues(formula)) {
            known.add(Condition.simple("$N.exists()", Objects.requireNonNull(previousFields.get(previous))));
        }
        known.add(signals.areValid(RuleSignals.valuesIn(Formulas.expressions(formula))));
        return Condition.all(known);
    }

    private Condition unlessInDoubt(Formula formula, Condition value, boolean inDoubt) {
        return inDoubt ? isKnown(formula).implies(value) : isKnown(formula).and(value);
    }

    private Condition past(Formula.Temporal temporal, boolean inDoubt) {
        Asked asked = new Asked(temporal, inDoubt && !isKnown(temporal).isConstant());
        Condition known = pastValues.get(asked);
        if (known != null) {
            return known;
        }
        List<Condition> operands = temporal.operands().stream()
                .map(operand -> of(operand, inDoubt))
                .toList();
        Condition last = operands.get(operands.size() - 1);
        Interval bound = temporal.bound();
        Condition step = switch (temporal.operator()) {
            case PREVIOUS -> step(Previously.class, "previously($1L, $2L)", bound, last.code());
            case ONCE -> since(bound, Condition.TRUE, last);
            case HISTORICALLY -> since(bound, Condition.TRUE, last.not()).not();
            default -> since(bound, operands.get(0), last);
        };
        rule.checks.add(Members.comment(FormulaText.of(temporal)));
        Condition value = rule.local("past" + (pastValues.size() + 1), step);
        pastValues.put(asked, value);
        return value;
    }

    private Condition since(Interval bound, Condition left, Condition right) {
        CodeBlock operands = CodeBlock.of("$L, $L", left.code(), right.code());
        if (bound.low() == 0) {
            return step(SinceWithin.class, "sinceWithin($2L)", bound, operands);
        }
        return bound.high() == Interval.INFINITE
                ? step(SinceAtLeast.class, "sinceAtLeast($1L)", bound, operands)
                : step(SinceBetween.class, "sinceBetween($1L, $2L)", bound, operands);
    }

    private Condition step(Class<?> type, String factory, Interval bound, CodeBlock operands) {
        String call = factory.replace("$1L", Members.longLiteral(bound.low()))
                .replace("$2L", Members.longLiteral(bound.high()));
        String field = rule.state(type, "Past", CodeBlock.of(call));
        return Condition.simple("$N.step($L, time(), $L)", field, rule.key(), operands);
    }
}
