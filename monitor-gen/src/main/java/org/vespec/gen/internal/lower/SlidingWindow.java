package org.vespec.gen.internal.lower;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.ValueType;

/**
 * {@code min}, {@code max}, {@code mean} or {@code ago}. The current value is held in a variable. Only when it changes
 * does it enter a queue, as a <em>piece</em>. The queue is read only when a piece comes or goes, so a steady signal costs
 * no memory and next to no time.
 */
final class SlidingWindow {
    private static final String VALUE = "value";

    /** The first nanosecond after the piece. */
    private static final String END = "end";

    private static final String IS_KNOWN = "isKnown";
    private static final String AREA = "area";

    private final RuleBuilder rule;
    private final Expression.Windowed window;
    private final String name;
    private final Known operand;
    private final Set<Signal> timed;
    private final Var held;
    private final Var isHeld;
    private final Var due;

    /** The procedure that takes a packet's value, and its parameters. */
    private final Block block = new Block();

    private final Var current;
    private final @Nullable Var isCurrentKnown;

    /** The first nanosecond of the window. */
    private final Expr start;

    private @Nullable Var seen;

    SlidingWindow(RuleBuilder rule, Expression.Windowed window) {
        this.rule = rule;
        this.window = window;
        name = window.statistic().name().toLowerCase(Locale.ROOT) + rule.idOf(window);
        operand = rule.lowering.value(window.operand());
        timed = rule.parts.timeouts.in(operand.known());
        held = rule.state(name + "Held", operand.value().type(), "the current value");
        isHeld = rule.state(name + "IsHeld", ValueType.BOOLEAN, "");
        due = rule.state(name + "Due", ValueType.LONG, "when the queue must next be looked at");
        current = Var.local("value", held.type());
        isCurrentKnown = operand.known().equals(Exprs.TRUE) ? null : Var.local("isKnown", ValueType.BOOLEAN);
        start = block.let("start", Exprs.minus(Exprs.NOW, Exprs.duration(window.window())));
    }

    Known value() {
        Known result = switch (window.statistic()) {
            case MIN -> extreme(Expression.Relation.AT_MOST);
            case MAX -> extreme(Expression.Relation.AT_LEAST);
            case MEAN -> mean();
            case AGO -> ago();
        };
        Known fixed = rule.fix(window, result, block);
        String text = rule.parts.written.print(window);
        rule.steps.add(
                isCurrentKnown == null
                        ? rule.procedure(name + "Of", text, block, current).run(rule.key(), operand.value())
                        : rule.procedure(name + "Of", text, block, current, isCurrentKnown)
                                .run(rule.key(), operand.value(), operand.known()));
        if (window.statistic() == Expression.Statistic.AGO) {
            return fixed;
        }
        // The window reaches up to the present, so a timeout between two packets makes it unknown at once.
        Expr isFresh =
                Exprs.and(timed.stream().map(rule.parts.timeouts::isFresh).toList());
        return new Known(fixed.value(), Exprs.and(fixed.known(), isFresh));
    }

    /** Follows the operand. {@code close} takes the end of a piece, which is unknown unless {@link #isHeld}. */
    private void follow(Function<Expr, Block> close) {
        Expr value = current.get();
        Expr known = isCurrentKnown == null ? Exprs.TRUE : isCurrentKnown.get();
        if (!timed.isEmpty()) {
            Expr timeout = block.let("timeout", rule.parts.timeouts.firstAfter(seen().get(), timed));
            block.when(
                    Exprs.and(isHeld.get(), Exprs.binary(timeout, Infix.AT_MOST, Exprs.NOW)),
                    close.apply(timeout).add(isHeld.set(Exprs.FALSE)).add(due.set(timeout)));
        }
        Expr differs = Exprs.or(
                Exprs.binary(isHeld.get(), Infix.NOT_EQUAL, known),
                Exprs.and(known, Exprs.binary(value, Infix.NOT_EQUAL, held.get())));
        block.when(
                differs,
                close.apply(Exprs.NOW)
                        .add(held.set(value))
                        .add(isHeld.set(known))
                        .add(due.set(Exprs.NOW)));
        if (seen != null) {
            block.add(seen.set(Exprs.NOW));
        }
    }

