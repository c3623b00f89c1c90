package org.vespec.gen.internal.lower;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.plan.Block;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Operation;
import org.vespec.gen.internal.plan.Structure;
import org.vespec.lang.internal.model.ConstantTable;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.ValueType;

/**
 * The one three-valued meaning of conditions and values. It knows the connectives, arithmetic and what a packet holds.
 * All that needs state, or another reading, comes from its {@link Leaves}, which are asked first.
 */
final class Lowering {
    /** Gives some formulas and expressions their value, and null for the rest. */
    interface Leaves {
        default @Nullable Truth truth(Formula formula) {
            return null;
        }

        default @Nullable Known value(Expression expression) {
            return null;
        }

        /** Whether a rule may trust the value of a signal. */
        default @Nullable Expr isKnown(Signal signal) {
            return null;
        }
    }

    private final PlanParts parts;
    private final Arithmetics arithmetics;
    private final List<Leaves> leaves;

    /** Where the conditions that have names are given locals; null to write them out. */
    private final @Nullable Block namesIn;

    private final IdentityHashMap<Formula, Truth> named = new IdentityHashMap<>();

    /** For what one packet decides alone. */
    Lowering(PlanParts parts) {
        this(parts, List.of(), null);
    }

    Lowering(PlanParts parts, List<Leaves> leaves, @Nullable Block namesIn) {
        this.parts = parts;
        this.arithmetics = new Arithmetics(parts);
        this.leaves = leaves;
        this.namesIn = namesIn;
    }

    /** The same, but it asks these leaves before all others, and declares no locals. */
    Lowering with(Leaves first) {
        return new Lowering(
                parts, Stream.concat(Stream.of(first), leaves.stream()).toList(), null);
    }

    /** The same, but it declares no locals. */
    Lowering writtenOut() {
        return new Lowering(parts, leaves, null);
    }

    /** The same, with the formulas for which the function is not null taken as it says. */
    Lowering assuming(Function<Formula, @Nullable Truth> assumed) {
        return with(new Leaves() {
            @Override
            public @Nullable Truth truth(Formula formula) {
                return assumed.apply(formula);
            }
        });
    }

    Truth truth(Formula formula) {
        String name = namesIn == null ? null : parts.spec.sources().nameOf(formula);
        if (namesIn == null || name == null) {
            return workOut(formula);
        }
        Truth truth = named.get(formula);
        if (truth == null) {
            truth = workOut(formula).let(namesIn, name);
            named.put(formula, truth);
        }
        return truth;
    }

    private Truth workOut(Formula formula) {
        Truth leaf = ask(some -> some.truth(formula));
        if (leaf != null) {
            return leaf;
        }
        if (formula instanceof Formula.Literal literal) {
            return Truth.of(Exprs.of(literal.value()));
        }
        if (formula instanceof Formula.Atom atom) {
            return truth(atom.condition());
        }
        if (formula instanceof Formula.Temporal) {
            throw new IllegalStateException(FormulaText.of(formula) + " has no value here");
        }
        List<Truth> operands = formula.operands().stream().map(this::truth).toList();
        if (formula instanceof Formula.Not) {
            return operands.get(0).not();
        }
        if (formula instanceof Formula.Implies) {
            return operands.get(0).not().or(operands.get(1));
        }
        if (formula instanceof Formula.Iff) {
            return operands.get(0).iff(operands.get(1));
        }
        return formula instanceof Formula.And ? Truth.all(operands) : Truth.any(operands);
    }

    /** Of an expression that is true or false. */
    Truth truth(Expression condition) {
        return condition instanceof Expression.Truth truth ? truth(truth.condition()) : Truth.of(value(condition));
    }

    Known value(Expression expression) {
        Known leaf = ask(some -> some.value(expression));
        if (leaf != null) {
            return leaf;
        }
        if (expression instanceof Expression.Numeral numeral) {
            return Known.always(Arithmetics.literal(numeral));
        }
        if (expression instanceof Expression.Text text) {
            return Known.always(Exprs.text(text.value()));
        }
        if (expression instanceof Expression.Read read) {
            List<Signal> behind = parts.usage.signalsBehind(List.of(read.symbol()));
            return new Known(
                    parts.read(read.symbol()),
                    Exprs.and(behind.stream().map(this::isKnown).toList()));
        }
        if (expression instanceof Expression.Updated updated) {
            return Known.always(parts.ask(Operation.IS_UPDATED, updated.signal()));
        }
        if (expression instanceof Expression.Valid valid) {
            Expr isValid = parts.ask(Operation.IS_VALID, valid.signal());
            return Known.always(Exprs.and(isValid, isKnown(parts.usage.signal(valid.signal()))));
        }
        if (expression instanceof Expression.Truth || expression instanceof Expression.OneIf) {
            Truth truth = truth(expression.conditions().get(0));
            return new Known(Exprs.cast(expression.type(), truth.surely()), truth.isKnown());
        }
        return computed(expression);
    }

    /** What is computed from values is known if they all are. */
    private Known computed(Expression expression) {
        List<Known> operands = expression.operands().stream().map(this::value).toList();
        List<Expr> values = operands.stream().map(Known::value).toList();
        Expr known = Exprs.and(operands.stream().map(Known::known).toList());
        if (expression instanceof Expression.Arithmetic sum) {
            return new Known(arithmetics.compute(sum, values.get(0), values.get(1)), known);
        }
        if (expression instanceof Expression.Comparison comparison) {
            return new Known(Arithmetics.compare(values.get(0), comparison.operator(), values.get(1)), known);
        }
        if (expression instanceof Expression.Listed listed) {
            return new Known(inTable(Operation.IS_LISTED, listed.table(), values.get(0)), known);
        }
        if (expression instanceof Expression.Lookup lookup) {
            Expr value = inTable(Operation.LOOK_UP, lookup.table(), values.get(0));
            return new Known(
                    lookup.type().isWhole() ? value : Operation.REAL_OF_BITS.of(value),
                    Exprs.and(known, inTable(Operation.IS_LISTED, lookup.table(), values.get(0))));
        }
        if (expression instanceof Expression.Negation) {
            return new Known(new Expr.Negate(Arithmetics.as(expression.type(), values.get(0))), known);
        }
        if (expression instanceof Expression.Magnitude) {
            return new Known(Operation.MAGNITUDE.of(Arithmetics.as(expression.type(), values.get(0))), known);
        }
        throw new IllegalStateException(FormulaText.of(expression) + " has no value here");
    }

    private Expr inTable(Operation question, ConstantTable table, Expr key) {
        Structure rows = parts.constantStructure(table, table.name(), name -> new Structure.Table(name, table));
        return question.on(rows, Exprs.cast(ValueType.LONG, key));
    }

    Expr isKnown(Signal signal) {
        Expr leaf = ask(some -> some.isKnown(signal));
        return leaf == null ? parts.isKnown(signal) : leaf;
    }

    private <T> @Nullable T ask(Function<Leaves, @Nullable T> question) {
        for (Leaves some : leaves) {
            T answer = question.apply(some);
            if (answer != null) {
                return answer;
            }
        }
        return null;
    }
}
