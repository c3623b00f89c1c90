package org.vespec.gen.internal.c;

import java.util.List;
import org.vespec.gen.internal.c.StateLayout.Length;
import org.vespec.gen.internal.plan.RulePlan;
import org.vespec.gen.internal.plan.Structure;

/** The rules' timers: a time for a rule without keys, and a heap for one with keys. */
final class CTimers {
    private final CPass pass;

    CTimers(CPass pass) {
        this.pass = pass;
    }

    /** The operands are the key and, unless the timer is cleared, the time. */
    void set(Structure.Rule rule, List<CValue> operands, CText out) {
        boolean hasKeys = hasKeys(pass.rules.planOf(rule));
        String timer = timerOf(pass.rules.planOf(rule));
        if (operands.size() == 1) {
            out.line(
                    hasKeys
                            ? CValue.callText("clear_key_timer", "&" + timer, operands.get(0)) + ";"
                            : timer + " = INT64_MAX;");
        } else if (hasKeys) {
            out.call("set_key_timer", "m", "&" + timer, operands.get(0), operands.get(1));
        } else {
            out.call("set_timer", "m", "&" + timer, operands.get(1));
        }
    }

    /** A network has its own deadlines for each key, and needs only one time of its rule. */
    private static boolean hasKeys(RulePlan rule) {
        return rule.keys() != null && rule.form() != RulePlan.Form.NETWORK;
    }

    void pass(int lastRule, CText out) {
        String name = pass.rules.nameOf(pass.plan.rules().get(lastRule).rule());
        out.open("if (m->now > m->next_timer)").call("pass_timers", "m", name).close();
    }

    private String timerOf(RulePlan rule) {
        return pass.member(
                rule.rule().index(),
                hasKeys(rule) ? "spec_timers" : "int64_t",
                rule.property().name() + ".timer",
                "");
    }

    void definePassing() {
        CText passing = new CText();
        CText next = new CText().line("m->next_timer = INT64_MAX;");
        for (RulePlan rule : pass.plan.rules()) {
            if (rule.expire() != null) {
                String timer = timerOf(rule);
                String due = hasKeys(rule) ? "first_due(&" + timer + ")" : timer;
                String name = pass.rules.nameOf(rule.rule());
                passing.open("while ((last_rule >= " + name + ") && (m->now > " + due + "))");
                passing.line(hasKeys(rule) ? "int32_t key = take_first_due(&" + timer + ");" : timer + " = INT64_MAX;");
                passing.open("if (!is_noted(m, " + name + ", NOTED_STOPPED))");
                passing.call(pass.statements.function(rule.expire()), "m", hasKeys(rule) ? "key" : "0")
                        .close()
                        .close();
                next.line("m->next_timer = minimum64(m->next_timer, " + due + ");");
            }
        }
        pass.function(
                "Lets the timers that are due expire, of the rules up to one.",
                "void",
                "pass_timers",
                "int32_t last_rule",
                passing.add(next));
    }

    void declareMembers() {
        pass.setUp.line("m->next_timer = INT64_MAX;");
        for (RulePlan rule : pass.plan.rules()) {
            if (rule.expire() != null && hasKeys(rule)) {
                declareHeap(
                        rule.rule().index(),
                        rule.property().name() + ".timer",
                        timerOf(rule),
                        pass.keys.slotsOf(rule.keys()));
            } else if (rule.expire() != null) {
                pass.setUp.line(timerOf(rule) + " = INT64_MAX;");
            }
        }
    }

    /** Gives the timers at a place their arrays. */
    void declareHeap(int rule, String name, String place, Length keys) {
        pass.setUp.call(
                "set_up_timers",
                "&" + place,
                pass.member(rule, "int64_t", name + ".times", "", keys),
                pass.member(rule, "spec_index", name + ".heap", "", keys.plus(1)),
                pass.member(rule, "spec_index", name + ".places", "", keys));
    }
}
