package org.vespec.lang.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.check.Declared.Role;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.load.Unit;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.lang.internal.syntax.Lexeme;
import org.vespec.lang.internal.syntax.Node;
import org.vespec.lang.internal.syntax.NodeBuilder;
import org.vespec.lang.internal.syntax.Syntax;
import org.vespec.lang.internal.syntax.Value;
import org.vespec.lang.internal.syntax.VeSpecParser.ConstantsContext;
import org.vespec.lang.internal.syntax.VeSpecParser.DefinitionContext;
import org.vespec.lang.internal.syntax.VeSpecParser.FormulaContext;
import org.vespec.lang.internal.syntax.VeSpecParser.ImportingContext;

/** Gives each constant its value: that of {@code --set}, else that of the import's settings, else its own. */
final class ConstantPass {
    final List<Spec.Constant> constants = new ArrayList<>();

    private final Diagnostics diagnostics;
    private final Map<Declared, DefinitionContext> definitions = new LinkedHashMap<>();
    private final Map<Declared, SourceFile> settings = new LinkedHashMap<>();

    ConstantPass(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    void declare(Scope scope) {
        for (ConstantsContext section : scope.unit.all(ConstantsContext.class)) {
            for (DefinitionContext definition : section.definitions().definition()) {
                Declared constant = scope.declare(Role.CONSTANT, Lexeme.spanOf(definition.DEFINED_NAME()));
                constant.pending = true;
                definitions.put(constant, definition);
            }
        }
    }

    /** Finds the constant that each {@code --set} means: the one that the spec itself sees under that name. */
    void bind(Map<String, String> assignments, Scope root) {
        for (Map.Entry<String, String> assignment : new TreeMap<>(assignments).entrySet()) {
            String name = assignment.getKey();
            Span span = Span.of(new SourceFile("--set", name + "=" + assignment.getValue()), 0, name.length());
            List<Declared> found = root.find(name, span);
            if (found.isEmpty()) {
                Set<String> known = root.names(List.of(Role.CONSTANT));
                diagnostics.error(
                        span,
                        root.unit.file().name() + " has no constant " + span.quoted(),
                        known.size() <= 20 ? Spelling.didYouMeanOrList(name, known) : Spelling.didYouMean(name, known));
            } else {
                settings.put(found.get(0), new SourceFile("--set " + name, assignment.getValue()));
            }
        }
    }

    void define(Scope scope) {
        List<String> settable = new ArrayList<>();
        for (Declared constant : definitions.keySet()) {
            if (scope.own(constant.name).contains(constant) && scope.exports(constant.name)) {
                settable.add(constant.name);
            }
        }
        ImportingContext importing = scope.unit.importedBy();
        Attributes given = new Attributes(
                scope,
                Span.of(scope.unit.file(), 0, 0),
                importing == null || scope.unit.kind() == Unit.Kind.SIGNAL_LIST ? null : importing.attributes(),
                settable);
        for (Map.Entry<Declared, DefinitionContext> entry : definitions.entrySet()) {
            Declared constant = entry.getKey();
            if (constant.span.start().file().equals(scope.unit.file())) {
                Value value = valueOf(constant, entry.getValue(), given, scope);
                constant.pending = false;
                if (value != null) {
                    record(constant, value, scope);
                }
            }
        }
    }

    private @Nullable Value valueOf(Declared constant, DefinitionContext definition, Attributes given, Scope scope) {
        Node node = NodeBuilder.build(definition.formula(), diagnostics);
        Value own = node == null ? null : new Folder(scope).fold(node);
        if (own == null) {
            return null;
        }
        Value value = given.has(constant.name) ? given.value(constant.name, own.kind()) : own;
        SourceFile setting = settings.get(constant);
        return setting == null ? value : parse(setting, own.kind(), constant, scope);
    }

    private @Nullable Value parse(SourceFile setting, Value.Kind kind, Declared constant, Scope scope) {
        String text = setting.text();
        if (kind == Value.Kind.TEXT && !text.startsWith("\"")) {
            return Value.of(text);
        }
        Diagnostics details = new Diagnostics();
        Value value = null;
        try {
            FormulaContext formula = Syntax.ofValue(setting, details);
            Node node = formula == null ? null : NodeBuilder.build(formula, details);
            value = node == null ? null : new Folder(new Scope(scope.unit, List.of(), details)).fold(node, kind, "");
        } catch (Diagnostics.Stop stop) {
            // The one message below serves for every fault in a value.
        }
        if (value == null || !details.inOrder().isEmpty()) {
            diagnostics.error(
                    Span.of(setting, 0, text.length()),
                    constant.name + " takes " + kind.description() + ", not " + Diagnostics.quote(text),
                    switch (kind) {
                        case DURATION -> "write a number and its unit (ns, us, ms, s, min or h), such as 42.7us";
                        case WHOLE ->
                            "write it like 42 or 0x2A; to allow decimals, write the value at " + constant.place()
                                    + " with a point";
                        case REAL -> "write it like 42 or 4.2";
                        default -> "";
                    });
            return null;
        }
        return value;
    }

    private void record(Declared constant, Value value, Scope scope) {
        ValueType type = typeOf(value);
        Expression literal = switch (type) {
            case BOOLEAN ->
                new Expression.Truth(new Formula.Literal(value.number().signum() != 0));
            case STRING -> new Expression.Text(value.text());
            default -> new Expression.Numeral(value.number(), type, "");
        };
        constant.value = value;
        constants.add(new Spec.Constant(scope.define(constant, Symbol.Kind.CONSTANT, type), literal));
        List<Declared> hidden = scope.hiddenBy(constant.name);
        if (!hidden.isEmpty() && hidden.get(0).role == Role.CONSTANT && !hidden.get(0).builtIn) {
            diagnostics.warning(
                    constant.span,
                    constant.span.quoted() + " hides the constant at "
                            + hidden.get(0).place() + ", whose own file still uses that value",
                    "to change it there, import the file with { " + constant.name + ": ...; }");
        }
    }

    private static ValueType typeOf(Value value) {
        return switch (value.kind()) {
            case BOOLEAN -> ValueType.BOOLEAN;
            case TEXT -> ValueType.STRING;
            case REAL -> ValueType.DOUBLE;
            case DURATION -> ValueType.LONG;
            case WHOLE ->
                value.number().toBigInteger().bitLength() < Integer.SIZE
                        ? ValueType.INTEGER
                        : Term.typeOfNumeral(value.number());
        };
    }
}
