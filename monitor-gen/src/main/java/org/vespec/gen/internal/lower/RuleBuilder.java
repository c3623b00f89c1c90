package org.vespec.gen.internal.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Plan;
import org.vespec.gen.internal.plan.Procedure;
import org.vespec.gen.internal.plan.RulePlan;
import org.vespec.gen.internal.plan.Stmt;
import org.vespec.gen.internal.plan.Structure;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;

/**
 * One rule while it is planned. Asking {@link #lowering} for a part that has state adds that state, and the statements
 * that step it, to {@link #steps}. Those run at each packet that the rule sees, before the code of its form.
 */
final class RuleBuilder implements Lowering.Leaves {
    final PlanParts parts;
    final Property property;
    final Structure.Rule rule;
    final Sight sight;
    final SharedState shared;
    final Block steps = new Block();
    final Lowering lowering;
    final List<RulePlan.Failure> failures = new ArrayList<>();
    final Set<Integer> shown = new LinkedHashSet<>();

    /** For each window of the past that must have a packet for a check to count: it has none. */
    final List<Expr> emptyWindows = new ArrayList<>();

    private final Map<Object, Integer> subformulas = new HashMap<>();
    private final Set<Formula> windowsToFill;
    private final Var key;

    /** The locals that hold instants. */
    private final Set<Var> instants = new HashSet<>();

    RuleBuilder(PlanParts parts, Property property, Structure.Rule rule, Sight sight, SharedState shared) {
        this.parts = parts;
        this.property = property;
        this.rule = rule;
        this.sight = sight;
        this.shared = shared;
        lowering = new Lowering(parts, List.of(this), steps);
        Formulas.walk(property.claim().formulas(), this::number, this::number);
        windowsToFill = property.each() ? Windows.toFill(property.formula(), parts.usage) : Set.of();
        if (shared.keys == null && !property.keys().isEmpty()) {
            Var local = Var.local("key", ValueType.INTEGER);
            shared.keys = parts.structure(name("keys"), name -> new Structure.Keys(name, rule, property.keys(), local));
        }
        key = shared.keys == null ? Var.local("key", ValueType.INTEGER) : shared.keys.key();
        Set<Symbol> named = Usage.namedBy(property);
        named.addAll(parts.usage.behind(named));
        named.stream()
                .filter(symbol -> symbol.kind() != Symbol.Kind.CONSTANT && symbol.kind() != Symbol.Kind.PACKET_BYTES)
                .forEach(symbol -> shown.add(parts.slotOf(symbol)));
    }

    private void number(Object part) {
        subformulas.putIfAbsent(part, subformulas.size());
    }

    /** The stable number of a formula or expression of this rule; 0 for one that was not written in it. */
    int idOf(Object part) {
        return subformulas.getOrDefault(part, 0);
    }

    /** Gives a part that was not written the number of the one that it comes from. */
    void alias(Object part, Object written) {
        subformulas.putIfAbsent(part, idOf(written));
    }

    String name(String what) {
        return property.name() + "_" + what;
    }

    /** The number of the key at hand. */
    Expr key() {
        return shared.keys == null ? Exprs.labelled(0, "key") : key.get();
    }

    /** Statements that give {@link #key} its value for the current packet. */
    Block findKey() {
        Block block = new Block();
        if (shared.keys != null) {
            block.add(new Stmt.Declare(key, lookUp(shared.keys, block)));
        }
        return block;
    }

    /** The same for a rule that runs them at every packet that it sees, so that later rules can use the result. */
    Block findSharedKey() {
        Block block = new Block();
        if (shared.keys == null) {
            return block;
        }
        Var current = shared.currentKey;
        if (current == null) {
            current = single("key", ValueType.INTEGER, "the key of the current packet");
            shared.currentKey = current;
            block.add(current.set(lookUp(Objects.requireNonNull(shared.keys), block)));
        }
        return block.add(new Stmt.Declare(key, current.get()));
    }

    private Expr lookUp(Structure.Keys keys, Block before) {
        if (keys.parts().size() == 1) {
            return Operation.KEY_OF.on(keys, parts.read(keys.parts().get(0)));
        }
        for (int part = 0; part < keys.parts().size(); part++) {
            before.add(Operation.SET_PART.performOn(
                    keys, Exprs.integer(part), parts.read(keys.parts().get(part))));
        }
        return Operation.KEY_OF_PARTS.on(keys);
    }

    /** State for each key. */
    Var state(String what, ValueType type, String note) {
        return parts.state(name(what), type, shared.keys, note);
    }

    /** State that all keys share. */
    Var single(String what, ValueType type, String note) {
        return parts.state(name(what), type, null, note);
    }

    /** The same for what only carries a value from one part of a packet's step to a later one. */
    Var scratch(String what, ValueType type, String note) {
        Var variable = single(what, type, note);
        parts.scratch.add(variable);
        return variable;
    }

    Records queue(String what, int capacity, List<String> fields) {
        return new Records(
                parts.structure(
                        name(what),
                        name -> new Structure.Queue(name, rule, shared.keys, List.copyOf(fields), capacity)),
                key());
    }

