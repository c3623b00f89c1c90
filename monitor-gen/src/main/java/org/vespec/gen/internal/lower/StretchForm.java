package org.vespec.gen.internal.lower;

import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.gen.internal.formula.Premise;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Procedure;
import org.vespec.gen.internal.plan.RulePlan;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Sentence;
import org.vespec.lang.internal.model.ValueType;

/** {@code never B tolerate D}, and so {@code always}, {@code while} and {@code every}. */
final class StretchForm {
    private final RuleBuilder rule;
    private final Sentence.Invariant sentence;
    private final HeldConditions held;
    private final Var isBroken;
    private final @Nullable Tolerance tolerance;

    private StretchForm(RuleBuilder rule, Sentence.Invariant sentence) {
        this.rule = rule;
        this.sentence = sentence;
        held = new HeldConditions(rule, value -> false);
        isBroken = rule.state("isBroken", ValueType.BOOLEAN, "a forbidden stretch is under way");
        tolerance = sentence.tolerance() == Sentence.NONE ? null : new Tolerance();
    }

    static FormCode of(RuleBuilder rule, Sentence.Invariant sentence) {
        return new StretchForm(rule, sentence).code();
    }

    /** What must hold at a packet for it to put the sentence to the test. */
    static Formula premise(Sentence.Invariant sentence) {
        Formula inner = sentence.wording() == Sentence.Wording.NEVER
                ? Formula.Literal.TRUE
                : Premise.of(sentence.condition(), part -> true);
        return Formulas.chain(
                Stream.of(sentence.premise(), inner)
                        .filter(part -> !part.equals(Formula.Literal.TRUE))
                        .toList(),
                true);
    }

    private FormCode code() {
        Lowering reading = SentenceForm.reading(rule);
        Truth truth = reading.truth(sentence.forbidden());
        Expr isTested = reading.truth(premise(sentence)).surely();
        boolean hasTimeouts = !rule.parts.timeouts.in(truth.surely()).isEmpty();
        Expr kept = hasTimeouts ? held.hold(truth.surely(), "forbids") : truth.surely();
        Procedure turn = turn();
        Function<Expr, Block> atPacket = value -> turnIfNot(value, turn, Exprs.NOW);

        Block check = new Block().add(held.store);
        Truth forbidden = truth.let(check, "forbidden");
        check.add(rule.tell(Operation.HOLD, Exprs.cast(ValueType.LONG, Exprs.and(isTested, forbidden.isFalse()))))
                .when(Exprs.not(forbidden.isKnown()), rule.tell(Operation.NOTE_UNKNOWN_VALUE))
                .add(atPacket.apply(forbidden.surely()));
        if (hasTimeouts) {
            check.add(held.endInstants(atPacket.apply(kept))).add(held.setTimer(deadline()));
        } else if (ExprRewriter.contains(kept, rule::isInstant)) {
            check.comment("Straight after the packet.").add(atPacket.apply(rule.afterPacket(kept)));
        }
        Expr pending = tolerance == null ? Exprs.whole(0) : tolerance.pending.get();
        return new FormCode(RulePlan.Form.SENTENCE, check, expire(kept, turn), pending);
    }

    private Block turnIfNot(Expr forbidden, Procedure turn, Expr time) {
        return new Block().when(Exprs.binary(isBroken.get(), Infix.NOT_EQUAL, forbidden), turn.run(rule.key(), time));
    }

    private Procedure turn() {
        Var time = Var.local("time", ValueType.LONG);
        HeldConditions.Origin origin = held.latest();
        Block body = Block.of(isBroken.set(Exprs.not(isBroken.get())));
        if (tolerance == null) {
            body.when(isBroken.get(), violate(origin.packet(), origin.time(), time.get(), time.get()));
        } else {
            body.either(isBroken.get(), tolerance.begin(origin, time.get()), tolerance.end(time.get()));
        }
        return rule.procedure("turn", "A forbidden stretch begins or ends.", body, time);
    }

    private @Nullable Procedure expire(Expr forbidden, Procedure turn) {
        if (!held.hasTimeouts()) {
            return tolerance == null ? null : rule.procedure("expire", "", tolerance.runOut());
        }
        Function<Expr, Block> catchUp = time -> tolerance == null
                ? new Block()
                : new Block().when(Exprs.binary(deadline(), Infix.LESS, time), tolerance.runOut());
        Block body = held.passTimeouts(catchUp, time -> turnIfNot(forbidden, turn, time))
                .add(catchUp.apply(Exprs.NOW))
                .add(held.setTimer(deadline()));
        return rule.procedure("expire", "", body);
    }

    private Expr deadline() {
        return tolerance == null
                ? Timeouts.NEVER
                : Exprs.choice(tolerance.isRunning.get(), tolerance.end(), Timeouts.NEVER);
    }

    private Block violate(Expr origin, Expr originTime, Expr from, Expr to) {
        String part = rule.parts.written.forPartsOf(sentence).print(sentence);
        String words = new SentenceWords(rule.parts.written.forPartsOf(sentence)).of(sentence);
        Expr failure = rule.failure(new RulePlan.Failure(0, part, words, sentence.tolerance() != Sentence.NONE));
        return Block.of(
                rule.tell(Operation.NOTE_WINDOW, Exprs.labelled(0, "no step"), from, to),
                rule.violate(origin, originTime, failure));
    }

    /** The time for which a stretch is let pass. */
    private final class Tolerance {
        final Var isRunning = rule.state("isTolerated", ValueType.BOOLEAN, "the stretch has not lasted too long yet");
        final Var pending = rule.single("pending", ValueType.LONG, "");
        private final Var began = rule.state("began", ValueType.LONG, "");
        private final Var origin = rule.state("origin", ValueType.LONG, "");
        private final Var originTime = rule.state("originTime", ValueType.LONG, "");

        Expr end() {
            return Exprs.later(began.get(), sentence.tolerance());
        }

        Block begin(HeldConditions.Origin packet, Expr time) {
            Block block = new Block()
                    .when(held.isAtPacket(), rule.noteOrigin())
                    .add(began.set(time))
                    .add(origin.set(packet.packet()))
                    .add(originTime.set(packet.time()))
                    .add(count(true));
            return held.hasTimeouts() ? block : block.add(rule.setTimer(end()));
        }

        Block end(Expr time) {
            Block inTime = count(false)
                    .add(rule.tell(
                            Operation.NOTE_MARGIN, Exprs.labelled(0, "no step"), Exprs.minus(time, began.get())));
            if (!held.hasTimeouts()) {
                inTime.add(rule.tell(Operation.CLEAR_TIMER, rule.key()));
            }
            return new Block().when(isRunning.get(), inTime);
        }

        Block runOut() {
            return count(false).add(violate(origin.get(), originTime.get(), began.get(), end()));
        }

        private Block count(boolean begins) {
            Expr change = Exprs.binary(pending.get(), begins ? Infix.PLUS : Infix.MINUS, Exprs.whole(1));
            return Block.of(isRunning.set(Exprs.of(begins)), pending.set(change));
        }
    }
}
