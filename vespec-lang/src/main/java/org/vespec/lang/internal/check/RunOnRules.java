package org.vespec.lang.internal.check;

import java.util.List;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.WritingAdvice;
import org.vespec.lang.internal.tree.Part;
import org.vespec.lang.internal.tree.SyntaxNode;
import org.vespec.lang.internal.tree.SyntaxNode.Kind;

/**
 * Finds rules that parse, but not as their author meant. Rules need no separator, so a forgotten or foreign operator
 * makes two of one.
 */
final class RunOnRules {
    private RunOnRules() {}

    /** Reports the one cause of all that is wrong with rules on one line. Returns whether there was one. */
    static boolean reportForeignOperator(List<Part.Rule> run, Scope scope) {
        for (int i = 0; run.size() > 1 && i < run.size(); i++) {
            SyntaxNode formula = run.get(i).formula();
            if (formula == null) {
                continue;
            }
            SyntaxNode first = end(formula, true);
            if (i > 0 && first.kind() == Kind.EVENTUALLY && first.operand(0).kind() == Kind.NUMBER) {
                scope.diagnostics.error(first.token(), "'<>' means 'eventually'", "write != for 'not equal'");
                return true;
            }
            for (SyntaxNode word : List.of(first, end(formula, false))) {
                String advice = word.kind() == Kind.NAME ? WritingAdvice.adviceOnWord(word.text()) : "";
                if (!advice.isEmpty() && scope.peek(word) == null) {
                    scope.diagnostics.error(
                            word.token(), "unknown name " + word.token().quoted(), advice);
                    return true;
                }
            }
        }
        return false;
    }

    /** The innermost node that starts, or ends, where the formula does. */
    private static SyntaxNode end(SyntaxNode formula, boolean start) {
        if (formula.operands().isEmpty()) {
            return formula;
        }
        SyntaxNode outer = formula.operand(start ? 0 : formula.operands().size() - 1);
        boolean reaches = start
                ? outer.span().start().offset() == formula.span().start().offset()
                : outer.span().end() == formula.span().end();
        return reaches ? end(outer, start) : formula;
    }

    static void warnIfRunOn(Part.Rule rule, Diagnostics diagnostics) {
        SyntaxNode formula = rule.formula();
        if (rule.heading().joint() != Part.Joint.APART && rule.name().isEmpty() && formula != null) {
            Span first = end(formula, true).token();
            diagnostics.warning(
                    new Span(
                            rule.span().start(),
                            first.start().equals(rule.span().start()) ? first.length() : 1),
                    "a new rule starts here",
                    "if it is meant to, end the one before with ';'; if not, an operator is missing");
        }
    }
}
