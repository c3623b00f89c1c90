package org.vespec.gen.internal.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.RulePlan;
import org.vespec.gen.internal.plan.Structure;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Sentence;

/** The operations on rules: their counts, and the way out for their verdicts. */
final class CRules {
    private final CPass pass;
    private final List<String> names = new ArrayList<>();
    private final Map<String, String> functions = new HashMap<>();

    CRules(CPass pass) {
        this.pass = pass;
    }

    /** The rules' numbers and names. */
    void defineTable() {
        List<String> rows = new ArrayList<>();
        for (RulePlan rule : pass.plan.rules()) {
            Property property = rule.property();
            names.add(pass.names.global("RULE_" + property.name(), ""));
            rows.add("{"
                    + String.join(
                            ", ",
                            CText.label(property.name()),
                            CText.label(property.id()),
                            "" + (property.severity() == Property.Severity.WARNING),
                            "" + rule.facts().hasPremise())
                    + "}");
        }
        pass.enumeration(names);
        String type =
                "struct {\n    const char *name;\n    const char *id;\n    bool is_warning;\n    bool has_premise;\n}";
        pass.table("", type, "rules", "[]", rows.isEmpty() ? List.of("{\"\", \"\", false, false}") : rows, 1);
    }

    void definePending() {
        CText cases = new CText();
        for (RulePlan rule : pass.plan.rules()) {
            CValue pending = pass.expressions.value(rule.pending());
            if (!(rule.pending() instanceof Expr.Literal)) {
                cases.line("case " + nameOf(rule.rule()) + ": return " + pending + ";");
            }
        }
        CText body = cases.isEmpty()
                ? new CText().line("return 0;")
                : new CText()
                        .open("switch (rule)")
                        .add(cases)
                        .line("default: return 0;")
                        .close();
        pass.function("The number of a rule's undecided origins.", "int64_t", "pending_of", "int32_t rule", body);
    }

    String nameOf(Structure.Rule rule) {
        return names.get(rule.index());
    }

    RulePlan planOf(Structure.Rule rule) {
        return pass.plan.rules().get(rule.index());
    }

    /** As the user wrote it. */
    String titleOf(Structure.Rule rule) {
        return planOf(rule).property().name();
    }

    String resetFlag() {
        return pass.member(StateLayout.SHARED, "bool", "reset_asked", "by a handler, with _RESET()");
    }

    CValue ask(Operation operation, Structure.Rule rule) {
        return switch (operation) {
            case IS_RESET -> planOf(rule).handlers() == null ? CValue.FALSE : CValue.of(resetFlag(), CType.BOOLEAN);
            case IS_SET_ASIDE -> CValue.call(CType.BOOLEAN, "is_silent", "m", nameOf(rule));
            default -> throw CExpressions.unknown(operation);
        };
    }

    void tell(Expr.Call call, Structure.Rule rule, CText out) {
        String counts = "m->counts[" + nameOf(rule) + "]";
        switch (call.operation()) {
            case VIOLATE -> out.call(violation(rule), withMonitor(call));
            case VALIDATE, LEAVE_UNDECIDED ->
                out.call(otherOutcome(rule, call.operation() == Operation.VALIDATE), withMonitor(call));
            case END -> out.line(counts + ".ended++;");
            case HOLD ->
                out.line(counts + ".held += " + pass.expressions.values(call).get(0) + ";");
            case NOTE_BEGUN -> out.either(pass.expressions.values(call).get(0), note(rule, "NOTED_BEGUN"), new CText());
            case NOTE_UNKNOWN_VALUE, NOTE_EMPTY_WINDOW, NOTE_DROPPED -> out.add(note(rule, noteOf(call.operation())));
            case EXCUSE -> out.line(excusedBefore(rule) + " = m->packets;");
            case SET_TIMER, CLEAR_TIMER -> pass.timers.set(rule, pass.expressions.values(call), out);
            case NOTE_MARGIN -> {
                if (CExpressions.number(call, 0) > 0) {
                    out.call(
                            "note_margin",
                            "m",
                            nameOf(rule),
                            pass.expressions.values(call).get(1));
                }
            }
            // Only the explanations of the Java monitor need these.
            case NOTE_ORIGIN, NOTE_WINDOW, NOTE_CHANGE, NOTE_TRUE_FROM_START -> {}
            default -> throw CExpressions.unknown(call.operation());
        }
    }

    static String noteOf(Operation operation) {
        return operation.name().replace("NOTE_", "NOTED_");
    }

    private CText note(Structure.Rule rule, String what) {
        return new CText().call("note", "m", nameOf(rule), what);
    }

    private Object[] withMonitor(Expr.Call call) {
        return Stream.concat(Stream.of("m"), pass.expressions.values(call).stream())
                .toArray();
    }

    private String excusedBefore(Structure.Rule rule) {
        return pass.member(
                rule.index(), "int64_t", titleOf(rule) + ".excused_before", "the latest packet with an excuse");
    }

    /** The function that reports a violation of a rule, and runs its handlers. */
    String violation(Structure.Rule rule) {
        return once("violate_" + titleOf(rule), name -> {
            RulePlan plan = planOf(rule);
            String failures = pass.names.global("failures_" + titleOf(rule), "k_");
            // In Java the runtime goes on to name the two states.
            String end = plan.property().claim() instanceof Sentence.Goes ? " made a change that no arrow allows" : "";
            List<String> rows = plan.failures().stream()
                    .map(failure ->
                            "{" + CText.label(failure.part()) + ", " + CText.label(failure.reason() + end) + "}")
                    .toList();
            pass.table("", "rule_failure", failures, "[]", rows.isEmpty() ? List.of("{\"\", \"\"}") : rows, 1);
            CText report = new CText()
                    .call(
                            "report_violation",
                            "m",
                            nameOf(rule),
                            pass.keys.textOf(plan),
                            "origin",
                            "origin_time",
                            "&" + failures + "[failure]");
            CText body = outcome(plan, report);
            if (plan.property().excuse() != null) {
                CValue isExcused = CValue.truth("origin < " + excusedBefore(rule), "<");
                body = new CText().either(isExcused, note(rule, "NOTED_UNKNOWN_VALUE"), body);
            }
            pass.function("", "void", name, "int32_t key, int64_t origin, int64_t origin_time, int32_t failure", body);
        });
    }

    private String otherOutcome(Structure.Rule rule, boolean isValidation) {
        return once((isValidation ? "validate_" : "leave_undecided_") + titleOf(rule), name -> {
            CText report = new CText();
            if (isValidation) {
                report.call("report_validation", "m", nameOf(rule), pass.keys.textOf(planOf(rule)));
            }
            pass.function("", "void", name, "int32_t key", outcome(planOf(rule), report));
        });
    }

    private CText outcome(RulePlan rule, CText report) {
        List<CValue> conditions = new ArrayList<>();
        if (rule.form() != RulePlan.Form.AUTOMATON) {
            conditions.add(ask(Operation.IS_SET_ASIDE, rule.rule()).not());
        }
        conditions.addAll(pass.keys.isKept(rule.keys()));
        if (rule.handlers() != null) {
            report.line(resetFlag() + " = false;");
            pass.keys.noteHandled(rule, report);
            report.call(pass.statements.function(rule.handlers()), "m");
        }
        return conditions.isEmpty() ? report : new CText().either(CValue.logic(true, conditions), report, new CText());
    }

    private String once(String wanted, Consumer<String> define) {
        if (!functions.containsKey(wanted)) {
            functions.put(wanted, pass.names.global(wanted, "run_"));
            define.accept(functions.get(wanted));
        }
        return functions.get(wanted);
    }
}
