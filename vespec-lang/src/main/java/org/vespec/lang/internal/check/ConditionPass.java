package org.vespec.lang.internal.check;

import java.util.LinkedHashMap;
import java.util.Map;
import org.vespec.lang.internal.check.Declared.Role;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.tree.Part;
import org.vespec.lang.internal.tree.SyntaxNode;

/** Checks named formulas. Each use in the model is the condition's own formula, which the source map knows by name. */
final class ConditionPass {
    private final Map<Declared, SyntaxNode> waiting = new LinkedHashMap<>();

    void declare(Scope scope) {
        for (Part.Condition written : scope.all(Part.Condition.class)) {
            Declared condition = scope.declare(Role.CONDITION, written.place());
            condition.pending = true;
            waiting.put(condition, written.formula());
        }
    }

    void define(Scope scope) {
        for (Map.Entry<Declared, SyntaxNode> entry : waiting.entrySet()) {
            Declared condition = entry.getKey();
            Term term = new FormulaChecker(scope).term(entry.getValue());
            if (term != null && term.formula() != null && !(term.formula() instanceof Formula.Literal)) {
                scope.index.conditionNames.putIfAbsent(term.formula(), condition.name);
            }
            if (term != null && term.value() != null) {
                scope.index.conditionNames.putIfAbsent(term.value(), condition.name);
            }
            condition.term = term;
            condition.values = NamedValues.of(entry.getValue(), scope);
            condition.pending = false;
        }
        waiting.clear();
    }
}
