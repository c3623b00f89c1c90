package org.vespec.lang.internal.check;

import java.util.LinkedHashMap;
import java.util.Map;
import org.vespec.lang.internal.syntax.Lexeme;
import org.vespec.lang.internal.syntax.VeSpecParser.ConditionsContext;
import org.vespec.lang.internal.syntax.VeSpecParser.DefinitionContext;
import org.vespec.lang.internal.syntax.VeSpecParser.FormulaContext;

/** Checks named formulas. They leave nothing in the model: each use is written out. */
final class ConditionPass {
    private final Map<Declared, FormulaContext> waiting = new LinkedHashMap<>();

    void declare(Scope scope) {
        for (ConditionsContext section : scope.unit.all(ConditionsContext.class)) {
            for (DefinitionContext definition : section.definitions().definition()) {
                Declared condition = scope.declare(Declared.Role.CONDITION, Lexeme.spanOf(definition.DEFINED_NAME()));
                condition.pending = true;
                waiting.put(condition, definition.formula());
            }
        }
    }

    void define(Scope scope) {
        for (Map.Entry<Declared, FormulaContext> entry : waiting.entrySet()) {
            entry.getKey().term = new FormulaChecker(scope).anyTerm(entry.getValue());
            entry.getKey().pending = false;
        }
        waiting.clear();
    }
}
