package org.vespec.gen.internal.lower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.gen.internal.formula.Premise;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Stmt;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;

/**
 * Which rules are checked for a packet, in the order in which they are declared. A rule that concerns only some ports,
 * or one value of a variable, is reached through a switch, and a deadline through one comparison with the earliest of
 * all. So the cost of a packet follows the rules that it concerns.
 */
final class Schedule {
    /** Fewer rules are quicker to ask one by one. */
    private static final int MIN_RULES_BY_VALUE = 4;

    /** The rule has nothing to do unless the selector has one of the values; a port also has a guard for each. */
    private record Alarm(Var selector, Map<Long, Expr> guards) {}

    private final PlanParts parts;
    private final SignalLowering signals;
    private final List<RuleLowering.Lowered> rules;
    private final List<@Nullable Alarm> alarms = new ArrayList<>();

    /** The indexes of the rules that set timers. */
    private final TreeSet<Integer> timed = new TreeSet<>();

    Schedule(PlanParts parts, SignalLowering signals, List<RuleLowering.Lowered> rules) {
        this.parts = parts;
        this.signals = signals;
        this.rules = rules;
        for (RuleLowering.Lowered rule : rules) {
            alarms.add(alarmOf(rule));
            if (rule.plan().expire() != null) {
                timed.add(rule.plan().rule().index());
            }
        }
    }

    /** For a frame. */
    Block step() {
        Calls calls = new Calls(-1);
        Map<Symbol, Block> excuses = new LinkedHashMap<>();
        for (RuleLowering.Lowered rule : rules) {
            if (rule.plan().property().excuse() != null) {
                excuses.computeIfAbsent(rule.plan().property().excuse(), excuse -> new Block())
                        .add(Operation.EXCUSE.performOn(rule.plan().rule()));
            }
        }
        excuses.forEach((excuse, block) -> calls.block.when(parts.read(excuse), block));
        for (int from = 0; from < rules.size(); ) {
            Alarm alarm = alarms.get(from);
            int to = endOf(from, rule -> alarm != null && hasSelector(rule, alarm.selector()));
            if (alarm != null && (signals.isPort(alarm.selector()) || to - from >= MIN_RULES_BY_VALUE)) {
                dispatch(alarm.selector(), from, to, calls);
            } else {
                to = underOneGuard(from, calls);
            }
            from = to;
        }
        return calls.finish();
    }

    /** For a row of a signal table, which may carry any signals. */
    Block row() {
        Calls calls = new Calls(-1);
        for (RuleLowering.Lowered rule : rules) {
            if (!rule.plan().facts().readsFrames()) {
                List<Signal> read =
                        parts.usage.signalsBehind(Usage.namedBy(rule.plan().property()));
                Expr isCarried = rule.sight().carriers().isEmpty() ? Exprs.TRUE : anyUpdated(read);
                // The rule has no code to doubt a signal that no frame can make invalid.
                Expr areValid = Exprs.inTurn(read.stream()
                        .filter(signal -> !parts.usage.canBeInvalid(signal))
                        .<Expr>map(signal -> parts.ask(Operation.IS_VALID, signal.symbol()))
                        .toList());
                calls.check(rule, Exprs.inTurn(isCarried, areValid, rule.sight().when()));
            }
        }
        return calls.finish();
    }

    /** For a reading of the clock. */
    Block tick() {
        Calls calls = new Calls(-1);
        for (RuleLowering.Lowered rule : rules) {
            if (!rule.passDeadlines().isEmpty()) {
                calls.passTimers(rule.plan().rule().index());
                calls.block.add(rule.passDeadlines());
            }
        }
        return calls.finish();
    }

    private int endOf(int from, IntPredicate belongs) {
        int to = from + 1;
        while (to < rules.size() && belongs.test(to)) {
            to++;
        }
        return to;
    }

    private boolean hasSelector(int rule, Var selector) {
        Alarm alarm = alarms.get(rule);
        return alarm != null && alarm.selector().equals(selector);
    }

    private void dispatch(Var selector, int from, int to, Calls outer) {
        NavigableMap<Long, Calls> cases = new TreeMap<>();
        for (int index = from; index < to; index++) {
            RuleLowering.Lowered rule = rules.get(index);
            Objects.requireNonNull(alarms.get(index))
                    .guards()
                    .forEach((value, guard) -> cases.computeIfAbsent(value, unused -> new Calls(outer.passed))
                            .check(rule, Exprs.inTurn(guard, rule.sight().when())));
        }
        NavigableMap<Long, List<Stmt>> bodies = new TreeMap<>();
        cases.forEach((value, calls) -> bodies.put(value, calls.block.statements()));
        Block choice = Block.of(new Stmt.Switch(selector, bodies));
        String name = "checkBy" + PlanParts.capitalised(selector.name());
        outer.block.when(
                signals.isPort(selector) ? signals.arePresent() : Exprs.TRUE,
                parts.procedure(name, "", List.of(), choice).run());
    }

