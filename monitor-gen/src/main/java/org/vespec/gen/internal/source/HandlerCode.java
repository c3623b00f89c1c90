package org.vespec.gen.internal.source;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Symbol;

/** The handlers of one rule. */
final class HandlerCode {
    private static final String KEY = "_KEY";

    private HandlerCode() {}

    /** Adds a method that runs those that match the rule's current outcome, and returns a call to it. */
    static CodeBlock write(Context context, RuleParts rule) {
        Property property = rule.property;
        Map<String, String> calls = property.per() != null
                        && property.handlers().stream()
                                .anyMatch(handler -> handler.statements().mentions(KEY))
                ? Map.of(KEY, keyMethod(context, rule, property.per()))
                : Map.of();
        List<CodeBlock> statements = new ArrayList<>();
        for (Property.Handler handler : property.handlers()) {
            String outcome = switch (handler.outcome()) {
                case VIOLATION -> "Violated";
                case VALIDATION -> "Validated";
                case UNKNOWN -> "Unknown";
            };
            List<Condition> matches = new ArrayList<>();
            if (!property.each()) {
                matches.add(Condition.simple("$N.is$L()", rule.field, outcome));
            }
            if (!handler.focus().isEmpty()) {
                matches.add(Condition.any(handler.focus().stream()
                        .map(event -> Condition.simple("$N", context.names().of(event)))
                        .toList()));
            }
            statements.add(Condition.inTurn(matches)
                    .guard(context.userCode().run("on", property.name() + outcome, handler.statements(), calls)));
        }
        Members members = context.members();
        return members.method("handle", property.name(), members.sequence("handle", property.name(), statements));
    }

    /** {@code _KEY()} has the type of the {@code per} variable. */
    private static String keyMethod(Context context, RuleParts rule, Symbol per) {
        String value = switch (per.type()) {
            case STRING -> "return $N.textKey()";
            case BOOLEAN -> "return $N.numberKey() != 0";
            case INTEGER -> "return (int) $N.numberKey()";
            default -> "return $N.numberKey()";
        };
        String call = context.members()
                .method(
                        "key",
                        "Of" + rule.property.name(),
                        Members.typeOf(per.type()),
                        Members.statement(value, rule.field))
                .toString();
        return call.substring(0, call.indexOf('('));
    }
}
