package org.vespec.lang.internal.check;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.check.Declared.Role;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.lang.internal.tree.SyntaxNode;
import org.vespec.lang.internal.tree.SyntaxNode.Kind;

/** Looks the name of a value up in the signal that it is compared with. */
final class NamedValues {
    private static final Set<String> KEEP_VALUES = Set.of("previous", "initial", "ago", "min", "max");
    private static final int MOST_LISTED = 12;

    private NamedValues() {}

    /** The names of the values that this can have. */
    static Map<String, Declared> of(SyntaxNode subject, Scope scope) {
        if (subject.kind() == Kind.CALL && KEEP_VALUES.contains(subject.text())) {
            return of(subject.operand(0), scope);
        }
        Declared declared = scope.peek(subject);
        return declared == null ? Map.of() : declared.values;
    }

    /** Null unless {@code written} names a value of the subject, with quotes or without. */
    static Expression.@Nullable Numeral resolve(SyntaxNode subject, SyntaxNode written, Scope scope) {
        Declared named = isWord(written) ? of(subject, scope).get(nameOf(written)) : null;
        if (named == null || named.value == null) {
            return null;
        }
        scope.index.refer(written.token(), named);
        return new Expression.Numeral(named.value.number(), ValueType.LONG, written.text());
    }

    /** Reports a word that means nothing, beside a subject with named values. Returns whether it was one. */
    static boolean reportUnknown(SyntaxNode subject, SyntaxNode written, Scope scope) {
        Set<String> names = of(subject, scope).keySet();
        if (names.isEmpty() || !isWord(written) || scope.peek(written) != null) {
            return false;
        }
        String name = nameOf(written);
        String hint =
                names.size() > MOST_LISTED ? Spelling.didYouMean(name, names) : Spelling.didYouMeanOrList(name, names);
        scope.unknown(
                name, written.span(), subject.span().quoted() + " has no value " + Diagnostics.quote(name), () -> hint);
        return true;
    }

    /** Checks the {@code Values} of a signal. */
    static void declare(Declared signal, List<SyntaxNode> items, Scope scope) {
        Map<String, Declared> values = new LinkedHashMap<>();
        signal.values = values;
        for (SyntaxNode item : items) {
            if (item.kind() != Kind.PAIR || !isWord(item.operand(0))) {
                scope.diagnostics.error(
                        item.span(),
                        item.span().quoted() + " is not a name with its value",
                        "write Values: Down = 0, Up = 1;");
                continue;
            }
            SyntaxNode name = item.operand(0);
            Long number =
                    new ConstantFolder(scope).whole(item.operand(1), "a named value", Long.MIN_VALUE, Long.MAX_VALUE);
            if (number == null) {
                continue;
            }
            if (values.put(nameOf(name), value(nameOf(name), name.span(), number, scope)) != null) {
                scope.diagnostics.error(name.span(), name.span().quoted() + " is given twice");
            } else if (signal.range != null && signal.range.compareTo(BigDecimal.valueOf(number)) != 0) {
                scope.diagnostics.error(
                        item.operand(1).span(), Diagnostics.quote(signal.name) + " can only be from " + signal.range);
            }
        }
    }

    static Declared value(String name, Span place, long number, Scope scope) {
        Declared value = new Declared(Role.VALUE, name, place, false);
        value.value = ConstantValue.whole(BigDecimal.valueOf(number));
        scope.index.declarations.add(value);
        return value;
    }

    /** For the model. Of two names for one value, outputs show the first. */
    static Map<Long, String> namesOf(Declared signal) {
        Map<Long, String> names = new LinkedHashMap<>();
        signal.values.forEach((name, value) ->
                names.putIfAbsent(Objects.requireNonNull(value.value).number().longValue(), name));
        return Collections.unmodifiableMap(names);
    }

    private static boolean isWord(SyntaxNode node) {
        return node.kind() == Kind.NAME || node.kind() == Kind.STRING;
    }

    private static String nameOf(SyntaxNode word) {
        return word.kind() == Kind.STRING ? word.text().substring(1, word.text().length() - 1) : word.text();
    }
}
