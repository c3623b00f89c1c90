package org.vespec.gen.internal.c;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vespec.gen.internal.automaton.Automaton;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Structure;
import org.vespec.lang.internal.model.FormulaText;

/** The transitions of automata, as constant tables. */
final class CAutomata {
    private final CPass pass;
    private final Map<String, List<String>> tables = new HashMap<>();

    CAutomata(CPass pass) {
        this.pass = pass;
    }

    CValue next(Expr.Call call, Structure.Transitions transitions) {
        List<String> names = tables.computeIfAbsent(transitions.name(), unused -> define(transitions));
        String entry = names.get(0) + "[" + pass.expressions.values(call).get(0) + "]";
        String code =
                transitions.isTable() ? entry : CValue.callText("follow", entry, names.get(1), inputsOf(transitions));
        int last = transitions.automaton().states() - 1 - Automaton.START;
        return CValue.of(code, CType.INT, new WholeRange(Structure.Transitions.VIOLATED, last));
    }

    void setInput(Expr.Call call, Structure.Transitions transitions, CText out) {
        List<CValue> operands = pass.expressions.values(call);
        out.line(inputsOf(transitions) + "[" + operands.get(0) + "] = " + operands.get(1) + ";");
    }

    private String inputsOf(Structure.Transitions transitions) {
        StateLayout.Length inputs = StateLayout.Length.of(
                Math.max(1, transitions.automaton().inputs().size()));
        return pass.member(StateLayout.SHARED, "bool", transitions.name() + ".inputs", "", inputs);
    }

    /** Returns the name of the table, or those of the roots and the nodes of a diagram. */
    private List<String> define(Structure.Transitions transitions) {
        Automaton automaton = transitions.automaton();
        int[] numbers = Arrays.stream(automaton.encode().strip().split(" "))
                .mapToInt(Integer::parseInt)
                .toArray();
        int inputs = automaton.inputs().size();
        String name = pass.names.global(transitions.name(), "k_");
        String legend = IntStream.range(0, inputs)
                .mapToObj(input -> "\n  " + input + ": "
                        + FormulaText.of(automaton.inputs().get(input)))
                .collect(Collectors.joining());
        List<String> items = new ArrayList<>();
        for (int state = Automaton.START; state < automaton.states(); state++) {
            for (int letter = 0; letter < (transitions.isTable() ? 1 << inputs : 1); letter++) {
                items.add(""
                        + (transitions.isTable()
                                ? target(numbers, state, letter) - Automaton.START
                                : numbers[1 + state]));
            }
        }
        if (transitions.isTable()) {
            String comment =
                    "The next state, -2 being violated and -1 validated, by the state and these bits:" + legend;
            pass.table(
                    comment,
                    automaton.states() <= Byte.MAX_VALUE ? "int8_t" : "int16_t",
                    name,
                    "[]",
                    items,
                    1 << Math.min(inputs, 4));
            return List.of(name);
        }
        pass.table("Where the decisions of each state begin.", "int32_t", name, "[]", items, 16);
        List<String> nodes = new ArrayList<>();
        for (int node = 1 + automaton.states(); node < numbers.length; node += 3) {
            nodes.add("{" + numbers[node] + ", " + numbers[node + 1] + ", " + numbers[node + 2] + "}");
        }
        String decisions = pass.names.global(transitions.name() + "_decisions", "k_");
        pass.table(
                "The decisions, on these inputs:" + legend,
                "int32_t",
                decisions,
                "[][3]",
                nodes.isEmpty() ? List.of("{0, 0, 0}") : nodes,
                6);
        return List.of(name, decisions);
    }

    /** Follows the decision diagram that {@link Automaton#encode} gives. */
    private static int target(int[] numbers, int state, int letter) {
        int reference = numbers[1 + state];
        while (reference >= 0) {
            int node = 1 + numbers[0] + 3 * reference;
            reference = numbers[node + 1 + (letter >> numbers[node] & 1)];
        }
        return ~reference;
    }
}
