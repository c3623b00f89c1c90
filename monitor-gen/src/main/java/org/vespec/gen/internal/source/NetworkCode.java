package org.vespec.gen.internal.source;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.lang.internal.model.Formula;
import org.vespec.runtime.generated.Shape;

/** An {@code each} rule as a network. Every part that does not look ahead is worked out in place, as one input. */
final class NetworkCode {
    private final RuleParts rule;
    private final FormulaCode formulas;
    private final Blame blame;
    private int inputs;

    NetworkCode(RuleParts rule, FormulaCode formulas, Blame blame) {
        this.rule = rule;
        this.formulas = formulas;
        this.blame = blame;
    }

    void write() {
        CodeBlock shape = blamed(rule.property.formula());
        rule.configure("define($L,$W$L)", inputs, shape);
        rule.check("$N.step($L)", rule.field, rule.key());
    }

    /** The shape of a formula that the rule needs to be true, with a part to blame on each way down. */
    private CodeBlock blamed(Formula formula) {
        if (formula instanceof Formula.Implies implies && Formulas.looksAhead(formula)) {
            return join("implies", List.of(shape(implies.premise(), false), blamed(implies.conclusion())));
        }
        if (formula instanceof Formula.And) {
            return join("and", formula.operands().stream().map(this::blamed).toList());
        }
        return CodeBlock.of("$L.part($L)", shape(formula, true), blame.numberOf(formula));
    }

    private CodeBlock shape(Formula formula, boolean inDoubt) {
        if (!Formulas.looksAhead(formula)) {
            return input(formulas.of(formula, inDoubt));
        }
        if (formula instanceof Formula.Not not) {
            return not(shape(not.operand(), !inDoubt));
        }
        if (formula instanceof Formula.Implies implies) {
            return join("implies", List.of(shape(implies.premise(), !inDoubt), shape(implies.conclusion(), inDoubt)));
        }
        if (formula instanceof Formula.Iff iff) {
            CodeBlock both = join("iff", List.of(shape(iff.left(), false), shape(iff.right(), false)));
            Condition known = formulas.isKnown(formula);
            return known.isConstant() ? both : join(inDoubt ? "implies" : "and", List.of(input(known), both));
        }
        if (formula instanceof Formula.Temporal temporal) {
            return temporal(temporal, inDoubt);
        }
        boolean conjunction = formula instanceof Formula.And;
        List<Formula> operands = new ArrayList<>(formula.operands());
        List<Formula> present = operands.stream()
                .filter(operand -> !Formulas.looksAhead(operand))
                .toList();
        if (operands.removeAll(present)) {
            operands.add(Formulas.chain(present, conjunction));
        }
        return join(
                conjunction ? "and" : "or",
                operands.stream().map(operand -> shape(operand, inDoubt)).toList());
    }

    private CodeBlock temporal(Formula.Temporal temporal, boolean inDoubt) {
        CodeBlock first = shape(temporal.operands().get(0), inDoubt);
        String span = temporal.operator().isFuture() ? "until" : "since";
        return switch (temporal.operator()) {
            case NEXT -> bounded("next", temporal, first);
            case PREVIOUS -> bounded("previous", temporal, first);
            case EVENTUALLY, ONCE -> bounded(span, temporal, input(Condition.TRUE), first);
            case ALWAYS, HISTORICALLY -> not(bounded(span, temporal, input(Condition.TRUE), not(first)));
            case UNTIL, SINCE ->
                bounded(span, temporal, first, shape(temporal.operands().get(1), inDoubt));
        };
    }

    private CodeBlock input(Condition value) {
        rule.check("$N.set($L, $L)", rule.field, inputs, value.code());
        return CodeBlock.of("$T.input($L)", Shape.class, inputs++);
    }

    private static CodeBlock bounded(String operator, Formula.Temporal temporal, CodeBlock... operands) {
        return CodeBlock.of(
                "$T.$L($L, $L,$W$L)",
                Shape.class,
                operator,
                Members.longLiteral(temporal.bound().low()),
                Members.longLiteral(temporal.bound().high()),
                CodeBlock.join(List.of(operands), ",$W"));
    }

    private static CodeBlock not(CodeBlock shape) {
        return CodeBlock.of("$L.not()", shape);
    }

    /** A balanced tree, so that a decision climbs few operators. */
    private static CodeBlock join(String operator, List<CodeBlock> operands) {
        int half = operands.size() / 2;
        return half == 0
                ? operands.get(0)
                : CodeBlock.of(
                        "$T.$L($L,$W$L)",
                        Shape.class,
                        operator,
                        join(operator, operands.subList(0, half)),
                        join(operator, operands.subList(half, operands.size())));
    }
}
