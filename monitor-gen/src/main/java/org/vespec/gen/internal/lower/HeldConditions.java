package org.vespec.gen.internal.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Stmt;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.ValueType;

/**
 * Keeps the conditions of a sentence from one packet of a key to its next, so that timers can judge them. What the
 * packet fixes is stored as a whole. Three things stay apart, because they differ later: instants, the freshness of
 * signals with a timeout, and {@code initial} values.
 */
final class HeldConditions {
    /** Stores all that {@link #hold} was asked for. It runs at each packet. */
    final Block store = new Block();

    private final RuleBuilder rule;
    private final Predicate<Expr> isOfCheck;
    private final Map<Expr, Expr> held = new HashMap<>();
    private final List<Var> instants = new ArrayList<>();
    private final Map<Signal, Var> fresh = new LinkedHashMap<>();
    private @Nullable Origin latest;
    private @Nullable NextTimeout next;

    /** The first nanosecond at which a signal that is fresh now is unknown, and the call that works it out. */
    private record NextTimeout(Expr time, Stmt find) {}

    /** A packet, and its time. */
    record Origin(Expr packet, Expr time) {}

    /** {@code isOfCheck} tells the values that each check has for itself. */
    HeldConditions(RuleBuilder rule, Predicate<Expr> isOfCheck) {
        this.rule = rule;
        this.isOfCheck = isOfCheck;
    }

    Truth hold(Truth truth, String name) {
        return truth.isTwoValued()
                ? Truth.of(hold(truth.surely(), name))
                : new Truth(hold(truth.surely(), name), hold(truth.possibly(), name + "Possibly"));
    }

    Expr hold(Expr value, String name) {
        if (value instanceof Expr.Literal || isOfCheck.test(value) || isConstant(value)) {
            return value;
        }
        Signal signal = rule.parts.timeouts.signalOf(value);
        boolean isStale = signal != null && !value.equals(rule.parts.timeouts.isFresh(signal));
        if (isStale || value.type() == ValueType.BOOLEAN && held.containsKey(Exprs.not(value))) {
            return Exprs.not(hold(Exprs.not(value), name));
        }
        if (isApart(value) || !ExprRewriter.contains(value, this::isApart)) {
            return held.computeIfAbsent(value, unused -> keep(value, name));
        }
        if (value instanceof Expr.Logic logic) {
            Map<Boolean, List<Expr>> parts = logic.operands().stream()
                    .collect(Collectors.partitioningBy(part -> ExprRewriter.contains(part, this::isApart)));
            List<Expr> operands = new ArrayList<>(Objects.requireNonNull(parts.get(true)));
            operands.add(ExprRewriter.withOperands(logic, Objects.requireNonNull(parts.get(false))));
            return ExprRewriter.withOperands(
                    logic, operands.stream().map(part -> hold(part, name)).toList());
        }
        return ExprRewriter.mapOperands(value, part -> hold(part, name));
    }

    private static boolean isConstant(Expr value) {
        return value instanceof Expr.Load load && load.variable().storage() == Var.Storage.CONSTANT;
    }

    private boolean isApart(Expr value) {
        return rule.isInstant(value) || rule.parts.timeouts.signalOf(value) != null || isOfCheck.test(value);
    }

    private Expr keep(Expr value, String name) {
        Signal signal = rule.parts.timeouts.signalOf(value);
        Var variable = rule.state(signal == null ? name : signal.symbol().name() + "IsFresh", value.type(), "");
        if (signal != null) {
            fresh.put(signal, variable);
        } else if (rule.isInstant(value)) {
            instants.add(variable);
        }
        store.add(variable.set(value));
        return variable.get();
    }

    boolean hasInstant(Truth heldTruth) {
        return Stream.of(heldTruth.surely(), heldTruth.possibly())
                .anyMatch(rail -> ExprRewriter.contains(
                        rail, part -> part instanceof Expr.Load load && instants.contains(load.variable())));
    }

    /** Moves on from the packet to straight after it, and runs the block if that makes a difference. */
    Block endInstants(Block judge) {
        Block end = new Block();
        instants.forEach(instant -> end.add(instant.set(Exprs.FALSE)));
        return new Block().when(Exprs.or(instants.stream().map(Var::get).toList()), end.add(judge));
    }

    /** This and the rest need all conditions to have been held. */
    boolean hasTimeouts() {
        return !fresh.isEmpty();
    }

    /** The key's latest packet. Without timeouts, conditions turn only while that is the current one. */
    Origin latest() {
        if (!hasTimeouts()) {
            return new Origin(Exprs.PACKET, Exprs.NOW);
        }
        if (latest == null) {
            Var packet = rule.state("latestPacket", ValueType.LONG, "");
            Var time = rule.state("latestTime", ValueType.LONG, "");
            store.add(packet.set(Exprs.PACKET)).add(time.set(Exprs.NOW));
            latest = new Origin(packet.get(), time.get());
        }
        return latest;
    }

    /** Whether the key's latest packet is still the current one. */
    Expr isAtPacket() {
        return hasTimeouts() ? Exprs.binary(latest().packet(), Infix.EQUAL, Exprs.PACKET) : Exprs.TRUE;
    }

    /** Sets the key's timer to a deadline, or to the last moment before a timeout if that is sooner. */
    Block setTimer(Expr deadline) {
        if (!hasTimeouts()) {
            return Block.of(rule.setTimer(deadline));
        }
        Expr lastKnown = Exprs.minus(next().time(), Exprs.whole(1));
        return Block.of(next().find(), rule.setTimer(Operation.MINIMUM.of(deadline, lastKnown)));
    }

    private NextTimeout next() {
        if (next == null) {
            Var time = rule.single("nextTimeout", ValueType.LONG, "of the key at hand");
            Block find = Block.of(time.set(Timeouts.NEVER));
            fresh.forEach((signal, isFresh) ->
                    find.when(isFresh.get(), time.set(Operation.MINIMUM.of(time.get(), timeoutOf(signal)))));
            next = new NextTimeout(
                    time.get(), rule.procedure("findTimeoutOf", "", find).run(rule.key()));
        }
        return next;
    }

    private Expr timeoutOf(Signal signal) {
        return rule.parts.timeouts.firstAfter(latest().time(), signal);
    }

    /**
     * Goes through the timeouts that have fallen, in their order. Both functions take the last moment at which the
     * signal was known.
     *
     * @param before catches up with that time
     * @param after judges the conditions as they are from straight after it
     */
    Block passTimeouts(Function<Expr, Block> before, Function<Expr, Block> after) {
        Block block = new Block();
        if (!hasTimeouts()) {
            return block;
        }
        Var timeout = block.add(next().find()).declare("timeout", next().time());
        Block each = new Block();
        Expr lastKnown = each.let("lastKnown", Exprs.minus(timeout.get(), Exprs.whole(1)));
        each.add(before.apply(lastKnown));
        fresh.forEach((signal, isFresh) ->
                each.when(Exprs.binary(timeoutOf(signal), Infix.EQUAL, timeout.get()), isFresh.set(Exprs.FALSE)));
        each.add(after.apply(lastKnown)).add(next().find()).add(timeout.set(next().time()));
        Expr hasFallen = Exprs.and(
                Exprs.binary(timeout.get(), Infix.AT_MOST, Exprs.NOW),
                Exprs.binary(timeout.get(), Infix.NOT_EQUAL, Timeouts.NEVER));
        return block.repeatWhile(hasFallen, each);
    }
}
