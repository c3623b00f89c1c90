package org.vespec.gen.internal.lower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.RulePlan;
import org.vespec.gen.internal.plan.Stmt;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Sentence;
import org.vespec.lang.internal.model.ValueType;

/** Moves the checks of one phase on, at a moment at which conditions may have changed or a time may be up. */
final class PhaseCode {
    /** If the condition holds for a check, it leaves the phase and the block runs. */
    private record Exit(Expr condition, Block action) {}

    private final RuleBuilder rule;
    private final Sentence.Response sentence;
    private final InitialValues initials;
    private final Phase phase;
    private final @Nullable Phase next;

    /** The fields of the check at hand. */
    private final Map<String, Var> locals = new LinkedHashMap<>();

    PhaseCode(RuleBuilder rule, Sentence.Response sentence, InitialValues initials, Phase phase, @Nullable Phase next) {
        this.rule = rule;
        this.sentence = sentence;
        this.initials = initials;
        this.phase = phase;
        this.next = next;
        phase.checks().queue().fields().forEach(field -> locals.put(field, Var.local(field, typeOf(field))));
        initials.fields.forEach(field -> locals.put(field.name(), field.local()));
    }

    private static ValueType typeOf(String field) {
        return field.equals(Phase.MAY_HAVE_PASSED) || field.equals(Phase.MAY_HAVE_FAILED)
                ? ValueType.BOOLEAN
                : ValueType.LONG;
    }

    /** Puts a check into a phase at this time. {@code fields} gives its other fields, and null for those that are 0. */
    static Block enter(Phase phase, Expr time, Function<String, @Nullable Expr> fields) {
        Block block = Block.of(phase.checks().push());
        for (String field : phase.checks().queue().fields()) {
            Expr value = field.equals(Phase.DUE) ? Exprs.later(time, phase.length()) : fields.apply(field);
            block.add(phase.checks().setNewest(field, value == null ? Exprs.whole(0) : StoredBits.of(value)));
        }
        return block;
    }

    /** Judges the checks from the record {@code first} on. */
    Stmt judge(Expr moment, Truth unless, Expr first) {
        Var time = Var.local("time", ValueType.LONG);
        Var check = Var.local("check", ValueType.INTEGER);
        String step = "then "
                + rule.parts.written.forPartsOf(sentence).print(sentence.steps().get(phase.step()));
        return rule.procedure("judge" + phase.name() + "Of", step, judge(time.get(), unless, check), time, check)
                .run(rule.key(), moment, first);
    }

    private Block judge(Expr time, Truth unless, Var check) {
        List<Exit> exits = new ArrayList<>(List.of(new Exit(unless.surely(), drop(false))));
        if (!unless.isTwoValued()) {
            exits.add(new Exit(unless.possibly(), drop(true)));
        }
        addExits(exits, time);
        exits.removeIf(exit -> exit.condition().equals(Exprs.FALSE));
        Expr leaves = Exprs.or(exits.stream().map(Exit::condition).toList());

        Records checks = phase.checks();
        Block doubts = doubts(check.get());
        Expr mayDiffer = Exprs.or(Exprs.of(ExprRewriter.contains(leaves, initials::isOne)), isInDoubt());
        // Younger checks have more time, so they stay too, unless they have conditions of their own or need a mark.
        doubts.add(check.set(Exprs.choice(mayDiffer, Exprs.plus(check.get(), Exprs.integer(1)), checks.size())));
        Block leave = Block.of(checks.remove(check.get())).add(firstOf(exits));
        Block each = load(check.get()).either(leaves, leave, doubts);
        return new Block().repeatWhile(Exprs.binary(check.get(), Infix.LESS, checks.size()), each);
    }

    private void addExits(List<Exit> exits, Expr time) {
        Expr isOver = Exprs.binary(field(Phase.DUE), Infix.AT_MOST, time);
        Truth wanted = phase.wanted();
        switch (phase.kind()) {
            case PAUSED -> exits.add(new Exit(isOver, moveOn(time)));
            case WAITING -> {
                exits.add(new Exit(wanted.surely(), noteMargin(time).add(moveOn(time))));
                // If it is unknown whether the phase is over, the next one has no start to count from.
                exits.add(new Exit(next == null || wanted.isTwoValued() ? Exprs.FALSE : wanted.possibly(), drop(true)));
            }
            case HOLDING -> {
                exits.add(new Exit(isOver, moveOn(time)));
                exits.add(new Exit(wanted.isFalse(), fail(began(), field(Phase.DUE))));
            }
            case UNTIL -> {
                Truth release = phase.release();
                exits.add(new Exit(release.surely(), moveOn(time)));
                if (!release.isTwoValued()) {
                    Expr decides = next == null ? wanted.isFalse() : Exprs.TRUE;
                    exits.add(new Exit(Exprs.and(release.possibly(), decides), drop(true)));
                }
                exits.add(new Exit(wanted.isFalse(), fail(began(), time)));
            }
        }
    }

