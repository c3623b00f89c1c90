package org.vespec.gen.internal.source;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.automaton.Automaton;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.gen.internal.lower.Usage;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Symbol;

/**
 * The methods of one rule, as calls to them.
 *
 * @param handle null if the rule has no handlers
 * @param carriers the signals of which a packet must carry one for the rule to see it, or empty
 */
record RuleCode(
        Property property,
        CodeBlock define,
        CodeBlock check,
        @Nullable CodeBlock handle,
        List<Signal> carriers) {

    /** The automaton is null for an {@code each} rule. */
    static RuleCode write(Context context, Property property, @Nullable Automaton automaton) {
        Members members = context.members();
        Class<?> type = automaton == null ? EachCode.typeFor(property.formula()) : AutomatonCode.typeFor(automaton);
        RuleParts rule = new RuleParts(members, property, type);
        RuleSignals signals = new RuleSignals(context, property);
        FormulaCode formulas = new FormulaCode(context, rule, signals);
        describe(rule, type);
        if (property.per() != null) {
            rule.check(
                    "int $N = $N.keyOf($L)",
                    rule.key(),
                    rule.field,
                    ExpressionCode.read(property.per(), context.names()));
        }
        Set<Integer> slots = slotsOf(context, property);
        slots.addAll(formulas.rememberValues());
        rule.configure("reads($L)", slots.stream().map(String::valueOf).collect(Collectors.joining(", ")));
        if (automaton == null) {
            new EachCode(rule, formulas).write();
        } else {
            AutomatonCode.write(rule, formulas, automaton);
        }
        CodeBlock.Builder check = CodeBlock.builder().add(Members.comment(heading(property)));
        if (EachCode.hasTimeBounds(property.formula()) && Formulas.looksAhead(property.formula())) {
            check.add(Members.statement("$N.passDeadlines()", rule.field));
        }
        check.add(sees(rule, signals, formulas).guard(CodeBlock.join(rule.checks, "")));
        return new RuleCode(
                property,
                members.method("define", property.name(), CodeBlock.join(rule.setUp, "")),
                members.method("check", property.name(), check.build()),
                property.handlers().isEmpty() ? null : HandlerCode.write(context, rule),
                signals.carriers());
    }

    private static String heading(Property property) {
        return (property.each() ? "each " : "")
                + property.name()
                + (property.per() == null ? "" : " per " + property.per().name())
                + (property.when() == null ? "" : " when " + FormulaText.of(property.when()))
                + ": "
                + FormulaText.of(property.formula());
    }

    private static void describe(RuleParts rule, Class<?> type) {
        Property property = rule.property;
        rule.setUp.add(Members.comment(heading(property)));
        rule.setUp.add(Members.statement(
                "$N = new $T(this, $S,$W$S,$W$S)",
                rule.field,
                type,
                property.name(),
                Members.brief(FormulaText.of(property.formula())),
                property.position().fileAndLine()));
        if (!property.description().isEmpty()) {
            rule.configure("describe($S)", Members.brief(property.description()));
        }
        if (property.when() != null) {
            rule.configure("when($S)", Members.brief(FormulaText.of(property.when())));
        }
        if (property.per() != null) {
            String keyType = switch (property.per().type()) {
                case INTEGER, LONG -> "long";
                case UNSIGNED_LONG -> "unsigned";
                default -> property.per().type().javaName();
            };
            rule.configure("per($S, $S)", property.per().name(), keyType);
        }
        if (!property.handlers().isEmpty()) {
            rule.configure("hasHandlers()");
        }
    }

    /** What the rule names, and then what its events read. */
    private static Set<Integer> slotsOf(Context context, Property property) {
        Set<Symbol> shown = Usage.namedBy(property);
        shown.addAll(context.usage().behind(shown));
        return shown.stream()
                .filter(symbol -> symbol.kind() != Symbol.Kind.CONSTANT && symbol.kind() != Symbol.Kind.PACKET_BYTES)
                .map(context.slots()::of)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static Condition sees(RuleParts rule, RuleSignals signals, FormulaCode formulas) {
        Property property = rule.property;
        List<Condition> needed = new ArrayList<>(List.of(signals.isCarried()));
        if (property.when() != null) {
            needed.add(formulas.of(property.when(), false));
        }
        needed.add(signals.haveArrived());
        if (!property.each()) {
            // An automaton has no way to doubt one input.
            needed.add(signals.areValid(Usage.namedBy(property)));
        } else if (property.per() != null) {
            needed.add(signals.areValid(List.of(property.per())));
        }
        if (EachCode.hasTimeBounds(property.formula())) {
            needed.add(Condition.simple("$N.isSetAside()", rule.field).not());
        }
        return Condition.inTurn(needed);
    }
}