    private Var seen() {
        if (seen == null) {
            seen = rule.state(name + "Seen", ValueType.LONG, "the time of the packet before");
        }
        return seen;
    }

    /** Follows the operand, closing only known pieces, and returns whether it was known throughout the window. */
    private Expr followKnown(Function<Expr, Block> close, Block alsoOnChange) {
        Var knownFrom = rule.state(name + "KnownFrom", ValueType.LONG, "the value has been known since then");
        follow(end -> new Block()
                .either(
                        isHeld.get(),
                        close.apply(end),
                        Block.of(knownFrom.set(Operation.MAXIMUM.of(knownFrom.get(), end))))
                .add(alsoOnChange));
        if (isCurrentKnown != null) {
            block.when(Exprs.not(isHeld.get()), knownFrom.set(Exprs.later(Exprs.NOW, 1)));
        }
        return Exprs.binary(start, Infix.AT_LEAST, knownFrom.get());
    }

    /** When a piece has come or is due to go: drops those that have left the window, and runs {@code read}. */
    private void refresh(Records pieces, Block afterEachDrop, Block read) {
        Expr hasPassed = Exprs.inTurn(pieces.hasAny(), Exprs.binary(pieces.oldest(END), Infix.AT_MOST, start));
        Expr next = Exprs.choice(pieces.hasAny(), Exprs.later(pieces.oldest(END), window.window()), Timeouts.NEVER);
        Block refresh = new Block()
                .repeatWhile(hasPassed, Block.of(pieces.dropOldest()).add(afterEachDrop))
                .add(read)
                .add(due.set(next));
        block.when(Exprs.binary(Exprs.NOW, Infix.AT_LEAST, due.get()), refresh);
    }

    private Known ago() {
        Records pieces = rule.queue(name, 0, List.of(VALUE, IS_KNOWN, END));
        follow(end -> Block.of(
                pieces.push(),
                pieces.setNewest(VALUE, StoredBits.of(held.get())),
                pieces.setNewest(IS_KNOWN, isHeld.get()),
                pieces.setNewest(END, end)));
        Var value = rule.state(name + "Value", held.type(), "");
        Var isKnown = rule.state(name + "IsKnown", ValueType.BOOLEAN, "");
        Block past = Block.of(
                value.set(StoredBits.as(held.type(), pieces.oldest(VALUE))),
                isKnown.set(StoredBits.as(ValueType.BOOLEAN, pieces.oldest(IS_KNOWN))));
        Block present = Block.of(value.set(held.get()), isKnown.set(isHeld.get()));
        refresh(pieces, new Block(), new Block().either(pieces.hasAny(), past, present));
        return new Known(value.get(), isKnown.get());
    }

    /** A piece that a later one beats can never be the answer, so the queue is sorted, and its oldest is the best. */
    private Known extreme(Expression.Relation beats) {
        Records pieces = rule.queue(name, 0, List.of(VALUE, END));
        Expr newest = StoredBits.as(held.type(), pieces.newest(VALUE));
        Expr isKnown = followKnown(
                end -> new Block()
                        .repeatWhile(
                                Exprs.inTurn(pieces.hasAny(), heldBeats(beats, newest)), Block.of(pieces.dropNewest()))
                        .add(pieces.push())
                        .add(pieces.setNewest(VALUE, StoredBits.of(held.get())))
                        // A packet is a moment of its own, also if the next has the same time.
                        .add(pieces.setNewest(END, Operation.MAXIMUM.of(end, Exprs.later(seen().get(), 1)))),
                new Block());
        Expr oldest = StoredBits.as(held.type(), pieces.oldest(VALUE));
        Expr isPast = Exprs.inTurn(pieces.hasAny(), Exprs.not(heldBeats(beats, oldest)));
        Var best = rule.state(name + "Value", held.type(), "");
        refresh(pieces, new Block(), Block.of(best.set(Exprs.choice(isPast, oldest, held.get()))));
        return new Known(best.get(), isKnown);
    }

