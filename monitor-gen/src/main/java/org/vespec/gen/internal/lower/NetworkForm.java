package org.vespec.gen.internal.lower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Circuit;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.RulePlan;
import org.vespec.gen.internal.plan.Stmt;
import org.vespec.gen.internal.plan.Structure;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Interval;

/**
 * Any other {@code each} rule, as a network of its temporal operators. That is two-valued in its inputs, so where a
 * value can be unknown there are two: one finds what cannot possibly hold, and the other what surely does. A network
 * rests while it has no open origin.
 */
final class NetworkForm {
    /** A network, the values of its inputs, and whether the current packet is one of its origins. */
    private record Fed(Structure.Network network, List<Expr> inputs, Expr isOrigin) {}

    private final EachForm each;
    private final RuleBuilder rule;
    private final Block check = new Block();

    /** Of the circuit that is being made. */
    private final Map<Expr, Integer> inputs = new LinkedHashMap<>();

    NetworkForm(EachForm each) {
        this.each = each;
        rule = each.rule;
    }

    FormCode code() {
        Lowering reading = each.atOrigin();
        Expr premise = check.let("premise", Exprs.inTurn(each.premise, rule.isActive()));
        boolean isTwoValued = isTwoValued(each.demand);
        boolean needsProof = !isTwoValued || Formulas.looksAhead(each.innerPremise);
        List<Fed> networks = new ArrayList<>();
        Expr isOpen = isOpen("isOpen", premise, reading.truth(each.demand));
        networks.add(network("network", blamed(each.demand), Operation.VIOLATE, !needsProof, isOpen));
        if (needsProof) {
            Formula proof = each.innerPremise.equals(Formula.Literal.TRUE)
                    ? each.demand
                    : new Formula.And(List.of(each.innerPremise, each.demand));
            Operation note = Formulas.temporals(each.demand).anyMatch(rule::mustFill)
                    ? Operation.NOTE_EMPTY_WINDOW
                    : Operation.NOTE_UNKNOWN_VALUE;
            Expr mayHold = isOpen("mayHold", premise, reading.truth(proof));
            networks.add(0, network("proof", circuit(proof, true), isTwoValued ? null : note, true, mayHold));
        }
        // The networks keep the deadlines of all keys, so one time of the timer serves.
        Stmt setTimer = rule.tell(
                Operation.SET_TIMER,
                Exprs.labelled(0, "key"),
                networks.stream()
                        .<Expr>map(fed -> Operation.DEADLINE.on(fed.network()))
                        .reduce((one, other) -> Operation.MINIMUM.of(one, other))
                        .orElseThrow());
        Block expire = new Block();
        Block feed = new Block().when(isOpen, rule.noteOrigin());
        for (Fed fed : networks) {
            feed.when(mustStep(fed), step(fed).add(setTimer));
            expire.add(Operation.PASS_DEADLINES.performOn(fed.network()));
        }
        check.add(feed).when(premise, each.judgeOrigin(reading, new Block(), new Block()));
        Expr pending = Operation.PENDING.on(networks.get(networks.size() - 1).network());
        return new FormCode(RulePlan.Form.NETWORK, check, rule.procedure("expire", "", expire.add(setTimer)), pending);
    }

    private Expr isOpen(String name, Expr premise, Truth truth) {
        return check.let(name, Exprs.inTurn(premise, Exprs.not(truth.isKnown())));
    }

    private Fed network(String what, Circuit circuit, @Nullable Operation ifFalse, boolean holds, Expr isOrigin) {
        List<Expr> values = List.copyOf(inputs.keySet());
        inputs.clear();
        Structure.Network network = rule.parts.structure(
                rule.name(what),
                name -> new Structure.Network(
                        name, rule.rule, rule.shared.keys, values.size(), circuit, ifFalse, holds));
        return new Fed(network, values, isOrigin);
    }

    /** A past operator above a future one needs the packets before an origin too. */
    private Expr mustStep(Fed fed) {
        boolean needsPast = Formulas.temporals(each.demand)
                .anyMatch(temporal -> !temporal.operator().isFuture() && Formulas.looksAhead(temporal));
        return needsPast
                ? rule.isActive()
                : Exprs.anyInTurn(List.of(fed.isOrigin(), Operation.IS_WAITING.on(fed.network(), rule.key())));
    }

    private Block step(Fed fed) {
        Block step = new Block();
        for (int input = 0; input < fed.inputs().size(); input++) {
            step.add(Operation.SET_INPUT.performOn(
                    fed.network(), Exprs.integer(input), fed.inputs().get(input)));
        }
        return step.add(Operation.STEP.performOn(fed.network(), rule.key(), fed.isOrigin()));
    }

