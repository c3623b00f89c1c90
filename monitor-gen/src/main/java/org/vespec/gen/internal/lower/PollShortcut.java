package org.vespec.gen.internal.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Procedure;
import org.vespec.gen.internal.plan.RulePlan;
import org.vespec.gen.internal.plan.Stmt;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.JavaExpression;
import org.vespec.lang.internal.model.JavaForm;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.ValueType;

/**
 * Nearly all packets of an MVB are three bytes with no flag set: sound polls. This copies the step for just those, and
 * leaves out all that their length and first byte decide. The copy does exactly what the step would have done. If
 * no rule looks at polls, it only renews some variables, and then most polls need no step at all.
 */
final class PollShortcut {
    private static final int POLL_BYTES = 3;

    /** Beyond this, most rules look at polls, and a second copy would cost more to compile than it saves. */
    private static final int MAX_COPIES = 100;

    private final PlanParts parts;

    /** Handlers and timers may run at any operation, so nothing that they assign to is certain after one. */
    private final Accesses ofCallbacks;

    /** Scratch values that the copy was found not to read. */
    private final Set<Var> unread = new HashSet<>();

    private final List<Procedure> copies = new ArrayList<>();

    private PollShortcut(PlanParts parts, Accesses ofCallbacks) {
        this.parts = parts;
        this.ofCallbacks = ofCallbacks;
    }

    /** The copied procedures, and last the one that chooses between them and the step; or none. */
    static List<Procedure> of(PlanParts parts, Procedure step, Procedure tick, List<RulePlan> rules) {
        if (parts.spec.bus() != Spec.Bus.MVB) {
            return List.of();
        }
        Accesses ofCallbacks = new Accesses().add(tick.body());
        rules.stream()
                .flatMap(rule -> Stream.of(rule.handlers(), rule.expire()))
                .filter(Objects::nonNull)
                .forEach(callback -> ofCallbacks.add(callback.body()));
        List<Var> flags = parts.spec.history().stream()
                .filter(update -> update.variable().type() == ValueType.BOOLEAN)
                .filter(update -> parts.usage.isComputed(update.variable()))
                .map(update -> parts.variable(update.variable()))
                .toList();
        return new PollShortcut(parts, ofCallbacks).assumingFalse(flags, step);
    }

    /** A poll mostly follows a poll, so the shortcut may ask that the history flags which a poll clears are clear. */
    private List<Procedure> assumingFalse(List<Var> flags, Procedure step) {
        copies.clear();
        FixedValues fixed = new FixedValues(parts, POLL_BYTES, 0L);
        flags.forEach(flag -> fixed.set(flag, 0L));
        Block body = copy(step.body(), fixed);
        Accesses accesses = new Accesses().add(body.statements());
        List<Var> cleared = flags.stream()
                .filter(flag -> accesses.writes(flag) && Long.valueOf(0).equals(fixed.of(flag.get())))
                .toList();
        boolean hasMoreUnread = unread.addAll(parts.scratch.stream()
                .filter(value -> accesses.writes(value) && !accesses.loads(value) && !ofCallbacks.loads(value))
                .toList());
        if (!cleared.equals(flags)) {
            unread.clear();
        }
        if (!cleared.equals(flags) || hasMoreUnread) {
            return assumingFalse(cleared, step);
        }
        if (copies.isEmpty() || copies.size() > MAX_COPIES) {
            return List.of();
        }
        if (Forgetfulness.holdsFor(body.statements(), parts)) {
            body.add(Operation.PASS_OVER_ALIKE.perform());
        }
        String comment = "The same as " + step.name() + ", without all that is certain of a sound poll.";
        Procedure poll = new Procedure("processPoll", comment, List.of(), body);
        List<Expr> applies = new ArrayList<>(List.of(
                Exprs.binary(Operation.PACKET_LENGTH.of(), Infix.EQUAL, Exprs.labelled(POLL_BYTES, "a poll")),
                Exprs.binary(
                        Operation.BITS.of(Exprs.integer(0), Exprs.integer(Byte.SIZE)),
                        Infix.EQUAL,
                        Exprs.labelled(0, "no flags"))));
        flags.forEach(flag -> applies.add(Exprs.not(flag.get())));
        Block choice = new Block().either(Exprs.inTurn(applies), Block.of(poll.run()), Block.of(step.run()));
        copies.addAll(List.of(poll, new Procedure("processPacket", "", List.of(), choice)));
        return List.copyOf(copies);
    }

