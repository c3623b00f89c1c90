package org.vespec.lang.internal.check;

import java.util.List;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.syntax.Habits;
import org.vespec.lang.internal.syntax.Lexeme;
import org.vespec.lang.internal.syntax.VeSpecParser;
import org.vespec.lang.internal.syntax.VeSpecParser.PropertyContext;

/**
 * Finds rules that parse, but not as their author meant. Rules need no separator, so a forgotten or foreign operator
 * makes two of one.
 */
final class RuleSlips {
    private RuleSlips() {}

    /** Whether nothing but a space stands between two rules on one line. */
    static boolean runTogether(PropertyContext before, PropertyContext rule) {
        return touch(before, rule) && !Lexeme.firstOf(rule).startsLine();
    }

    private static boolean touch(PropertyContext before, PropertyContext rule) {
        return before.getStop().getTokenIndex() + 1 == rule.getStart().getTokenIndex()
                && before.handler().isEmpty()
                && before.SEMICOLON() == null;
    }

    /** Reports the one cause of all that is wrong with rules that run together. Returns whether there was one. */
    static boolean reportForeignOperator(List<PropertyContext> run, Scope scope) {
        for (int i = 0; run.size() > 1 && i < run.size(); i++) {
            Lexeme first = Lexeme.firstOf(run.get(i).formula());
            Lexeme last = (Lexeme) run.get(i).formula().getStop();
            if (i > 0 && first.getType() == VeSpecParser.EVENTUALLY && first.isBeforeNumber()) {
                scope.diagnostics.error(first.span(), "'<>' means 'eventually'", "write != for 'not equal'");
                return true;
            }
            for (Lexeme word : List.of(first, last)) {
                String advice = word.getType() == VeSpecParser.NAME ? Habits.adviceOnWord(word.getText()) : "";
                if (!advice.isEmpty() && scope.find(word.getText(), word.span()).isEmpty()) {
                    scope.diagnostics.error(
                            word.span(), "unknown name " + word.span().quoted(), advice);
                    return true;
                }
            }
        }
        return false;
    }

    static void warnIfRunTogether(PropertyContext before, PropertyContext rule, Diagnostics diagnostics) {
        Lexeme first = Lexeme.firstOf(rule);
        boolean indented = first.getCharPositionInLine() > before.getStart().getCharPositionInLine()
                && Lexeme.firstOf(before).startsLine();
        if (touch(before, rule) && rule.heading() == null && (indented || !first.startsLine())) {
            diagnostics.warning(
                    first.span(),
                    "a new rule starts here",
                    "if it is meant to, end the one before with ';'; if not, an operator is missing");
        }
    }
}
