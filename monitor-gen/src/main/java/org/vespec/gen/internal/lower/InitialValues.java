package org.vespec.gen.internal.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Exprs;
import org.vespec.gen.internal.plan.Var;
import org.vespec.lang.internal.model.Expression;

/** The {@code initial} values of a {@code when} sentence. Each check takes them along in its record. */
final class InitialValues implements Lowering.Leaves {
    /**
     * A field of the record.
     *
     * @param local stands for the field in conditions
     * @param source what a check that starts now would store
     */
    record Field(Var local, Expr source) {
        String name() {
            return local.name();
        }
    }

    final List<Field> fields = new ArrayList<>();

    private final RuleBuilder rule;
    private final Map<Expression, Known> values = new HashMap<>();

    InitialValues(RuleBuilder rule) {
        this.rule = rule;
    }

    @Override
    public @Nullable Known value(Expression expression) {
        if (!(expression instanceof Expression.Initial initial)) {
            return null;
        }
        return values.computeIfAbsent(initial, unused -> {
            Known source = SentenceForm.reading(rule).value(initial.operand());
            String name = "initial"
                    + (initial.operand() instanceof Expression.Read read
                            ? PlanParts.capitalised(read.symbol().name())
                            : "")
                    + (values.size() + 1);
            return new Known(
                    field(name, source.value()),
                    source.known().equals(Exprs.TRUE) ? Exprs.TRUE : field(name + "IsKnown", source.known()));
        });
    }

    private Expr field(String name, Expr source) {
        Field field = new Field(Var.local(name, source.type()), source);
        fields.add(field);
        return field.local().get();
    }

    boolean isOne(Expr value) {
        return value instanceof Expr.Load load
                && fields.stream().anyMatch(field -> field.local().equals(load.variable()));
    }
}