    private static Block firstOf(List<Exit> exits) {
        if (exits.size() < 2) {
            return exits.isEmpty() ? new Block() : exits.get(0).action();
        }
        return new Block()
                .either(exits.get(0).condition(), exits.get(0).action(), firstOf(exits.subList(1, exits.size())));
    }

    /** Fails the checks that have waited up to and at this time. */
    Stmt timeOut(Expr moment) {
        Var time = Var.local("time", ValueType.LONG);
        Records checks = phase.checks();
        Expr isDue = Exprs.inTurn(checks.hasAny(), Exprs.binary(checks.oldest(Phase.DUE), Infix.AT_MOST, time.get()));
        Block each = load(Exprs.labelled(0, "oldest")).add(checks.dropOldest()).add(fail(began(), field(Phase.DUE)));
        return rule.procedure("timeOut" + phase.name() + "Of", "", new Block().repeatWhile(isDue, each), time)
                .run(rule.key(), moment);
    }

    private Block load(Expr record) {
        Block block = new Block();
        locals.forEach((field, local) -> block.add(new Stmt.Declare(
                local, StoredBits.as(local.type(), phase.checks().get(record, field)))));
        return block;
    }

    private Expr field(String name) {
        Var local = locals.get(name);
        return local == null ? Exprs.FALSE : local.get();
    }

    private Expr began() {
        return phase.length() == 0 ? field(Phase.DUE) : Exprs.minus(field(Phase.DUE), Exprs.duration(phase.length()));
    }

    private Expr mayHavePassed() {
        Truth ends = phase.kind() == Phase.Kind.WAITING ? phase.wanted() : phase.release();
        return phase.has(Phase.MAY_HAVE_PASSED) ? ends.possibly() : Exprs.FALSE;
    }

    private Expr mayHaveFailed() {
        boolean mustHold = phase.kind() == Phase.Kind.HOLDING || phase.kind() == Phase.Kind.UNTIL;
        return mustHold && !phase.wanted().isTwoValued()
                ? Exprs.not(phase.wanted().surely())
                : Exprs.FALSE;
    }

    private Expr isInDoubt() {
        return Exprs.or(mayHavePassed(), mayHaveFailed());
    }

    /** Marks a check that stays. */
    private Block doubts(Expr record) {
        Block block = new Block();
        Map<String, Expr> marks =
                new TreeMap<>(Map.of(Phase.MAY_HAVE_PASSED, mayHavePassed(), Phase.MAY_HAVE_FAILED, mayHaveFailed()));
        marks.forEach((field, isDue) -> {
            if (phase.has(field)) {
                block.when(isDue, phase.checks().set(record, field, Exprs.TRUE));
            }
        });
        return block;
    }

    private Block noteMargin(Expr time) {
        long within = sentence.steps().get(phase.step()).within();
        if (within == Sentence.NONE) {
            return new Block();
        }
        Expr took = Exprs.minus(Exprs.duration(within), Exprs.minus(field(Phase.DUE), time));
        return Block.of(rule.tell(Operation.NOTE_MARGIN, stepNumber(), took));
    }

    private Block moveOn(Expr time) {
        if (next == null) {
            return new Block().either(field(Phase.MAY_HAVE_FAILED), drop(true), Block.of(rule.hold()));
        }
        return enter(next, time, name -> locals.containsKey(name) ? field(name) : null);
    }

    private Block fail(Expr from, Expr to) {
        SentenceWords words = new SentenceWords(rule.parts.written.forPartsOf(sentence));
        Sentence.Step step = sentence.steps().get(phase.step());
        boolean isLate = phase.kind() == Phase.Kind.WAITING;
        Expr failure = rule.failure(new RulePlan.Failure(
                rule.idOf(step.condition()),
                rule.parts.written.forPartsOf(sentence).print(step),
                isLate ? words.missed(sentence, phase.step()) : words.broken(step),
                isLate));
        Block violation = Block.of(
                rule.tell(Operation.NOTE_WINDOW, stepNumber(), from, to),
                rule.violate(field(Phase.ORIGIN), field(Phase.ORIGIN_TIME), failure));
        return new Block().either(field(Phase.MAY_HAVE_PASSED), drop(true), violation);
    }

    private Expr stepNumber() {
        return Exprs.labelled(phase.step() + 1, "step " + (phase.step() + 1));
    }

    private Block drop(boolean forUnknownValue) {
        return Block.of(rule.tell(Operation.NOTE_DROPPED))
                .when(Exprs.of(forUnknownValue), rule.tell(Operation.NOTE_UNKNOWN_VALUE));
    }
}
