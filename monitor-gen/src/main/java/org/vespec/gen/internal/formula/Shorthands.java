package org.vespec.gen.internal.formula;

import java.math.BigDecimal;
import java.util.List;
import org.vespec.lang.internal.model.Claim;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.ValueType;

/** Writes {@code changed}, {@code rose}, {@code fell} and minus signs out in terms of the other operators. */
public final class Shorthands {
    private Shorthands() {}

    public static Spec writeOut(Spec spec) {
        List<Property> rules =
                spec.properties().stream().map(Shorthands::writeOut).toList();
        return new Spec(
                spec.name(),
                spec.position(),
                spec.bus(),
                spec.constants(),
                spec.variables(),
                spec.shared(),
                spec.typed(),
                spec.signalSource(),
                spec.signals(),
                spec.events(),
                rules,
                spec.history(),
                spec.sources());
    }

    private static Property writeOut(Property rule) {
        Formula formula = writeOut(rule.formula());
        return new Property(
                rule.name(),
                rule.position(),
                rule.description(),
                rule.id(),
                rule.severity(),
                rule.excuse(),
                rule.keys(),
                rule.when() == null ? null : writeOut(rule.when()),
                rule.each() ? new Claim.Each(formula) : new Claim.Once(formula),
                rule.handlers());
    }

    private static Formula writeOut(Formula formula) {
        if (!(formula instanceof Formula.Atom atom)) {
            return Formulas.mapOperands(formula, Shorthands::writeOut);
        }
        if (!(atom.condition() instanceof Expression.Change change)) {
            return new Formula.Atom(writeOut(atom.condition()));
        }
        Formula level = change.operand() instanceof Expression.Truth truth
                ? writeOut(truth.condition())
                : new Formula.Atom(writeOut(change.operand()));
        Formula changed = change.operand() instanceof Expression.Truth
                ? Formula.changeOf(level)
                : new Formula.Atom(differs(change));
        return switch (change.edge()) {
            case CHANGED -> changed;
            case ROSE -> new Formula.And(List.of(level, changed));
            case FELL -> new Formula.And(List.of(new Formula.Not(level), changed));
        };
    }

    private static Expression differs(Expression.Change change) {
        Expression now = writeOut(change.operand());
        return new Expression.Comparison(
                Expression.Relation.UNEQUAL, now, new Expression.Previous(now, writeOut(change.condition())));
    }

    private static Expression writeOut(Expression value) {
        if (value instanceof Expression.Negation negation) {
            Expression zero = new Expression.Numeral(BigDecimal.ZERO, ValueType.LONG, "");
            return new Expression.Arithmetic(Expression.Operation.SUBTRACT, zero, writeOut(negation.operand()));
        }
        if (value instanceof Expression.Arithmetic sum) {
            return new Expression.Arithmetic(sum.operator(), writeOut(sum.left()), writeOut(sum.right()));
        }
        if (value instanceof Expression.Comparison test) {
            return new Expression.Comparison(test.operator(), writeOut(test.left()), writeOut(test.right()));
        }
        if (value instanceof Expression.Previous previous) {
            return new Expression.Previous(writeOut(previous.operand()), writeOut(previous.condition()));
        }
        if (value instanceof Expression.Magnitude magnitude) {
            return new Expression.Magnitude(writeOut(magnitude.operand()));
        }
        return value instanceof Expression.Change change ? differs(change) : value;
    }
}
