package org.vespec.gen.internal.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.vespec.gen.internal.c.StateLayout.Length;
import org.vespec.gen.internal.plan.Circuit;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Structure;

/** The networks of rules that nest future operators: a constant table of gates, and a window for each key. */
final class CNetworks {
    private static final int USUAL_WINDOW = 64;
    private static final int USUAL_WINDOW_OF_A_KEY = 8;

    /** As network.c has them. */
    private static final int OPERATOR_SETS = 5;

    private static final int KEY_MARKS = 3;

    private final CPass pass;
    private final Map<String, String> circuits = new HashMap<>();

    /** A gate, with its neighbours by their places in the table. */
    private static final class Row {
        final Circuit gate;
        final int left;
        final boolean isUnderTemporal;
        int parent = -1;

        Row(Circuit gate, int left, boolean isUnderTemporal) {
            this.gate = gate;
            this.left = left;
            this.isUnderTemporal = isUnderTemporal;
        }
    }

    CNetworks(CPass pass) {
        this.pass = pass;
    }

    CValue ask(Expr.Call call, Structure.Network network) {
        String circuit = circuitOf(network);
        String state = stateOf(network);
        return switch (call.operation()) {
            case IS_WAITING ->
                CValue.call(
                        CType.BOOLEAN,
                        "is_waiting",
                        circuit,
                        "&" + state,
                        pass.expressions.values(call).get(0));
            case DEADLINE -> CValue.call(CType.LONG, "first_due", "&" + state + ".deadlines");
            case PENDING -> CArithmetic.convert(CValue.of(state + ".pending", CType.INT), CType.LONG);
            default -> throw CExpressions.unknown(call.operation());
        };
    }

    void tell(Expr.Call call, Structure.Network network, CText out) {
        List<CValue> operands = pass.expressions.values(call);
        String circuit = circuitOf(network);
        switch (call.operation()) {
            case SET_INPUT -> out.line(inputsOf(network) + "[" + operands.get(0) + "] = " + operands.get(1) + ";");
            case STEP ->
                out.call("step_network", "m", circuit, "&" + stateOf(network), operands.get(0), operands.get(1));
            case PASS_DEADLINES -> out.call("pass_deadlines", "m", circuit, "&" + stateOf(network));
            default -> throw CExpressions.unknown(call.operation());
        }
    }

    private String stateOf(Structure.Network network) {
        return pass.member(network.owner().index(), "spec_network", network.name(), "");
    }

    private String inputsOf(Structure.Network network) {
        return pass.member(
                network.owner().index(),
                "bool",
                network.name() + ".inputs",
                "",
                Length.of(Math.max(1, network.inputs())));
    }

    private String circuitOf(Structure.Network network) {
        return "&" + circuits.computeIfAbsent(network.name(), unused -> define(network));
    }

    private String define(Structure.Network network) {
        List<Row> rows = new ArrayList<>();
        flatten(network.circuit(), false, rows);
        List<String> items = new ArrayList<>();
        int operators = 0;
        for (Row row : rows) {
            Circuit gate = row.gate;
            boolean isInput = gate.gate() == Circuit.Gate.INPUT;
            int number = isInput ? gate.input() : operators++;
            String fields = CValue.callText(
                    "",
                    "GATE_" + gate.gate(),
                    number,
                    row.parent,
                    row.left,
                    gate.failure(),
                    gate.negated(),
                    isTemporal(gate) && !row.isUnderTemporal,
                    time(gate.bound().low()),
                    time(gate.bound().high()));
            items.add("{" + fields.substring(1, fields.length() - 1) + "}"
                    + (isInput ? " " + CText.comment(gate.text()) : ""));
        }
        String gates = pass.names.global(network.name() + "_gates", "k_");
        pass.table("", "gate", gates, "[]", items, 1);

        CMonitor.Capacity window = declareMembers(network, operators);
        Operation ifFalse = network.ifFalse();
        boolean violates = ifFalse == Operation.VIOLATE;
        String name = pass.names.global(network.name(), "k_");
        List<String> fields = List.of(
                gates,
                "" + rows.size(),
                "" + operators,
                window.macro(),
                CText.label(window.setting()),
                pass.rules.nameOf(network.owner()),
                "" + network.holds(),
                ifFalse == null || violates ? "0" : CRules.noteOf(ifFalse),
                violates ? "&" + pass.rules.violation(network.owner()) : "NULL");
        pass.table("", "circuit", name, "", fields, fields.size());
        return name;
    }

    private static CValue time(long nanoseconds) {
        return CValue.whole(nanoseconds, CType.LONG, false);
    }

    private static boolean isTemporal(Circuit gate) {
        return gate.gate().compareTo(Circuit.Gate.NEXT) >= 0;
    }

    private static int flatten(Circuit gate, boolean isUnderTemporal, List<Row> rows) {
        List<Integer> operands = new ArrayList<>();
        gate.operands().forEach(operand -> operands.add(flatten(operand, isUnderTemporal || isTemporal(gate), rows)));
        operands.forEach(operand -> rows.get(operand).parent = rows.size());
        rows.add(new Row(gate, operands.isEmpty() ? -1 : operands.get(0), isUnderTemporal));
        return rows.size() - 1;
    }

    private CMonitor.Capacity declareMembers(Structure.Network network, int operators) {
        int owner = network.owner().index();
        String state = stateOf(network);
        long networks = pass.plan.structures().stream()
                .filter(Structure.Network.class::isInstance)
                .count();
        CMonitor.Capacity window = pass.capacities.size(new Capacities.Need(
                List.of(pass.rules.titleOf(network.owner())),
                CMonitor.Kind.WINDOW,
                Capacities.UNBOUNDED,
                network.keys() == null ? USUAL_WINDOW : USUAL_WINDOW_OF_A_KEY,
                network.keys() == null
                        ? networks
                        : pass.keys.capacityOf(network.keys()).generous(),
                state + ".used"));
        Length keys = pass.keys.slotsOf(network.keys());
        Length positions = Capacities.lengthOf(window);
        Length words = new Length(
                pass.prefix.toUpperCase(Locale.ROOT) + "_SET_WORDS(" + window.macro() + ")",
                (window.size() + 31L) / 32 + (window.size() + 1023L) / 1024);
        pass.setUp.call(
                "set_up_network",
                "&" + state,
                pass.member(
                        owner,
                        "int64_t",
                        network.name() + ".stamps",
                        "",
                        keys.times(positions).times(2)),
                pass.member(
                        owner,
                        "uint32_t",
                        network.name() + ".sets",
                        "",
                        keys.times(words).times(Math.max(1, operators * OPERATOR_SETS))),
                pass.member(owner, "int32_t", network.name() + ".marks", "", keys.times(KEY_MARKS + (long) operators)),
                pass.member(owner, "int32_t", network.name() + ".scratch", "", positions.times(2)),
                inputsOf(network));
        pass.timers.declareHeap(owner, network.name() + ".deadlines", state + ".deadlines", keys);
        return window;
    }
}
