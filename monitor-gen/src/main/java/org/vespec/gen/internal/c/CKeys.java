package org.vespec.gen.internal.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.c.StateLayout.Length;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.RulePlan;
import org.vespec.gen.internal.plan.Structure;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;

/**
 * The tables of keys. A key is a row of 64-bit words: one for each number or Boolean, and as many as a text can need.
 * Keys that find no room all get one spare number, for which no verdict is reported. A number with few values, for which
 * little is kept, needs no table: each value has its own place.
 */
final class CKeys {
    private static final int USUAL_KEYS = 256;

    /** As many as MVB has addresses. */
    private static final int MOST_DIRECT_KEYS = 4096;

    private final CPass pass;
    private final Map<String, CMonitor.Capacity> capacities = new HashMap<>();
    private final Map<String, String> functions = new HashMap<>();
    private final Map<String, List<RulePlan>> users = new HashMap<>();

    CKeys(CPass pass) {
        this.pass = pass;
    }

    private List<RulePlan> usersOf(Structure.Keys keys) {
        if (users.isEmpty()) {
            pass.plan.rules().stream()
                    .filter(rule -> rule.keys() != null)
                    .forEach(rule -> users.computeIfAbsent(
                                    Objects.requireNonNull(rule.keys()).name(), unused -> new ArrayList<>())
                            .add(rule));
        }
        return Objects.requireNonNull(users.get(keys.name()));
    }

    CMonitor.Capacity capacityOf(Structure.Keys keys) {
        if (!capacities.containsKey(keys.name())) {
            long most = 1;
            for (Symbol part : keys.parts()) {
                most = Math.min(Capacities.UNBOUNDED, most * valuesOf(pass.variables.of(part)));
            }
            List<String> rules =
                    usersOf(keys).stream().map(rule -> rule.property().name()).toList();
            String used = "m->" + pass.memberName(keys.name()) + ".count";
            int usual = isLight(keys) && most <= MOST_DIRECT_KEYS ? MOST_DIRECT_KEYS : USUAL_KEYS;
            capacities.put(
                    keys.name(),
                    pass.capacities.size(
                            new Capacities.Need(rules, CMonitor.Kind.KEYS, (int) most, usual, users.size(), used)));
        }
        return capacities.get(keys.name());
    }

    /** Whether it is one number, whose keys have only plain variables, so that their order does not matter. */
    private boolean isLight(Structure.Keys keys) {
        return keys.parts().size() == 1
                && keys.parts().get(0).type().isWhole()
                && !pass.owners.hasMoreThanVariables(keys);
    }

    private boolean isDirect(Structure.Keys keys) {
        return isLight(keys) && capacityOf(keys).follows();
    }

    private CValue lowest(Structure.Keys keys) {
        return CValue.whole(
                pass.knowledge.rangeOf(pass.variables.of(keys.parts().get(0))).low(), CType.LONG, false);
    }

    private int valuesOf(Var variable) {
        return switch (variable.type()) {
            case BOOLEAN -> 2;
            case STRING -> Capacities.UNBOUNDED;
            default -> pass.knowledge.rangeOf(variable).count();
        };
    }

    /** The length of an array with an entry for each key, the spare one included. */
    Length slotsOf(Structure.@Nullable Keys keys) {
        return keys == null
                ? Length.of(1)
                : Capacities.lengthOf(capacityOf(keys)).plus(1);
    }

    /** The condition that the parameter {@code key} is not the spare one, if it can be. */
    List<CValue> isKept(Structure.@Nullable Keys keys) {
        return keys == null || isDirect(keys)
                ? List.of()
                : List.of(CValue.truth("key < " + capacityOf(keys).macro(), "<"));
    }

    private String tableOf(Structure.Keys keys) {
        return pass.member(keys.owner().index(), "spec_keys", keys.name(), "");
    }

    private String valuesMember(Structure.Keys keys) {
        Length length = Capacities.lengthOf(capacityOf(keys))
                .times(offsetOf(keys, keys.parts().size()));
        return pass.member(keys.owner().index(), "int64_t", keys.name() + ".values", "", length);
    }

    private String soughtOf(Structure.Keys keys) {
        return pass.member(
                keys.owner().index(),
                "int64_t",
                keys.name() + ".sought",
                "",
                Length.of(offsetOf(keys, keys.parts().size())));
    }

    /** The words before a part. */
    private int offsetOf(Structure.Keys keys, int part) {
        return keys.parts().subList(0, part).stream()
                .mapToInt(symbol -> symbol.type() == ValueType.STRING ? longestOf(symbol) / Long.BYTES + 1 : 1)
                .sum();
    }

    private int longestOf(Symbol part) {
        return part.type() == ValueType.STRING
                ? pass.knowledge.textOf(pass.variables.of(part)).longest()
                : 20;
    }

    void setPart(Expr.Call call, Structure.Keys keys, CText out) {
        setPart(keys, CExpressions.number(call, 0), call.operands().get(1), out);
    }

