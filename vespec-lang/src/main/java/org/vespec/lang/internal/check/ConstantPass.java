package org.vespec.lang.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.vespec.lang.internal.syntax.Syntax;
import org.vespec.lang.internal.tree.Part;
import org.vespec.lang.internal.tree.SyntaxNode;

/** Gives each constant its value: that of {@code --set}, else that of the import's settings, else its own. */
final class ConstantPass {
    final List<Spec.Constant> constants = new ArrayList<>();

    private final Diagnostics diagnostics;
    private final Map<Declared, Part.Constant> definitions = new LinkedHashMap<>();
    private final Map<Declared, SourceFile> settings = new LinkedHashMap<>();

    /** The settings that wait for a constant of a loop. */
    private final Map<String, Span> unbound = new LinkedHashMap<>();

    ConstantPass(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    void declare(Scope scope) {
        for (Part.Constant definition : scope.all(Part.Constant.class)) {
            definitions.put(declare(definition, scope), definition);
        }
    }

    private static Declared declare(Part.Constant definition, Scope scope) {
        Declared constant = scope.declare(definition.value() == null ? Role.TABLE : Role.CONSTANT, definition.place());
        constant.pending = true;
        return constant;
    }

    /** Finds the constant that each {@code --set} means: the one that the spec itself sees under that name. */
    void bind(Map<String, String> assignments, Scope root) {
        for (Map.Entry<String, String> assignment : new TreeMap<>(assignments).entrySet()) {
            String name = assignment.getKey();
            Span span = Span.of(new SourceFile("--set", name + "=" + assignment.getValue()), 0, name.length());
            List<Declared> found = root.find(name, span);
            if (found.isEmpty() || found.get(0).role != Role.CONSTANT) {
                unbound.put(name, span);
            } else {
                settings.put(found.get(0), settingOf(span));
            }
        }
    }

    private static SourceFile settingOf(Span name) {
        return new SourceFile("--set " + name.text(), name.start().file().text().substring(name.length() + 1));
    }

    void reportUnusedSettings(Scope root) {
        unbound.forEach((name, span) ->
                root.unknown(name, span, root.unit.file().name() + " has no constant " + span.quoted(), () -> {
                    Set<String> known = new LinkedHashSet<>(root.names(List.of(Role.CONSTANT)));
                    return known.size() <= 20
                            ? Spelling.didYouMeanOrList(name, known)
                            : Spelling.didYouMean(name, known);
                }));
    }

    void define(Scope scope) {
        List<Declared> own = definitions.keySet().stream()
                .filter(constant -> constant.span.start().file().equals(scope.unit.file()))
                .toList();
        List<String> settable = own.stream()
                .filter(constant -> constant.role == Role.CONSTANT && scope.exports(constant.name))
                .map(Declared::name)
                .toList();
        Part.Import importing = scope.unit.importedBy();
        Attributes given = new Attributes(
                scope,
                Span.of(scope.unit.file(), 0, 0),
                importing == null || scope.unit.kind() == Unit.Kind.SIGNAL_LIST || scope.incomplete
                        ? List.of()
                        : importing.attributes(),
                settable);
        for (Declared constant : own) {
            define(constant, Objects.requireNonNull(definitions.get(constant)), given, scope);
        }
    }

    void defineInLoop(Part.Constant definition, Scope scope) {
        Declared constant = declare(definition, scope);
        Span setting = constant.role == Role.CONSTANT ? unbound.remove(constant.name) : null;
        if (setting != null) {
            settings.put(constant, settingOf(setting));
        }
        define(constant, definition, new Attributes(scope, definition.place(), List.of(), List.of()), scope);
    }

    private void define(Declared constant, Part.Constant definition, Attributes given, Scope scope) {
        SyntaxNode written = definition.value();
        if (written == null) {
            TableChecker.define(constant, definition.rows(), scope);
        }
        ConstantValue value = written == null ? null : valueOf(constant, written, given, scope);
        constant.pending = false;
        if (value != null) {
            record(constant, value, scope);
        }
    }

    private @Nullable ConstantValue valueOf(Declared constant, SyntaxNode written, Attributes given, Scope scope) {
        ConstantValue own = new ConstantFolder(scope).fold(written);
        if (own == null) {
            return null;
        }
        if (given.has(constant.name)) {
            scope.index.refer(given.keySpan(constant.name), constant);
        }
        ConstantValue value = given.has(constant.name) ? given.value(constant.name, own.kind()) : own;
        SourceFile setting = settings.get(constant);
        return setting == null ? value : parse(setting, own.kind(), constant, scope);
    }

    private @Nullable ConstantValue parse(SourceFile setting, ConstantValue.Kind kind, Declared constant, Scope scope) {
        String text = setting.text();
        if (kind == ConstantValue.Kind.TEXT && !text.startsWith("\"")) {
            return ConstantValue.of(text);
        }
        Diagnostics details = new Diagnostics();
        ConstantValue value = null;
        try {
            SyntaxNode node = Syntax.ofValue(setting, details);
            value = node == null
                    ? null
                    : new ConstantFolder(new Scope(scope.unit, List.of(), new SpecIndex(), details))
                            .fold(node, kind, "");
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

    private void record(Declared constant, ConstantValue value, Scope scope) {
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

    private static ValueType typeOf(ConstantValue value) {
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