    /** Tests the {@code when} of a rule once for all that follow it with the same, and returns where those end. */
    private int underOneGuard(int from, Calls outer) {
        Expr when = rules.get(from).sight().when();
        if (when.equals(Exprs.TRUE)) {
            outer.check(rules.get(from), when);
            return from + 1;
        }
        int to = endOf(
                from,
                rule -> alarms.get(rule) == null
                        && rules.get(rule).sight().when().equals(when)
                        && !parts.usage.isWrittenByHandlers(
                                Usage.namedBy(rules.get(rule).plan().property())));
        outer.passTimers(from);
        Calls inner = new Calls(outer.passed);
        rules.subList(from, to).forEach(rule -> inner.check(rule, Exprs.TRUE));
        outer.block.when(when, inner.block);
        return to;
    }

    private @Nullable Alarm alarmOf(RuleLowering.Lowered rule) {
        if (!rule.sight().carriers().isEmpty()) {
            Map<Long, Expr> guards = new TreeMap<>();
            rule.sight().carriers().stream()
                    .collect(Collectors.groupingBy(Signal::port))
                    .forEach((port, carriers) -> guards.put(
                            port,
                            Exprs.anyInTurn(carriers.stream()
                                    .map(signals::isCarriedByItsPort)
                                    .toList())));
            return new Alarm(signals.port(), guards);
        }
        // Of "Kind == 1 /\ Port == 0x518", the larger number is likely to single out fewer packets.
        return neededToMatter(rule.plan().property()).stream()
                .flatMap(conjunct -> alarmOf(conjunct).stream())
                .reduce((best, other) -> rarity(other) > rarity(best) ? other : best)
                .orElse(null);
    }

    private Expr anyUpdated(List<Signal> carriers) {
        return Exprs.anyInTurn(carriers.stream()
                .<Expr>map(signal -> parts.ask(Operation.IS_UPDATED, signal.symbol()))
                .toList());
    }

    private long rarity(Alarm alarm) {
        return signals.isPort(alarm.selector())
                ? Long.MAX_VALUE
                : alarm.guards().keySet().iterator().next();
    }

    /** Conditions without which a packet changes nothing in the rule. */
    private static List<Formula> neededToMatter(Property rule) {
        List<Formula> needed = new ArrayList<>();
        if (rule.when() != null) {
            needed.addAll(Formulas.flatten(rule.when(), true));
        }
        if (RuleLowering.isStateless(rule)) {
            needed.addAll(Formulas.flatten(Premise.of(rule.formula(), part -> true), true));
        }
        return needed;
    }

    private Optional<Alarm> alarmOf(Formula conjunct) {
        Expression condition = conjunct instanceof Formula.Atom atom ? atom.condition() : null;
        if (condition instanceof Expression.Updated updated) {
            long port = parts.usage.signal(updated.signal()).port();
            return Optional.of(new Alarm(signals.port(), Map.of(port, Exprs.TRUE)));
        }
        if (condition instanceof Expression.Comparison equal && equal.operator() == Expression.Relation.EQUAL) {
            return alarmAt(equal.left(), equal.right()).or(() -> alarmAt(equal.right(), equal.left()));
        }
        return Optional.empty();
    }

    private Optional<Alarm> alarmAt(Expression variable, Expression value) {
        if (variable instanceof Expression.Read read
                && read.symbol().kind() == Symbol.Kind.VARIABLE
                && read.type() == ValueType.INTEGER
                && value.type().isWhole()
                && !parts.usage.isWrittenByHandlers(List.of(read.symbol()))) {
            return parts.fixedNumber(value)
                    .map(number -> new Alarm(parts.variable(read.symbol()), Map.of(number.longValue(), Exprs.TRUE)));
        }
        return Optional.empty();
    }

    /** Checks in rising order. Before each, the deadlines of all rules up to it pass, so verdicts keep that order. */
    private final class Calls {
        final Block block = new Block();

        /** The timers up to this rule have surely been passed. */
        int passed;

        Calls(int passed) {
            this.passed = passed;
        }

        void check(RuleLowering.Lowered rule, Expr guard) {
            passTimers(rule.plan().rule().index());
            block.when(guard, rule.check().run());
        }

        void passTimers(int lastRule) {
            Integer last = timed.floor(lastRule);
            if (last != null && last > passed) {
                String name = rules.get(last).plan().property().name();
                block.add(Operation.PASS_TIMERS.perform(Exprs.labelled(last, "up to " + name)));
                passed = last;
            }
        }

        Block finish() {
            passTimers(rules.size());
            return block;
        }
    }
}
