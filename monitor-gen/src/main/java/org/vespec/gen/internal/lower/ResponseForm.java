package org.vespec.gen.internal.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Procedure;
import org.vespec.gen.internal.plan.RulePlan;
import org.vespec.gen.internal.plan.Stmt;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Sentence;
import org.vespec.lang.internal.model.ValueType;

/**
 * {@code when A for D then STEP then STEP unless X}. Each {@link Phase} has a queue of checks. Conditions keep their
 * values between packets, so a check can move only at a packet, straight after one, at a timeout, or when its phase is
 * over. One procedure judges all four kinds of moment.
 */
final class ResponseForm {
    private final RuleBuilder rule;
    private final Sentence.Response sentence;
    private final InitialValues initials;
    private final HeldConditions held;
    private final Truth trigger;
    private final Truth unless;
    private final List<Phase> phases = new ArrayList<>();
    private final List<PhaseCode> codes = new ArrayList<>();

    /** For each initial value, what a check that starts now would store. */
    private final Map<String, Expr> sources = new HashMap<>();

    /** The trigger that is true and has not yet lasted long enough; null without {@code for}. */
    private final @Nullable Records lasting;

    private final Var wasFalse;
    private final Var isOpen;
    private final Var due;

    /** Whether a step could be met, or dropped, only because an instant has ended. */
    private final boolean tellsMomentsApart;

    private ResponseForm(RuleBuilder rule, Sentence.Response sentence) {
        this.rule = rule;
        this.sentence = sentence;
        initials = new InitialValues(rule);
        held = new HeldConditions(rule, initials::isOne);
        trigger = hold(sentence.trigger(), "trigger");
        unless = hold(sentence.unless(), "unless");
        List<Truth> wanted = new ArrayList<>();
        List<Truth> releases = new ArrayList<>();
        for (Sentence.Step step : sentence.steps()) {
            wanted.add(hold(step.condition(), "step" + (wanted.size() + 1)));
            releases.add(hold(step.until(), "until" + wanted.size()));
        }
        initials.fields.forEach(field -> sources.put(field.name(), held.hold(field.source(), field.name())));
        for (int step = 0; step < wanted.size(); step++) {
            addPhases(step, wanted.get(step), releases.get(step));
        }
        for (int i = 0; i < phases.size(); i++) {
            Phase next = i + 1 < phases.size() ? phases.get(i + 1) : null;
            codes.add(new PhaseCode(rule, sentence, initials, phases.get(i), next));
        }
        lasting = sentence.hold() > 0
                ? rule.queue("triggered", 1, List.of(Phase.ORIGIN, Phase.ORIGIN_TIME, Phase.DUE))
                : null;
        wasFalse = rule.state("wasFalse", ValueType.BOOLEAN, "the trigger, at the moment before");
        isOpen = rule.state("isOpen", ValueType.BOOLEAN, "some check has no verdict yet");
        due = rule.state("due", ValueType.LONG, "the first end of a phase");
        tellsMomentsApart = held.hasInstant(unless) || wanted.stream().anyMatch(held::hasInstant);
    }

    static FormCode of(RuleBuilder rule, Sentence.Response sentence) {
        return new ResponseForm(rule, sentence).code();
    }

    private Truth hold(@Nullable Formula condition, String name) {
        if (condition == null) {
            return Truth.FALSE;
        }
        boolean hasInitial =
                Formulas.expressions(List.of(condition)).stream().anyMatch(Expression.Initial.class::isInstance);
        Lowering reading = hasInitial ? rule.lowering.with(initials) : SentenceForm.reading(rule);
        return held.hold(reading.truth(condition), name);
    }

