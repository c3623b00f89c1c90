package org.vespec.gen.internal;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;

/**
 * The three-valued meaning of an {@code each} formula, straight from the definitions, for one key at one moment. An
 * invalid sample and a packet that has not come yet are both unknown.
 */
final class TimedDefinitions {
    static final int FALSE = -1;
    static final int UNKNOWN = 0;
    static final int TRUE = 1;

    record Point(long packet, long time, int letter) {}

    private final List<Point> points;
    private final long now;
    private final Map<Formula, Integer[]> known = new IdentityHashMap<>();

    TimedDefinitions(List<Point> points, long now) {
        this.points = points;
        this.now = now;
    }

    int value(Formula formula, int at) {
        Integer[] values = known.computeIfAbsent(formula, unused -> new Integer[points.size()]);
        if (values[at] == null) {
            values[at] = workOut(formula, at);
        }
        return values[at];
    }

    private int workOut(Formula formula, int at) {
        if (formula instanceof Formula.Literal literal) {
            return literal.value() ? TRUE : FALSE;
        }
        if (formula instanceof Formula.Atom atom) {
            if (atom.condition() instanceof Expression.Change change) {
                return edge(change, at);
            }
            int letter = points.get(at).letter();
            if (RandomFormulas.holds(atom, letter >> RandomFormulas.INVALID_SHIFT)) {
                return UNKNOWN;
            }
            return RandomFormulas.holds(atom, letter) ? TRUE : FALSE;
        }
        if (formula instanceof Formula.Temporal temporal) {
            return temporal(temporal, at);
        }
        int first = value(formula.operands().get(0), at);
        if (formula instanceof Formula.Not) {
            return -first;
        }
        int second = value(formula.operands().get(1), at);
        if (formula instanceof Formula.Iff) {
            return first * second;
        }
        return formula instanceof Formula.And
                ? Math.min(first, second)
                : Math.max(formula instanceof Formula.Or ? first : -first, second);
    }

    /** It compares with the latest earlier value that was known. */
    private int edge(Expression.Change change, int at) {
        Formula level = change.operand() instanceof Expression.Truth truth
                ? truth.condition()
                : new Formula.Atom(change.operand());
        int before = UNKNOWN;
        for (int earlier = at - 1; earlier >= 0 && before == UNKNOWN; earlier--) {
            before = value(level, earlier);
        }
        if (before == UNKNOWN && change.operand() instanceof Expression.Truth) {
            return FALSE;
        }
        int current = value(level, at);
        return switch (change.edge()) {
            case ROSE -> Math.min(current, -before);
            case FELL -> Math.min(-current, before);
            case CHANGED -> -current * before;
        };
    }

    private int temporal(Formula.Temporal temporal, int at) {
        int direction = temporal.operator().isFuture() ? 1 : -1;
        Formula first = temporal.operands().get(0);
        return switch (temporal.operator()) {
            case NEXT, PREVIOUS -> {
                int other = at + direction;
                if (other == points.size()) {
                    yield isStillOpen(temporal, at) ? UNKNOWN : FALSE;
                }
                yield other >= 0 && isWithin(temporal, at, other) ? value(first, other) : FALSE;
            }
            case EVENTUALLY, ONCE -> span(temporal, at, Formula.Literal.TRUE, first, 1);
            case ALWAYS, HISTORICALLY -> -span(temporal, at, Formula.Literal.TRUE, first, -1);
            case UNTIL, SINCE -> span(temporal, at, first, temporal.operands().get(1), 1);
        };
    }

    private int span(Formula.Temporal temporal, int at, Formula left, Formula right, int rightSign) {
        boolean future = temporal.operator().isFuture();
        int some = FALSE;
        int between = TRUE;
        for (int other = at; other >= 0 && other < points.size(); other += future ? 1 : -1) {
            if (distance(at, other) > temporal.bound().high()) {
                return some;
            }
            if (isWithin(temporal, at, other)) {
                some = Math.max(some, Math.min(between, rightSign * value(right, other)));
            }
            between = Math.min(between, value(left, other));
        }
        return future && isStillOpen(temporal, at) ? Math.max(some, Math.min(between, UNKNOWN)) : some;
    }

    private boolean isStillOpen(Formula.Temporal temporal, int at) {
        return now - points.get(at).time() <= temporal.bound().high();
    }

    private boolean isWithin(Formula.Temporal temporal, int at, int other) {
        return distance(at, other) >= temporal.bound().low()
                && distance(at, other) <= temporal.bound().high();
    }

    private long distance(int at, int other) {
        return Math.abs(points.get(other).time() - points.get(at).time());
    }
}