    /** A procedure that takes the key, and then any other parameters. */
    Procedure procedure(String verb, String comment, Block body, Var... others) {
        List<Var> parameters = Stream.concat(Stream.of(key), Stream.of(others)).toList();
        return parts.procedure(verb + PlanParts.capitalised(property.name()), comment, parameters, body);
    }

    /** The number of a way to fail. */
    Expr failure(RulePlan.Failure failure) {
        if (!failures.contains(failure)) {
            failures.add(failure);
        }
        return Exprs.labelled(failures.indexOf(failure), failure.reason());
    }

    Stmt tell(Operation operation, Expr... arguments) {
        return operation.performOn(rule, arguments);
    }

    Stmt violate(Expr origin, Expr originTime, Expr failure) {
        return tell(Operation.VIOLATE, key(), origin, originTime, failure);
    }

    Stmt hold() {
        return tell(Operation.HOLD, Exprs.whole(1));
    }

    Stmt setTimer(Expr time) {
        return tell(Operation.SET_TIMER, key(), time);
    }

    Expr isActive() {
        return Exprs.not(Operation.IS_SET_ASIDE.on(rule));
    }

    /** Keeps the values at an origin that waits, unless they are all Booleans of the frame, which the rule implies. */
    Block noteOrigin() {
        return noteOrigin(property.claim().formulas());
    }

    /** The same, if these are all that the rule reads at an origin. */
    Block noteOrigin(List<Formula> read) {
        boolean hasValues = Formulas.symbols(read).stream()
                .anyMatch(symbol -> symbol.kind() != Symbol.Kind.CONSTANT
                        && (symbol.type() != ValueType.BOOLEAN
                                || !parts.usage.signalsBehind(List.of(symbol)).isEmpty()));
        return hasValues ? Block.of(tell(Operation.NOTE_ORIGIN)) : new Block();
    }

    /** A value of other packets, which is made only if no earlier rule has put it into the store. */
    Known remember(Map<Expression, SharedState.Remembered> store, Expression expression, Supplier<Known> make) {
        SharedState.Remembered remembered = store.get(expression);
        if (remembered == null) {
            Known value = make.get();
            remembered = new SharedState.Remembered(value, show(expression, value));
            store.put(expression, remembered);
        }
        if (remembered.slot() >= 0) {
            shown.add(remembered.slot());
        }
        return remembered.value();
    }

    private int show(Expression expression, Known value) {
        if (expression instanceof Expression.Previous previous && previous.operand() instanceof Expression.Truth) {
            return -1;
        }
        boolean isTime = expression instanceof Expression.Lasted;
        return parts.show(new Plan.Shown(
                parts.written.print(expression) + (isTime ? " in s" : ""),
                false,
                isTime ? Exprs.binary(value.value(), Infix.DIVIDE, Exprs.real(1e9)) : value.value(),
                value.known()));
    }

    /** Keeps a value of the current packet's key where later rules and verdicts can read it. */
    Known fix(Expression expression, Known value, Block block) {
        String name = "value" + idOf(expression);
        Var kept = single(name, value.value().type(), parts.written.print(expression));
        block.add(kept.set(value.value()));
        if (Exprs.isConstant(value.known())) {
            return new Known(kept.get(), value.known());
        }
        Var isKnown = single(name + "IsKnown", ValueType.BOOLEAN, "");
        block.add(isKnown.set(value.known()));
        return new Known(kept.get(), isKnown.get());
    }

    /** Marks a condition that is false from straight after the packet. */
    Expr instant(Expr condition) {
        if (Exprs.isConstant(condition)) {
            return condition;
        }
        Var local = steps.declare("instant" + (instants.size() + 1), condition);
        instants.add(local);
        return local.get();
    }

    boolean isInstant(Expr condition) {
        return condition instanceof Expr.Call call
                ? call.operation() == Operation.IS_UPDATED
                : condition instanceof Expr.Load load && instants.contains(load.variable());
    }

    /** What a condition is straight after the packet. */
    Expr afterPacket(Expr condition) {
        return ExprRewriter.without(condition, this::isInstant);
    }

    /** Whether a check counts only if some packet falls into this window of {@code []} or {@code [*]}. */
    boolean mustFill(Formula window) {
        return windowsToFill.contains(window);
    }

    @Override
    public @Nullable Truth truth(Formula formula) {
        if (formula instanceof Formula.Atom atom && atom.condition() instanceof Expression.Change change) {
            return new EarlierValues(this).change(change);
        }
        if (!(formula instanceof Formula.Temporal temporal) || Formulas.looksAhead(temporal)) {
            return null;
        }
        PastOperators past = new PastOperators(this);
        if (!mustFill(temporal)) {
            return past.truth(temporal);
        }
        Formula.Temporal somePacket = Windows.somePacketIn(temporal);
        alias(somePacket, temporal);
        Expr isFilled = past.truth(somePacket).surely();
        emptyWindows.add(Exprs.not(isFilled));
        return past.truth(temporal).and(new Truth(isFilled, Exprs.TRUE));
    }

    @Override
    public @Nullable Known value(Expression expression) {
        if (expression instanceof Expression.Change change) {
            Truth truth = new EarlierValues(this).change(change);
            return new Known(truth.surely(), truth.isKnown());
        }
        return expression instanceof Expression.Previous previous
                ? new EarlierValues(this).previous(previous)
                : new ValuesOverTime(this).of(expression);
    }
}
