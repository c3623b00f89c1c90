package org.vespec.lang.internal.check;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.ValueType;

/**
 * A checked piece of a formula: a value, a formula, or both if it is a Boolean value.
 *
 * @param traits what it holds that only some places allow, with where each is first written
 * @param size its operators and operands, with conditions written out
 */
record Term(
        @Nullable Expression value,
        @Nullable Formula formula,
        ValueType type,
        Map<Trait, Span> traits,
        int depth,
        long size) {

    enum Trait {
        TEMPORAL,
        TIME_BOUND,
        /** {@code <>}, {@code []} or {@code U} with no finite bound. */
        ENDLESS,
        /** {@code previous}, a change, or a value over time. */
        OTHER_PACKETS,
        INITIAL,
        /** The bytes of a port. */
        PORT_DATA
    }

    static Term of(Expression value, List<Term> parts) {
        ValueType type = value.type();
        return of(value, type == ValueType.BOOLEAN ? new Formula.Atom(value) : null, type, parts);
    }

    static Term of(Formula formula, List<Term> parts) {
        return of(null, formula, ValueType.BOOLEAN, parts);
    }

    private static Term of(@Nullable Expression value, @Nullable Formula formula, ValueType type, List<Term> parts) {
        Map<Trait, Span> traits = new EnumMap<>(Trait.class);
        int depth = 0;
        long size = 0;
        for (Term part : parts) {
            for (Map.Entry<Trait, Span> trait : part.traits.entrySet()) {
                traits.putIfAbsent(trait.getKey(), trait.getValue());
            }
            depth = Math.max(depth, part.depth);
            size += part.size;
        }
        return new Term(value, formula, type, traits, depth + 1, size + 1);
    }

    static ValueType typeOfNumeral(BigDecimal whole) {
        BigInteger number = whole.toBigInteger();
        if (number.bitLength() < Long.SIZE) {
            return ValueType.LONG;
        }
        return number.signum() > 0 && number.bitLength() == Long.SIZE ? ValueType.UNSIGNED_LONG : ValueType.DOUBLE;
    }

    Term with(Trait trait, Span place) {
        Map<Trait, Span> more = new EnumMap<>(Trait.class);
        more.putAll(traits);
        more.put(trait, place);
        return new Term(value, formula, type, more, depth, size);
    }

    /** A condition where it is used, so that messages point there. */
    Term usedAt(Span place) {
        Term moved = this;
        for (Trait trait : traits.keySet()) {
            moved = moved.with(trait, place);
        }
        return moved;
    }

    /** A formula that has no temporal operator can serve as a value too. */
    Expression asValue() {
        return value != null ? value : new Expression.Truth(asFormula());
    }

    Formula asFormula() {
        return Objects.requireNonNull(formula);
    }

    String text() {
        return formula != null ? FormulaText.of(formula) : FormulaText.of(asValue());
    }

    /** Whether a rule can hold it; it is an error if not. {@code inCheck}: in a step of a sentence, or its unless. */
    boolean fitsRule(boolean inCheck, Diagnostics diagnostics) {
        Span initial = inCheck ? null : traits.get(Trait.INITIAL);
        Span bytes = traits.get(Trait.PORT_DATA);
        if (initial != null) {
            diagnostics.error(
                    initial,
                    initial.quoted() + " is the value at the start of a check, and no check has started here",
                    "it stands after 'then', as in: require NAME: when Order then Speed < initial(Speed) within 2s;");
        } else if (bytes != null) {
            diagnostics.error(
                    bytes,
                    bytes.quoted() + " reads the bytes of a port, and nothing here says which",
                    "declare it as a signal: Signals{ Sum{ Port: 0x101; Value: sum(0, 6); } }");
        }
        return initial == null && bytes == null;
    }

    String description() {
        if (type == ValueType.BOOLEAN) {
            return "true or false";
        }
        return type.isWhole() ? "a whole number" : type.isNumber() ? "a real number" : "text";
    }
}
