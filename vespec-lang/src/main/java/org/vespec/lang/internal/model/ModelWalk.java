package org.vespec.lang.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Lists what a formula holds. */
public final class ModelWalk {
    private ModelWalk() {}

    /** Every expression, outermost first, those inside others and inside their conditions too. */
    public static List<Expression> expressions(Formula formula) {
        List<Expression> all = new ArrayList<>();
        collect(formula, all);
        return all;
    }

    /** The expression and all below it. */
    public static List<Expression> expressions(Expression expression) {
        List<Expression> all = new ArrayList<>();
        collect(expression, all);
        return all;
    }

    /** What these expressions themselves name, each once, apart from constants. */
    public static List<Symbol> symbols(List<Expression> expressions) {
        Set<Symbol> symbols = new LinkedHashSet<>();
        for (Expression expression : expressions) {
            if (expression instanceof Expression.Read read && read.symbol().kind() != Symbol.Kind.CONSTANT) {
                symbols.add(read.symbol());
            } else if (expression instanceof Expression.Updated updated) {
                symbols.add(updated.signal());
            } else if (expression instanceof Expression.Valid valid) {
                symbols.add(valid.signal());
            } else if (expression instanceof Expression.Rate rate) {
                symbols.add(rate.signal());
            }
        }
        return List.copyOf(symbols);
    }

    private static void collect(Formula formula, List<Expression> all) {
        if (formula instanceof Formula.Atom atom) {
            collect(atom.condition(), all);
        }
        for (Formula operand : formula.operands()) {
            collect(operand, all);
        }
    }

    private static void collect(Expression expression, List<Expression> all) {
        all.add(expression);
        for (Expression operand : expression.operands()) {
            collect(operand, all);
        }
        for (Formula condition : expression.conditions()) {
            collect(condition, all);
        }
    }
}