    private void setPart(Structure.Keys keys, int part, Expr value, CText out) {
        String word = soughtOf(keys) + "[" + offsetOf(keys, part) + "]";
        if (value.type() == ValueType.STRING) {
            String text = pass.strings.pointerTo(pass.expressions.text(value), out);
            out.call("pack_text", "&" + word, offsetOf(keys, part + 1) - offsetOf(keys, part), "or_null(" + text + ")");
        } else {
            out.line(word + " = " + CArithmetic.convert(pass.expressions.value(value), CType.LONG) + ";");
        }
    }

    CValue find(Expr.Call call, Structure.Keys keys) {
        if (isDirect(keys)) {
            CValue value = CArithmetic.convert(pass.expressions.values(call).get(0), CType.LONG);
            return CArithmetic.convert(
                    lowest(keys).range().low() == 0 ? value : CArithmetic.binary(value, "-", lowest(keys)), CType.INT);
        }
        if (call.operation() == Operation.KEY_OF) {
            setPart(keys, 0, call.operands().get(0), pass.statements.before());
        }
        String function = functions.computeIfAbsent(keys.name(), unused -> defineFinding(keys));
        return CValue.call(CType.INT, function, "m").within(new WholeRange(0, Integer.MAX_VALUE));
    }

    private String defineFinding(Structure.Keys keys) {
        CMonitor.Capacity capacity = capacityOf(keys);
        int owner = keys.owner().index();
        String slots = pass.member(
                owner,
                "spec_index",
                keys.name() + ".slots",
                "",
                Capacities.lengthOf(capacity).times(2));
        pass.setUp.call("set_up_keys", "&" + tableOf(keys), valuesMember(keys), slots, capacity.macro());
        String found = CValue.callText(
                "find_key",
                "&" + tableOf(keys),
                soughtOf(keys),
                offsetOf(keys, keys.parts().size()));
        CText body = new CText().line("int32_t key = " + found + ";").open("if (key == " + capacity.macro() + ")");
        usersOf(keys)
                .forEach(rule ->
                        body.call("lose_key", "m", pass.rules.nameOf(rule.rule()), CText.label(capacity.setting())));
        String name = pass.names.global("find_key_" + pass.rules.titleOf(keys.owner()), "run_");
        pass.function("", "int32_t", name, "", body.close().line("return key;"));
        return name;
    }

    /** An expression for the text of the parameter {@code key}, as verdicts show it. */
    String textOf(RulePlan rule) {
        return rule.keys() == null ? "NULL" : spelling(rule.keys()) + "(m, key)";
    }

    private String spelling(Structure.Keys keys) {
        return functions.computeIfAbsent(keys.name() + ".text", unused -> {
            CText puts = new CText();
            for (int part = 0; part < keys.parts().size(); part++) {
                if (part > 0) {
                    puts.call("put_text", "&out", "\", \"");
                }
                String word = wordOf(keys, "key", part);
                switch (keys.parts().get(part).type()) {
                    case STRING -> puts.call("put_text", "&out", "(const char *) &" + word);
                    case BOOLEAN -> puts.call("put_boolean", "&out", word + " != 0");
                    case UNSIGNED_LONG -> puts.call("put_unsigned", "&out", word);
                    default -> puts.call("put_whole", "&out", word);
                }
            }
            String text = pass.member(
                    keys.owner().index(), "char", keys.name() + ".text", "", Length.of(longestOf(keys) + 1L));
            CText body = CStrings.write(CStrings.Value.made(longestOf(keys), puts), text, new CText());
            String name = pass.names.global("spell_key_" + pass.rules.titleOf(keys.owner()), "run_");
            pass.function("", "const char *", name, "int32_t key", body.line("return " + text + ";"));
            return name;
        });
    }

    private int longestOf(Structure.Keys keys) {
        return keys.parts().stream()
                .mapToInt(part -> longestOf(part) + ", ".length())
                .sum();
    }

    private String wordOf(Structure.Keys keys, String key, int part) {
        if (isDirect(keys)) {
            return lowest(keys).range().low() == 0
                    ? key
                    : "(" + key + " + " + lowest(keys).operand() + ")";
        }
        int width = offsetOf(keys, keys.parts().size());
        return valuesMember(keys) + "[" + (width == 1 ? key : "(" + key + " * " + width + ") + " + offsetOf(keys, part))
                + "]";
    }

    /** Lets the handlers know the parameter {@code key}. */
    void noteHandled(RulePlan rule, CText out) {
        if (rule.keys() != null) {
            out.line(handled() + " = key;");
        }
    }

    private String handled() {
        return pass.member(StateLayout.SHARED, "int32_t", "handled_key", "the key whose handlers run");
    }

    /** What {@code _KEY()} gives, if that is a number or a Boolean. */
    CValue numberInHandler(RulePlan rule, CType type) {
        CValue word = CValue.of(wordOf(Objects.requireNonNull(rule.keys()), handled(), 0), CType.LONG);
        if (isDirect(rule.keys())) {
            word = CValue.of("(int64_t) " + word, CType.LONG);
        }
        return type == CType.BOOLEAN ? CValue.truth(word + " != 0", "!=") : CArithmetic.convert(word, type);
    }

    CStrings.Value textInHandler(RulePlan rule) {
        Structure.Keys keys = Objects.requireNonNull(rule.keys());
        return CStrings.Value.at(
                new Knowledge.TextBound(false, longestOf(keys), false),
                null,
                spelling(keys) + "(m, " + handled() + ")");
    }
}
