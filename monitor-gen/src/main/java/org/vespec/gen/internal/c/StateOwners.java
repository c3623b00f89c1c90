package org.vespec.gen.internal.c;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Plan;
import org.vespec.gen.internal.plan.Procedure;
import org.vespec.gen.internal.plan.Stmt;
import org.vespec.gen.internal.plan.Structure;
import org.vespec.gen.internal.plan.Var;

/** Which rule each piece of state belongs to, and which other rules read it, as they do when they have a part in common. */
final class StateOwners {
    /** Of variables and queues. */
    private final Map<Object, Integer> owners = new HashMap<>();

    private final Map<Integer, Set<Integer>> readers = new HashMap<>();
    private final Map<Procedure, Touched> ofProcedure = new HashMap<>();
    private final Set<Structure.@Nullable Keys> withMore = new HashSet<>();
    private final Set<Var> keyVariables = new HashSet<>();

    /** What some code, with all that it runs, has to do with. */
    private record Touched(Set<Integer> rules, Set<Object> read, Set<Var> written) {
        Touched() {
            this(new HashSet<>(), new HashSet<>(), new HashSet<>());
        }

        void addAll(Touched other) {
            rules.addAll(other.rules);
            read.addAll(other.read);
            written.addAll(other.written);
        }
    }

    StateOwners(Plan plan) {
        for (Structure structure : plan.structures()) {
            if (structure instanceof Structure.Keys keys) {
                keyVariables.add(keys.key());
            } else if (structure instanceof Structure.Queue queue) {
                owners.put(queue, queue.owner().index());
                withMore.add(queue.keys());
            }
        }
        plan.rules().stream().filter(rule -> rule.expire() != null).forEach(rule -> withMore.add(rule.keys()));
        Map<Integer, Touched> ofRule = new HashMap<>();
        for (Procedure procedure : plan.procedures()) {
            Touched touched = new Touched();
            walk(procedure.body(), touched);
            ofProcedure.put(procedure, touched);
            if (touched.rules().size() == 1
                    && !List.of(plan.step(), plan.tick(), plan.row()).contains(procedure)) {
                ofRule.computeIfAbsent(touched.rules().iterator().next(), unused -> new Touched())
                        .addAll(touched);
            }
        }
        ofRule.forEach((rule, touched) -> touched.written()
                .forEach(variable -> owners.merge(variable, rule, (one, other) -> StateLayout.SHARED)));
        ofRule.forEach((rule, touched) -> touched.read()
                .forEach(state -> readers.computeIfAbsent(ownerOf(state), unused -> new HashSet<>())
                        .add(rule)));
    }

    /** The index of a rule, or {@link StateLayout#SHARED}. */
    int ownerOf(Object variableOrQueue) {
        return owners.getOrDefault(variableOrQueue, StateLayout.SHARED);
    }

    /** Whether the keys have queues or timers. */
    boolean hasMoreThanVariables(Structure.Keys keys) {
        return withMore.contains(keys);
    }

    /** A rule, and all that could be misled if its state were wrong. */
    Set<Integer> withReaders(int rule) {
        Set<Integer> found = new TreeSet<>();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(rule));
        while (!waiting.isEmpty()) {
            int next = waiting.pop();
            if (found.add(next)) {
                waiting.addAll(readers.getOrDefault(next, Set.of()));
            }
        }
        return found;
    }

    private void walk(List<Stmt> statements, Touched touched) {
        for (Stmt statement : statements) {
            if (statement instanceof Stmt.Declare declare && keyVariables.contains(declare.variable())) {
                continue;
            }
            statement.expressions().forEach(expression -> walk(expression, touched));
            statement.blocks().forEach(block -> walk(block, touched));
            if (statement instanceof Stmt.Assign assign && assign.variable().symbol() == null) {
                touched.written().add(assign.variable());
            } else if (statement instanceof Stmt.Run run) {
                touched.addAll(Objects.requireNonNull(ofProcedure.get(run.procedure())));
            }
        }
    }

    private static void walk(Expr expr, Touched touched) {
        Structure target = expr instanceof Expr.Call call ? call.target() : null;
        if (expr instanceof Expr.Load load && load.variable().storage() != Var.Storage.LOCAL) {
            touched.read().add(load.variable());
        } else if (target instanceof Structure.Queue) {
            touched.read().add(target);
        } else if (target instanceof Structure.Rule rule) {
            touched.rules().add(rule.index());
        } else if (target instanceof Structure.Network network) {
            touched.rules().add(network.owner().index());
        }
        expr.operands().forEach(operand -> walk(operand, touched));
    }
}
