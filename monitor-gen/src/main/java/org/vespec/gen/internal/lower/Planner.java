package org.vespec.gen.internal.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.vespec.gen.internal.automaton.Automaton;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Plan;
import org.vespec.gen.internal.plan.Procedure;
import org.vespec.gen.internal.plan.RulePlan;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.Symbol;

/** Makes the plan of a spec, with its parts in the order in which a packet passes through them. */
public final class Planner {
    private Planner() {}

    /**
     * Plans a monitor.
     *
     * @param automata those of the rules of the paper's form, by name
     * @param everySignal decode also the signals that no rule reads, and let any of them be invalid in a table
     */
    public static Plan plan(Spec spec, Map<String, Automaton> automata, boolean everySignal) {
        PlanParts parts = new PlanParts(spec, everySignal);
        VariableLowering variables = new VariableLowering(parts);
        Procedure start = parts.procedure("giveFirstValues", "", List.of(), variables.firstValues());
        Block step = new Block();
        addPart(step, "readVariables", variables.extract(spec.shared()).add(variables.extractTyped()), parts);

        SignalLowering signals = new SignalLowering(parts);
        Block frameEvents = new Block();
        Block rowEvents = new Block();
        variables.events().forEach((event, block) -> {
            if (parts.usage.followSignalsOnly(List.of(event))) {
                signals.after(parts.usage.signalsBehind(List.of(event)), block);
                rowEvents.add(block);
            } else {
                frameEvents.add(block);
            }
        });
        Block history = new Block();
        addPart(history, "updateHistory", variables.extract(spec.history()), parts);

        RuleLowering lowering = new RuleLowering(parts, automata);
        List<RuleLowering.Lowered> rules = new ArrayList<>();
        spec.properties().forEach(rule -> rules.add(lowering.lower(rules.size(), rule)));
        parts.atSamples.forEach((signal, block) -> {
            Block sampled = new Block().when(parts.ask(Operation.IS_UPDATED, signal.symbol()), block);
            signals.after(List.of(signal), sampled);
            rowEvents.add(sampled);
        });
        step.add(signals.dispatch());
        addPart(step, "findEvents", frameEvents, parts);
        Schedule schedule = new Schedule(parts, signals, rules);
        step.add(schedule.step()).add(history);
        List<RulePlan> plans = rules.stream().map(RuleLowering.Lowered::plan).toList();
        if (handlersNeedPacketLater(plans)) {
            step.comment("A deadline may pass on the clock, when the caller has reused its array.")
                    .add(Operation.PACKET_BYTES.perform());
        }
        Procedure frame = parts.procedure("processFrame", "", List.of(), step);
        Procedure tick = parts.procedure("processClock", "", List.of(), schedule.tick());
        Procedure row = parts.procedure("processRow", "", List.of(), rowEvents.add(schedule.row()));
        return new Plan(
                spec,
                Collections.unmodifiableMap(parts.constants),
                List.copyOf(parts.variables),
                List.copyOf(parts.structures),
                parts.signals,
                List.copyOf(parts.shown),
                plans,
                List.copyOf(parts.procedures),
                start,
                frame,
                PollShortcut.of(parts, frame, tick, plans),
                tick,
                row,
                variables.unused.statements());
    }

    private static void addPart(Block to, String name, Block body, PlanParts parts) {
        if (!body.isEmpty()) {
            to.add(parts.procedure(name, "", List.of(), body).run());
        }
    }

    private static boolean handlersNeedPacketLater(List<RulePlan> rules) {
        return rules.stream()
                .filter(rule -> rule.facts().needsTimes())
                .flatMap(rule -> rule.property().handlers().stream())
                .flatMap(handler -> handler.statements().symbols().stream())
                .anyMatch(symbol -> symbol.kind() == Symbol.Kind.PACKET_BYTES);
    }
}