    private void addPhases(int index, Truth wanted, Truth release) {
        Sentence.Step step = sentence.steps().get(index);
        boolean isLast = index == sentence.steps().size() - 1;
        boolean holds = step.hold() > 0 || step.until() != null;
        List<String> fields = new ArrayList<>(List.of(Phase.ORIGIN, Phase.ORIGIN_TIME, Phase.DUE));
        initials.fields.forEach(field -> fields.add(field.name()));
        if (!phases.isEmpty() && phases.get(phases.size() - 1).has(Phase.MAY_HAVE_FAILED)) {
            fields.add(Phase.MAY_HAVE_FAILED);
        }
        if (step.earliest() > 0) {
            addPhase(Phase.Kind.PAUSED, index, step.earliest(), wanted, Truth.FALSE, fields);
        }
        if (isLast && !holds && !wanted.isTwoValued()) {
            fields.add(Phase.MAY_HAVE_PASSED);
        }
        addPhase(Phase.Kind.WAITING, index, step.latest() - step.earliest(), wanted, Truth.FALSE, fields);
        if (!wanted.isTwoValued() && !fields.contains(Phase.MAY_HAVE_FAILED)) {
            fields.add(Phase.MAY_HAVE_FAILED);
        }
        if (isLast && !release.isTwoValued()) {
            fields.add(Phase.MAY_HAVE_PASSED);
        }
        if (holds) {
            Phase.Kind kind = step.until() == null ? Phase.Kind.HOLDING : Phase.Kind.UNTIL;
            addPhase(kind, index, Math.max(0, step.hold()), wanted, release, fields);
        }
    }

    private void addPhase(Phase.Kind kind, int step, long length, Truth wanted, Truth release, List<String> fields) {
        Records checks = rule.queue(kind.name().toLowerCase(Locale.ROOT) + (step + 1), 0, fields);
        phases.add(new Phase(kind, step, length, wanted, release, checks));
    }

    private FormCode code() {
        Procedure judge = judge();
        Procedure expire = expire(judge);
        Var hasBegun = rule.state("hasBegun", ValueType.BOOLEAN, "");
        Expr mayMove = Exprs.or(isOpen.get(), starts());
        Function<Boolean, Block> moment = isAfter -> new Block()
                .either(mayMove, Block.of(run(judge, Exprs.NOW, isAfter)), Block.of(wasFalse.set(trigger.isFalse())));
        Block check = new Block().add(held.store).add(moment.apply(false)).add(held.endInstants(moment.apply(true)));
        check.when(
                Exprs.not(hasBegun.get()),
                Block.of(hasBegun.set(Exprs.TRUE)).when(trigger.surely(), rule.tell(Operation.NOTE_TRUE_FROM_START)));
        if (held.hasTimeouts()) {
            check.add(due.set(firstDue())).add(held.setTimer(due.get()));
        }
        Expr pending = queues().map(Records::total).reduce(Exprs::plus).orElseThrow();
        return new FormCode(RulePlan.Form.SENTENCE, check, expire, pending);
    }

    private Stream<Records> queues() {
        return Stream.concat(Stream.ofNullable(lasting), phases.stream().map(Phase::checks));
    }

    private Expr starts() {
        return Exprs.and(wasFalse.get(), trigger.surely());
    }

    private Expr firstDue() {
        Stream<Expr> ofTrigger = Stream.ofNullable(lasting)
                .map(queue -> Exprs.choice(queue.hasAny(), queue.oldest(Phase.DUE), Timeouts.NEVER));
        Stream<Expr> ofSteps = phases.stream()
                .filter(phase -> phase.kind() != Phase.Kind.UNTIL)
                .map(Phase::firstDue);
        return Timeouts.earliest(Stream.concat(ofTrigger, ofSteps));
    }

    private Stmt run(Procedure judge, Expr time, boolean isAfterPacket) {
        return tellsMomentsApart ? judge.run(rule.key(), time, Exprs.of(isAfterPacket)) : judge.run(rule.key(), time);
    }

    private Procedure judge() {
        Var time = Var.local("time", ValueType.LONG);
        Var isAfterPacket = Var.local("isAfterPacket", ValueType.BOOLEAN);
        Block body = new Block();
        List<Expr> firsts = phases.stream()
                .map(phase -> firstInTime(phase, time.get(), isAfterPacket.get(), body))
                .toList();
        start(time.get(), body);
        for (int i = 0; i < phases.size(); i++) {
            body.when(phases.get(i).checks().hasAny(), codes.get(i).judge(time.get(), unless, firsts.get(i)));
        }
        body.add(isOpen.set(Exprs.or(queues().map(Records::hasAny).toList())));
        body.add(due.set(firstDue())).add(held.setTimer(due.get()));
        String comment = "Starts a check, and moves the open ones on, as the conditions stand at this time.";
        return tellsMomentsApart
                ? rule.procedure("judge", comment, body, time, isAfterPacket)
                : rule.procedure("judge", comment, body, time);
    }

