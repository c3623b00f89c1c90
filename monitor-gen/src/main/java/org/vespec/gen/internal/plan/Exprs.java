package org.vespec.gen.internal.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.vespec.lang.internal.model.Interval;
import org.vespec.lang.internal.model.ValueType;

/** Builds expressions. It folds Boolean constants away, and puts in the casts that mixed numbers need. */
public final class Exprs {
    public static final Expr TRUE = new Expr.Literal(ValueType.BOOLEAN, true, "");
    public static final Expr FALSE = new Expr.Literal(ValueType.BOOLEAN, false, "");
    public static final Expr NOW = Operation.TIME.of();
    public static final Expr PACKET = Operation.PACKETS.of();

    private static final List<ValueType> WIDENING =
            List.of(ValueType.INTEGER, ValueType.UNSIGNED_LONG, ValueType.LONG, ValueType.FLOAT, ValueType.DOUBLE);

    private Exprs() {}

    public static Expr of(boolean value) {
        return value ? TRUE : FALSE;
    }

    public static Expr integer(int value) {
        return labelled(value, "");
    }

    public static Expr labelled(int value, String label) {
        return new Expr.Literal(ValueType.INTEGER, (long) value, label);
    }

    public static Expr whole(long value) {
        return new Expr.Literal(ValueType.LONG, value, "");
    }

    public static Expr duration(long nanoseconds) {
        return new Expr.Literal(
                ValueType.LONG, nanoseconds, nanoseconds == 0 ? "" : Interval.durationText(nanoseconds));
    }

    public static Expr real(double value) {
        return new Expr.Literal(ValueType.DOUBLE, value, "");
    }

    public static Expr text(String value) {
        return new Expr.Literal(ValueType.STRING, value, "");
    }

    public static boolean isConstant(Expr condition) {
        return condition.equals(TRUE) || condition.equals(FALSE);
    }

    public static Expr not(Expr condition) {
        if (isConstant(condition)) {
            return of(condition.equals(FALSE));
        }
        if (condition instanceof Expr.Binary test) {
            // A real may be NaN, which is neither less nor at least.
            boolean isEquality = test.operator() == Infix.EQUAL || test.operator() == Infix.NOT_EQUAL;
            if (test.operator().isComparison()
                    && (isEquality || test.left().type().isWhole())) {
                return new Expr.Binary(test.operator().opposite(), test.left(), test.right());
            }
        }
        if (condition instanceof Expr.Logic logic && logic.operands().stream().anyMatch(Expr.Not.class::isInstance)) {
            return join(
                    !logic.isConjunction(),
                    logic.inTurn(),
                    logic.operands().stream().map(Exprs::not).toList());
        }
        return condition instanceof Expr.Not not ? not.operand() : new Expr.Not(condition);
    }

    public static Expr and(Expr... operands) {
        return and(List.of(operands));
    }

    public static Expr and(List<Expr> operands) {
        return join(true, false, operands);
    }

    public static Expr or(Expr... operands) {
        return or(List.of(operands));
    }

    public static Expr or(List<Expr> operands) {
        return join(false, false, operands);
    }

    /** A conjunction that stops at the first operand that is false. */
    public static Expr inTurn(Expr... operands) {
        return inTurn(List.of(operands));
    }

    public static Expr inTurn(List<Expr> operands) {
        return join(true, true, operands);
    }

    /** A disjunction that stops at the first operand that is true. */
    public static Expr anyInTurn(List<Expr> operands) {
        return join(false, true, operands);
    }

    private static Expr join(boolean isConjunction, boolean inTurn, List<Expr> operands) {
        Set<Expr> kept = new LinkedHashSet<>();
        for (Expr operand : operands) {
            if (operand instanceof Expr.Logic logic
                    && logic.isConjunction() == isConjunction
                    && logic.inTurn() == inTurn) {
                kept.addAll(logic.operands());
            } else {
                kept.add(operand);
            }
        }
        kept.remove(of(isConjunction));
        if (kept.contains(of(!isConjunction))) {
            return of(!isConjunction);
        }
        if (kept.size() < 2) {
            return kept.isEmpty() ? of(isConjunction) : kept.iterator().next();
        }
        return new Expr.Logic(isConjunction, inTurn, List.copyOf(kept));
    }

    public static Expr choice(Expr condition, Expr ifTrue, Expr ifFalse) {
        if (isConstant(condition) || ifTrue.equals(ifFalse)) {
            return condition.equals(FALSE) ? ifFalse : ifTrue;
        }
        if (isConstant(ifTrue) && isConstant(ifFalse)) {
            return ifTrue.equals(TRUE) ? condition : not(condition);
        }
        ValueType type = common(ifTrue, ifFalse);
        return new Expr.Choice(condition, cast(type, ifTrue), cast(type, ifFalse));
    }

    public static Expr binary(Expr left, Infix operator, Expr right) {
        if (operator.isShift()) {
            return new Expr.Binary(operator, left, right);
        }
        if (isConstant(left) || isConstant(right)) {
            Expr other = isConstant(right) ? left : right;
            boolean asItIs = (isConstant(right) ? right : left).equals(of(operator == Infix.EQUAL));
            return asItIs ? other : not(other);
        }
        ValueType type = common(left, right);
        return new Expr.Binary(operator, cast(type, left), cast(type, right));
    }

    public static Expr plus(Expr left, Expr right) {
        return binary(left, Infix.PLUS, right);
    }

    public static Expr minus(Expr left, Expr right) {
        return binary(left, Infix.MINUS, right);
    }

    /** Whether the time since a moment, which is not in the future, lies within a bound. */
    public static Expr isAgo(Expr moment, long low, long high) {
        return isWithin(minus(NOW, moment), low, high);
    }

    /** Whether a length of time lies within a bound. A bound from 0 takes it to be no less. */
    public static Expr isWithin(Expr gap, long low, long high) {
        return and(
                low == 0 ? TRUE : binary(gap, Infix.AT_LEAST, duration(low)),
                high == Interval.INFINITE ? TRUE : binary(gap, Infix.AT_MOST, duration(high)));
    }

    /** The time a duration after a moment, or the end of time if that does not fit. */
    public static Expr later(Expr moment, long nanoseconds) {
        return nanoseconds == 0 ? moment : Operation.LATER.of(moment, duration(nanoseconds));
    }

    public static Expr cast(ValueType type, Expr value) {
        if (value.type() == type) {
            return value;
        }
        if (isConstant(value)) {
            return cast(type, integer(value.equals(TRUE) ? 1 : 0));
        }
        if (value instanceof Expr.Literal literal && literal.value() instanceof Number number) {
            if (type == ValueType.FLOAT || type == ValueType.DOUBLE) {
                double real = type == ValueType.FLOAT ? number.floatValue() : number.doubleValue();
                return new Expr.Literal(type, real, literal.label());
            }
            return new Expr.Literal(
                    type, type == ValueType.INTEGER ? (long) number.intValue() : number.longValue(), literal.label());
        }
        return new Expr.Cast(type, value);
    }

    private static ValueType common(Expr left, Expr right) {
        return WIDENING.indexOf(left.type()) >= WIDENING.indexOf(right.type()) ? left.type() : right.type();
    }
}
