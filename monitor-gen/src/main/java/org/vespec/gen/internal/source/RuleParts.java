package org.vespec.gen.internal.source;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;
import org.vespec.lang.internal.model.Property;

/** The code of one rule while it is collected: what sets the rule up, and what it does with a packet that it sees. */
final class RuleParts {
    final Property property;

    /** The field that holds the rule's object. */
    final String field;

    final List<CodeBlock> setUp = new ArrayList<>();
    final List<CodeBlock> checks = new ArrayList<>();
    private final Members members;

    RuleParts(Members members, Property property, Class<?> type) {
        this.members = members;
        this.property = property;
        this.field = members.field(type, property.name() + "Rule");
    }

    /** The number of the current packet's key. */
    String key() {
        return property.per() == null ? "0" : members.names.local("key");
    }

    /** Calls a method of the rule's object, once, at the start. */
    void configure(String call, Object... arguments) {
        setUp.add(Members.statement("$N.$L", field, CodeBlock.of(call, arguments)));
    }

    /** Adds a field for state that a method of the rule's object makes, and returns its name. */
    String state(Class<?> type, String suffix, CodeBlock factory) {
        String name = members.field(type, property.name() + suffix);
        setUp.add(Members.statement("$N = $N.$L", name, field, factory));
        return name;
    }

    void check(String statement, Object... arguments) {
        checks.add(Members.statement(statement, arguments));
    }

    /** Fixes a value now, before a handler can change what it reads. */
    Condition local(String wantedName, Condition value) {
        if (value.isConstant()) {
            return value;
        }
        String name = members.names.local(wantedName);
        check("boolean $N = $L", name, value.code());
        return Condition.simple("$N", name);
    }
}
