package org.vespec.gen.internal.lower;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.RulePlan;
import org.vespec.gen.internal.plan.Structure;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.ConstantTable;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Sentence;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.ValueType;

/**
 * {@code V goes a -> b}. While V is unknown it may pass through other states, so a change across that is a violation
 * only if no path of arrows explains it.
 */
final class GoesForm {
    private final RuleBuilder rule;
    private final Sentence.Goes sentence;
    private final Map<Expression.Numeral, Set<Expression.Numeral>> arrows = new LinkedHashMap<>();

    private GoesForm(RuleBuilder rule, Sentence.Goes sentence) {
        this.rule = rule;
        this.sentence = sentence;
        Map<Long, Expression.Numeral> states = new HashMap<>();
        UnaryOperator<Expression.Numeral> state =
                written -> states.computeIfAbsent(written.value().longValue(), value -> written);
        for (Sentence.Arrow arrow : sentence.arrows()) {
            arrows.computeIfAbsent(state.apply(arrow.from()), from -> new LinkedHashSet<>())
                    .add(state.apply(arrow.to()));
        }
    }

    static FormCode of(RuleBuilder rule, Sentence.Goes sentence) {
        return new FormCode(RulePlan.Form.SENTENCE, new GoesForm(rule, sentence).check(), null, Exprs.whole(0));
    }

    private Block check() {
        Known value = SentenceForm.reading(rule).value(sentence.value());
        Var before = rule.state("state", ValueType.LONG, "the latest known value");
        Var hasState = rule.state("hasState", ValueType.BOOLEAN, "");
        Block check = new Block();
        Expr now = check.let("state", Exprs.cast(ValueType.LONG, value.value()));
        Block change =
                new Block().either(isArrow(before.get(), now), Block.of(rule.hold()), violate(before.get(), now));
        Block remember = Block.of(before.set(now), hasState.set(Exprs.TRUE));
        Block unknown = new Block();
        if (!value.known().equals(Exprs.TRUE)) {
            Var wasUnknown = rule.state("wasUnknown", ValueType.BOOLEAN, "since that value");
            noteTimeouts(value, wasUnknown, check);
            Block doubt = Block.of(rule.tell(Operation.NOTE_DROPPED), rule.tell(Operation.NOTE_UNKNOWN_VALUE));
            change = new Block().either(Exprs.inTurn(wasUnknown.get(), isPath(before.get(), now)), doubt, change);
            remember.add(wasUnknown.set(Exprs.FALSE));
            unknown.add(wasUnknown.set(Exprs.TRUE));
        }
        Expr changes = Exprs.and(hasState.get(), Exprs.binary(now, Infix.NOT_EQUAL, before.get()));
        return check.either(value.known(), new Block().when(changes, change).add(remember), unknown);
    }

    private void noteTimeouts(Known value, Var wasUnknown, Block check) {
        Set<Signal> timed = rule.parts.timeouts.in(value.known());
        if (!timed.isEmpty()) {
            Var seen = rule.state("latestTime", ValueType.LONG, "");
            Expr timeout = rule.parts.timeouts.firstAfter(seen.get(), timed);
            check.when(Exprs.binary(timeout, Infix.AT_MOST, Exprs.NOW), wasUnknown.set(Exprs.TRUE))
                    .add(seen.set(Exprs.NOW));
        }
    }

    private Block violate(Expr from, Expr to) {
        FormulaText written = rule.parts.written.forPartsOf(sentence);
        Expr failure =
                rule.failure(new RulePlan.Failure(0, written.print(sentence), written.print(sentence.value()), false));
        return Block.of(rule.tell(Operation.NOTE_CHANGE, from, to), rule.violate(Exprs.PACKET, Exprs.NOW, failure));
    }

    /** A long chain has too many paths to write out, so they stand in a table of pairs of state numbers. */
    private Expr isPath(Expr from, Expr to) {
        NavigableMap<Long, Expression.Numeral> numbers = new TreeMap<>();
        for (Sentence.Arrow arrow : sentence.arrows()) {
            Stream.of(arrow.from(), arrow.to())
                    .forEach(state -> numbers.putIfAbsent(state.value().longValue(), numeral(numbers.size() + 1)));
        }
        long count = numbers.size() + 1L;
        ToLongFunction<Expression.Numeral> numberOf =
                state -> Objects.requireNonNull(numbers.get(state.value().longValue()))
                        .value()
                        .longValue();
        NavigableMap<Long, Expression.Numeral> pairs = new TreeMap<>();
        paths().forEach((source, targets) -> targets.forEach(
                target -> pairs.put(numberOf.applyAsLong(source) * count + numberOf.applyAsLong(target), numeral(1))));
        Structure.Table states = table("states", numbers);
        Expr pair = Exprs.plus(
                Exprs.binary(Operation.LOOK_UP.on(states, from), Infix.TIMES, Exprs.whole(count)),
                Operation.LOOK_UP.on(states, to));
        return Operation.IS_LISTED.on(table("paths", pairs), pair);
    }

    private Structure.Table table(String what, NavigableMap<Long, Expression.Numeral> rows) {
        return rule.parts.structure(
                rule.name(what), name -> new Structure.Table(name, new ConstantTable(name, ValueType.LONG, rows)));
    }

    private static Expression.Numeral numeral(long value) {
        return new Expression.Numeral(BigDecimal.valueOf(value), ValueType.LONG, "");
    }

    /** For each state, all that some path leads to. */
    private Map<Expression.Numeral, Set<Expression.Numeral>> paths() {
        Map<Expression.Numeral, Set<Expression.Numeral>> paths = new LinkedHashMap<>();
        arrows.forEach((from, next) -> {
            Set<Expression.Numeral> reached = new LinkedHashSet<>();
            for (Deque<Expression.Numeral> work = new ArrayDeque<>(next); !work.isEmpty(); ) {
                Expression.Numeral state = work.pop();
                if (reached.add(state)) {
                    work.addAll(arrows.getOrDefault(state, Set.of()));
                }
            }
            paths.put(from, reached);
        });
        return paths;
    }

    private Expr isArrow(Expr from, Expr to) {
        return Exprs.anyInTurn(arrows.entrySet().stream()
                .map(entry -> Exprs.inTurn(isOneOf(from, List.of(entry.getKey())), isOneOf(to, entry.getValue())))
                .toList());
    }

    private static Expr isOneOf(Expr value, Collection<Expression.Numeral> states) {
        return Exprs.anyInTurn(states.stream()
                .map(state -> Exprs.binary(value, Infix.EQUAL, Arithmetics.literal(state)))
                .toList());
    }
}