    /** A NaN beats every number, so that it breaks a limit on the result as it would one on the signal. */
    private Expr heldBeats(Expression.Relation beats, Expr other) {
        Expr isNaN =
                StoredBits.isReal(held.type()) ? Exprs.binary(held.get(), Infix.NOT_EQUAL, held.get()) : Exprs.FALSE;
        return Exprs.or(isNaN, Arithmetics.compare(held.get(), beats, other));
    }

    /**
     * A running sum would drift, and never forget a huge sample. So nothing is ever subtracted: each of the oldest
     * pieces holds the area of the summed pieces after it, and when those have passed, all are summed anew.
     */
    private Known mean() {
        Records pieces = rule.queue(name, 0, List.of(VALUE, END, AREA));
        Var since = rule.state(name + "Since", ValueType.LONG, "when the current value came");
        Var summed = rule.state(name + "Summed", ValueType.INTEGER, "how many pieces hold the area after them");
        Var rest = rule.state(name + "Rest", ValueType.DOUBLE, "the area of the other pieces");
        Arithmetics arithmetics = new Arithmetics(rule.parts);
        Expr height = arithmetics.inSteps(window.operand(), held.get());
        Expr isKnown = followKnown(
                end -> new Block()
                        .when(
                                Exprs.binary(end, Infix.GREATER, since.get()),
                                pieces.push(),
                                pieces.setNewest(VALUE, StoredBits.of(height)),
                                pieces.setNewest(END, end),
                                pieces.setNewest(AREA, StoredBits.of(area(height, since.get(), end))),
                                rest.set(Exprs.plus(rest.get(), area(height, since.get(), end)))),
                Block.of(since.set(Exprs.NOW)));
        Var oldest = rule.state(name + "Oldest", ValueType.DOUBLE, "the value of the oldest piece");
        Var inner = rule.state(name + "Inner", ValueType.DOUBLE, "the area of the pieces after it");
        Block read = new Block()
                .when(
                        Exprs.binary(summed.get(), Infix.AT_MOST, Exprs.integer(0)),
                        sumAnew(pieces).add(summed.set(pieces.size())).add(rest.set(Exprs.real(0))))
                .when(
                        pieces.hasAny(),
                        oldest.set(real(pieces.oldest(VALUE))),
                        inner.set(Exprs.plus(real(pieces.oldest(AREA)), rest.get())));
        refresh(pieces, Block.of(summed.set(Exprs.minus(summed.get(), Exprs.integer(1)))), read);
        // What is left of the oldest piece is as long as the time until it is due to go.
        Expr total = Exprs.plus(
                Exprs.plus(area(oldest.get(), Exprs.NOW, due.get()), inner.get()),
                area(height, since.get(), Exprs.NOW));
        Expr length = arithmetics.timesSteps(window.operand(), Exprs.duration(window.window()));
        Expr mean = Exprs.choice(
                Exprs.binary(due.get(), Infix.EQUAL, Timeouts.NEVER),
                Arithmetics.as(ValueType.DOUBLE, held.get()),
                Exprs.binary(total, Infix.DIVIDE, length));
        return new Known(Exprs.cast(window.type(), mean), isKnown);
    }

    private static Block sumAnew(Records pieces) {
        Block sum = new Block();
        Var later = sum.declare("later", Exprs.real(0));
        Var piece = sum.declare("piece", pieces.size());
        Block next = Block.of(piece.set(Exprs.minus(piece.get(), Exprs.integer(1))));
        Expr own = next.let("own", real(pieces.get(piece.get(), AREA)));
        next.add(pieces.set(piece.get(), AREA, StoredBits.of(later.get())))
                .add(later.set(Exprs.plus(later.get(), own)));
        return sum.repeatWhile(Exprs.binary(piece.get(), Infix.GREATER, Exprs.integer(0)), next);
    }

    private static Expr area(Expr height, Expr from, Expr to) {
        return Exprs.binary(height, Infix.TIMES, Exprs.minus(to, from));
    }

    private static Expr real(Expr bits) {
        return StoredBits.as(ValueType.DOUBLE, bits);
    }
}
