package org.vespec.gen.internal.lower;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;

/** Searches and rebuilds expressions of the plan. */
final class ExprRewriter {
    private ExprRewriter() {}

    static boolean contains(Expr expression, Predicate<Expr> wanted) {
        return wanted.test(expression) || expression.operands().stream().anyMatch(operand -> contains(operand, wanted));
    }

    /** The expression with some of the conditions in it taken as false. */
    static Expr without(Expr expression, Predicate<Expr> isFalse) {
        return isFalse.test(expression) ? Exprs.FALSE : mapOperands(expression, operand -> without(operand, isFalse));
    }

    static Expr mapOperands(Expr expression, UnaryOperator<Expr> function) {
        return withOperands(
                expression, expression.operands().stream().map(function).toList());
    }

    static Expr withOperands(Expr expression, List<Expr> operands) {
        if (operands.equals(expression.operands())) {
            return expression;
        }
        if (expression instanceof Expr.Logic logic) {
            if (logic.inTurn()) {
                return logic.isConjunction() ? Exprs.inTurn(operands) : Exprs.anyInTurn(operands);
            }
            return logic.isConjunction() ? Exprs.and(operands) : Exprs.or(operands);
        }
        Expr first = operands.get(0);
        if (expression instanceof Expr.Binary binary) {
            return Exprs.binary(first, binary.operator(), operands.get(1));
        }
        if (expression instanceof Expr.Call call) {
            return new Expr.Call(call.operation(), call.target(), operands);
        }
        if (expression instanceof Expr.Choice) {
            return Exprs.choice(first, operands.get(1), operands.get(2));
        }
        if (expression instanceof Expr.Cast) {
            return Exprs.cast(expression.type(), first);
        }
        return expression instanceof Expr.Not ? Exprs.not(first) : new Expr.Negate(first);
    }
}