    private Block copy(List<Stmt> statements, FixedValues fixed) {
        Block block = new Block();
        for (Stmt statement : statements) {
            // Opaque Java in a condition may assign to what the rest of it reads.
            statement.expressions().forEach(expression -> fixed.forget(new Accesses().add(expression)));
            block.add(copy(statement, fixed));
        }
        return withoutUnreadConditions(block.statements());
    }

    private Block copy(Stmt statement, FixedValues fixed) {
        if (statement instanceof Stmt.Assign assign) {
            Expr value = fixed.simplified(assign.value());
            fixed.set(assign.variable(), fixed.of(assign.value()));
            return unread.contains(assign.variable()) && !FixedValues.hasEffect(value)
                    ? new Block()
                    : Block.of(new Stmt.Assign(assign.variable(), value));
        }
        if (statement instanceof Stmt.Declare declare) {
            Stmt copy = new Stmt.Declare(declare.variable(), fixed.simplified(declare.value()));
            // Procedures share the local that holds a key.
            boolean isCondition = declare.variable().type() == ValueType.BOOLEAN;
            fixed.set(declare.variable(), isCondition ? fixed.of(declare.value()) : null);
            return Block.of(copy);
        }
        if (statement instanceof Stmt.UserValue value && value.code().form() instanceof JavaForm.Computes typed) {
            Long result = fixed.of(value.code());
            JavaExpression chosen = fixed.chosen(typed.expression());
            Var variable = value.variable();
            fixed.set(variable, result);
            if (result != null && variable.type() == ValueType.BOOLEAN) {
                return Block.of(variable.set(Exprs.of(result != 0)));
            }
            return Block.of(
                    result != null && chosen instanceof JavaExpression.Named named
                            ? variable.set(parts.read(named.symbol()))
                            : statement);
        }
        if (statement instanceof Stmt.If choice) {
            return copyChoice(choice, fixed);
        }
        if (statement instanceof Stmt.Run run && run.arguments().isEmpty()) {
            return copyCall(run.procedure(), fixed);
        }
        if (!(statement instanceof Stmt.Comment)) {
            fixed.forget(new Accesses().add(List.of(statement)));
            fixed.forget(ofCallbacks);
        }
        return Block.of(statement);
    }

    private Block copyChoice(Stmt.If choice, FixedValues fixed) {
        Expr condition = fixed.simplified(choice.condition());
        if (Exprs.isConstant(condition)) {
            return copy(condition.equals(Exprs.TRUE) ? choice.then() : choice.otherwise(), fixed);
        }
        FixedValues otherwise = fixed.copy();
        Block block = new Block().either(condition, copy(choice.then(), fixed), copy(choice.otherwise(), otherwise));
        fixed.meet(otherwise);
        return block.isEmpty() && FixedValues.hasEffect(condition) ? Block.of(choice) : block;
    }

    private Block copyCall(Procedure procedure, FixedValues fixed) {
        Block body = copy(procedure.body(), fixed);
        if (body.statements().equals(procedure.body())) {
            return Block.of(procedure.run());
        }
        if (body.statements().stream().allMatch(Stmt.Comment.class::isInstance)) {
            return new Block();
        }
        Procedure copy = new Procedure(procedure.name() + "AtPoll", procedure.comment(), List.of(), body);
        copies.add(copy);
        return Block.of(copy.run());
    }

    private static Block withoutUnreadConditions(List<Stmt> statements) {
        List<Stmt> kept = new ArrayList<>(statements);
        for (int i = kept.size() - 1; i >= 0; i--) {
            if (kept.get(i) instanceof Stmt.Declare declare
                    && declare.variable().type() == ValueType.BOOLEAN
                    && !FixedValues.hasEffect(declare.value())
                    && !uses(kept.subList(i + 1, kept.size()), declare.variable())) {
                kept.remove(i);
            }
        }
        return new Block().addAll(kept);
    }

    private static boolean uses(List<Stmt> statements, Var local) {
        return statements.stream()
                .anyMatch(statement -> statement instanceof Stmt.Assign assign
                                && assign.variable().equals(local)
                        || statement.expressions().stream()
                                .anyMatch(expression -> ExprRewriter.contains(expression, local.get()::equals))
                        || statement.blocks().stream().anyMatch(block -> uses(block, local)));
    }
}