    private boolean isTwoValued(Formula formula) {
        return Formulas.looksAhead(formula)
                ? !rule.mustFill(formula) && formula.operands().stream().allMatch(this::isTwoValued)
                : rule.lowering.truth(formula).isTwoValued();
    }

    /** The circuit of a formula that the rule needs to be true, with a part to blame on each way down. */
    private Circuit blamed(Formula formula) {
        if (formula instanceof Formula.Implies implies && Formulas.looksAhead(formula)) {
            return join(Circuit.Gate.IMPLIES, circuit(implies.premise(), true), blamed(implies.conclusion()));
        }
        if (formula instanceof Formula.And) {
            return join(
                    Circuit.Gate.AND,
                    formula.operands().stream().map(this::blamed).toList());
        }
        int first = rule.failures.size();
        Stream.of(Blame.Why.AT_ORIGIN, Blame.Why.LATER, Blame.Why.TIMED_OUT)
                .forEach(why -> rule.failures.add(Blame.failure(rule, formula, why)));
        return circuit(formula, false).blamedAs(first);
    }

    /** True where the formula surely holds, or else where it possibly does. */
    private Circuit circuit(Formula formula, boolean sure) {
        if (!Formulas.looksAhead(formula)) {
            return input(rule.lowering.truth(formula).rail(sure), formula);
        }
        if (formula instanceof Formula.Not not) {
            return circuit(not.operand(), !sure).not();
        }
        if (formula instanceof Formula.Implies implies) {
            return join(Circuit.Gate.IMPLIES, circuit(implies.premise(), !sure), circuit(implies.conclusion(), sure));
        }
        if (formula instanceof Formula.Iff iff) {
            return isTwoValued(iff)
                    ? join(Circuit.Gate.IFF, circuit(iff.left(), sure), circuit(iff.right(), sure))
                    : join(
                            Circuit.Gate.AND,
                            circuit(new Formula.Implies(iff.left(), iff.right()), sure),
                            circuit(new Formula.Implies(iff.right(), iff.left()), sure));
        }
        if (formula instanceof Formula.Temporal temporal) {
            return sure && rule.mustFill(temporal)
                    ? join(Circuit.Gate.AND, temporal(temporal, true), temporal(Windows.somePacketIn(temporal), true))
                    : temporal(temporal, sure);
        }
        boolean conjunction = formula instanceof Formula.And;
        List<Formula> operands = new ArrayList<>(formula.operands());
        List<Formula> present = operands.stream()
                .filter(operand -> !Formulas.looksAhead(operand))
                .toList();
        if (operands.removeAll(present)) {
            operands.add(Formulas.chain(present, conjunction));
        }
        return join(
                conjunction ? Circuit.Gate.AND : Circuit.Gate.OR,
                operands.stream().map(operand -> circuit(operand, sure)).toList());
    }

    private Circuit temporal(Formula.Temporal temporal, boolean sure) {
        Circuit first = circuit(temporal.operands().get(0), sure);
        Circuit.Gate span = temporal.operator().isFuture() ? Circuit.Gate.UNTIL : Circuit.Gate.SINCE;
        Interval bound = temporal.bound();
        return switch (temporal.operator()) {
            case NEXT -> Circuit.of(Circuit.Gate.NEXT, bound, first);
            case PREVIOUS -> Circuit.of(Circuit.Gate.PREVIOUS, bound, first);
            case EVENTUALLY, ONCE -> Circuit.of(span, bound, circuit(Formula.Literal.TRUE, sure), first);
            case ALWAYS, HISTORICALLY ->
                Circuit.of(span, bound, circuit(Formula.Literal.TRUE, sure), first.not())
                        .not();
            case UNTIL, SINCE ->
                Circuit.of(span, bound, first, circuit(temporal.operands().get(1), sure));
        };
    }

    private Circuit input(Expr value, Formula formula) {
        return Circuit.input(inputs.computeIfAbsent(value, unused -> inputs.size()), rule.parts.written.print(formula));
    }

    private static Circuit join(Circuit.Gate gate, Circuit left, Circuit right) {
        return Circuit.of(gate, Interval.ALL, left, right);
    }

    /** A balanced tree, so that a decision climbs few operators. */
    private static Circuit join(Circuit.Gate gate, List<Circuit> operands) {
        int half = operands.size() / 2;
        return half == 0
                ? operands.get(0)
                : join(
                        gate,
                        join(gate, operands.subList(0, half)),
                        join(gate, operands.subList(half, operands.size())));
    }
}