    /** Straight after its deadline is too late for a check, but another packet with the same time is not. */
    private Expr firstInTime(Phase phase, Expr time, Expr isAfterPacket, Block body) {
        if (!tellsMomentsApart || phase.kind() != Phase.Kind.WAITING) {
            return Exprs.integer(0);
        }
        Var late = body.declare("late" + (phase.step() + 1), Exprs.integer(0));
        Expr isLate = Exprs.inTurn(
                isAfterPacket,
                Exprs.binary(late.get(), Infix.LESS, phase.checks().size()),
                Exprs.binary(phase.checks().get(late.get(), Phase.DUE), Infix.EQUAL, time));
        body.repeatWhile(isLate, Block.of(late.set(Exprs.plus(late.get(), Exprs.integer(1)))));
        return late.get();
    }

    private void start(Expr time, Block body) {
        HeldConditions.Origin origin = held.latest();
        Block onEdge = new Block().when(held.isAtPacket(), rule.noteOrigin());
        if (lasting == null) {
            onEdge.add(open(time, origin.packet(), origin.time()));
        } else {
            Block begin = open(time, lasting.oldest(Phase.ORIGIN), lasting.oldest(Phase.ORIGIN_TIME));
            Block follow = new Block()
                    .either(
                            Exprs.binary(lasting.oldest(Phase.DUE), Infix.AT_MOST, time),
                            begin.add(lasting.dropOldest()),
                            new Block().when(Exprs.not(trigger.surely()), lasting.dropOldest()));
            body.when(lasting.hasAny(), follow);
            onEdge.add(lasting.push())
                    .add(lasting.setNewest(Phase.ORIGIN, origin.packet()))
                    .add(lasting.setNewest(Phase.ORIGIN_TIME, origin.time()))
                    .add(lasting.setNewest(Phase.DUE, Exprs.later(time, sentence.hold())));
        }
        body.when(starts(), onEdge).add(wasFalse.set(trigger.isFalse()));
    }

    private Block open(Expr time, Expr origin, Expr originTime) {
        Map<String, Expr> fields = new HashMap<>(sources);
        fields.put(Phase.ORIGIN, origin);
        fields.put(Phase.ORIGIN_TIME, originTime);
        return PhaseCode.enter(phases.get(0), time, fields::get);
    }

    private Procedure expire(Procedure judge) {
        Var limit = Var.local("limit", ValueType.LONG);
        Block each = new Block();
        Expr time = each.declare("time", due.get()).get();
        for (int i = phases.size() - 1; i >= 0; i--) {
            if (phases.get(i).kind() == Phase.Kind.WAITING) {
                each.add(codes.get(i).timeOut(time));
            }
        }
        each.add(run(judge, time, false));
        String comment = "Goes through the phases that have ended since the latest packet, in the order of time.";
        Function<Expr, Block> catchUp = end -> new Block().repeatWhile(Exprs.binary(due.get(), Infix.LESS, end), each);
        if (!held.hasTimeouts()) {
            return rule.procedure("expire", comment, catchUp.apply(Exprs.NOW));
        }
        Procedure passTime = rule.procedure("passTime", comment, catchUp.apply(limit.get()), limit);
        Block body = held.passTimeouts(
                        lastKnown -> Block.of(passTime.run(rule.key(), Exprs.plus(lastKnown, Exprs.whole(1)))),
                        lastKnown -> Block.of(run(judge, lastKnown, false)))
                .add(passTime.run(rule.key(), Exprs.NOW))
                .add(held.setTimer(due.get()));
        return rule.procedure("expire", "", body);
    }
}
