package org.vespec.gen.internal.lower;

import java.util.Optional;
import org.vespec.gen.internal.automaton.Automaton;
import org.vespec.gen.internal.automaton.Guards;
import org.vespec.gen.internal.formula.Premise;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Infix;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.RulePlan;
import org.vespec.gen.internal.plan.Structure;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.ValueType;

/** A rule of the paper's form: a state for each key, and the step that feeds its automaton a packet. */
final class AutomatonForm {
    /** A table is filled at each start, and should stay in the cache. */
    private static final int MAX_TABLE_BITS = 14;

    private static final int MAX_EXPLAINED_STATES = 16;
    private static final Expr START = Exprs.labelled(0, "start");

    private final RuleBuilder rule;
    private final Automaton automaton;
    private final Formula body;
    private final Var state;
    private final Var outcome;

    /** {@code outcome} is given the state that handlers run for. */
    AutomatonForm(RuleBuilder rule, Automaton automaton, Var outcome) {
        this.rule = rule;
        this.automaton = automaton;
        this.outcome = outcome;
        body = Premise.withoutAlways(rule.property.formula());
        state = rule.state("state", ValueType.INTEGER, "0 at the start, -2 once violated, -1 once validated");
    }

    static Expr isIn(Property.Outcome wanted, Expr state) {
        return switch (wanted) {
            case VIOLATION ->
                Exprs.binary(state, Infix.EQUAL, Exprs.labelled(Structure.Transitions.VIOLATED, "violated"));
            case VALIDATION ->
                Exprs.binary(state, Infix.EQUAL, Exprs.labelled(Structure.Transitions.VALIDATED, "validated"));
            case UNKNOWN -> Exprs.binary(state, Infix.AT_LEAST, START);
        };
    }

    FormCode code() {
        Block step = new Block();
        Var from = step.declare("from", state.get());
        step.add(state.set(next(from.get(), step)));
        AutomatonChecks checks = new AutomatonChecks(rule, body, step);
        Expr isUndecided = isIn(Property.Outcome.UNKNOWN, state.get());
        Block undecided = new Block().add(checks.whileUndecided());
        Expr hasWork = Exprs.or(mayMove(), checks.hasWork());
        if (rule.property.handlers().stream().anyMatch(handler -> handler.outcome() == Property.Outcome.UNKNOWN)) {
            hasWork = Exprs.TRUE;
            undecided
                    .add(outcome.set(state.get()))
                    .add(rule.tell(Operation.LEAVE_UNDECIDED, rule.key()))
                    .when(Operation.IS_RESET.on(rule.rule), restart(checks));
        }
        Block decided = new Block()
                .add(outcome.set(state.get()))
                .either(
                        isIn(Property.Outcome.VIOLATION, state.get()),
                        Block.of(rule.violate(Exprs.whole(0), Exprs.whole(0), failure(from.get()))),
                        checks.atValidation().add(rule.tell(Operation.VALIDATE, rule.key())))
                .either(Operation.IS_RESET.on(rule.rule), restart(checks), Block.of(rule.tell(Operation.END)));
        Block check =
                new Block().when(Exprs.inTurn(isUndecided, hasWork), step.either(isUndecided, undecided, decided));
        return new FormCode(RulePlan.Form.AUTOMATON, check, null, Exprs.whole(0));
    }

    /** Most rules rest in their first state at most packets, and a test for that costs less than a step. */
    private Expr mayMove() {
        Lowering inputs =
                rule.lowering.assuming(part -> part instanceof Formula.Atom atom ? Truth.of(input(atom)) : null);
        return Guards.of(automaton, Automaton.START, target -> target != Automaton.START)
                .map(leaves -> Exprs.or(
                        Exprs.binary(state.get(), Infix.NOT_EQUAL, START),
                        inputs.truth(leaves).surely()))
                .orElse(Exprs.TRUE);
    }

    private Expr input(Formula.Atom atom) {
        return rule.lowering.value(atom.condition()).value();
    }

    private Block restart(AutomatonChecks checks) {
        return Block.of(state.set(START)).add(checks.forget());
    }

    private Expr next(Expr from, Block before) {
        int inputs = automaton.inputs().size();
        boolean isTable = inputs < MAX_TABLE_BITS && automaton.states() << inputs <= 1 << MAX_TABLE_BITS;
        Structure.Transitions transitions = rule.parts.structure(
                rule.name("transitions"), name -> new Structure.Transitions(name, automaton, isTable));
        Expr entry = shifted(from, inputs);
        for (int input = 0; input < inputs; input++) {
            Expr value = input((Formula.Atom) automaton.inputs().get(input));
            if (isTable) {
                entry = Exprs.binary(entry, Infix.BIT_OR, shifted(Exprs.cast(ValueType.INTEGER, value), input));
            } else {
                before.add(Operation.SET_INPUT.performOn(transitions, Exprs.integer(input), value));
            }
        }
        return isTable ? Operation.NEXT_STATE.on(transitions, entry) : Operation.FOLLOW.on(transitions, from);
    }

    private static Expr shifted(Expr value, int bits) {
        return bits == 0 ? value : Exprs.binary(value, Infix.SHIFT_LEFT, Exprs.integer(bits));
    }

    /** The first few states have a failure each, which says what the packet needed there. One more serves the rest. */
    private Expr failure(Expr from) {
        Formula conclusion = Premise.conclusion(body);
        int states = automaton.states() - Automaton.START;
        int explained = Math.min(states, MAX_EXPLAINED_STATES);
        for (int i = 0; i < Math.min(states, explained + 1); i++) {
            Optional<Formula> needed = i == explained
                    ? Optional.empty()
                    : Guards.of(automaton, Automaton.START + i, target -> target != Automaton.VIOLATED);
            String reason = needed.filter(guard -> !(guard instanceof Formula.Literal))
                    .map(guard -> "this packet needed " + FormulaText.of(guard))
                    .orElse("it can no longer hold");
            rule.failures.add(new RulePlan.Failure(rule.idOf(conclusion), FormulaText.of(conclusion), reason, false));
        }
        return states == explained ? from : Operation.MINIMUM.of(from, Exprs.integer(explained));
    }
}
