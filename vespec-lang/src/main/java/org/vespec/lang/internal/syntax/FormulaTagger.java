package org.vespec.lang.internal.syntax;

import java.util.List;

/** The part of {@link Tagger} that reads rules and formulas. Each method gives the token that follows what it took. */
public final class FormulaTagger {
    /** The functions that formulas can call. */
    public static final List<String> FUNCTIONS =
            List.of("abs", "previous", "changed", "rose", "fell", "updated", "valid");

    private static final List<String> KEYWORDS = List.of("each", "per", "when");

    private final TaggedTokens out;

    FormulaTagger(TaggedTokens out) {
        this.out = out;
    }

    /** Takes the heading of a rule, a handler, or the next piece of a formula. */
    Lexeme ruleStep(Lexeme token) {
        if (token.kind == VeSpecLexer.AT && token.next.isName()) {
            return handler(out.keep(out.keep(token)));
        }
        boolean each = token.is("each") && token.next.isWord();
        // These two are headings even where the rule before is unfinished.
        boolean plainly = token.next.kind == VeSpecLexer.COLON
                || each && token.startsLine() && !token.next.startsLine() && opensRule(token.next);
        if (!token.isName() || !(plainly || out.mayStartItem())) {
            return step(token);
        }
        if (each && opensRule(token.next)) {
            return heading(out.tag(token, VeSpecParser.EACH));
        }
        if (opensRule(token)) {
            return heading(token);
        }
        // A faulty heading: the parser will say what it lacks.
        if (each && token.next.isName() && !token.next.startsLine()) {
            return heading(out.tag(token, VeSpecParser.EACH));
        }
        return step(token);
    }

    private static boolean opensRule(Lexeme name) {
        Lexeme next = name.next;
        if (next.is("per") && next.next.isName()) {
            Lexeme afterKey = next.next.next;
            return afterKey.kind == VeSpecLexer.COLON || afterKey.is("when") || !next.startsLine();
        }
        return next.kind == VeSpecLexer.COLON || next.is("when") && next.next.kind != VeSpecLexer.COLON;
    }

    private Lexeme heading(Lexeme name) {
        Lexeme token = name.isName() ? out.tag(name, VeSpecParser.RULE_NAME) : out.keep(name);
        if (token.is("per")) {
            token = out.tag(token, VeSpecParser.PER);
            token = token.isName() ? out.keep(token) : token;
        }
        if (!token.is("when")) {
            return token;
        }
        token = out.tag(token, VeSpecParser.WHEN);
        while (!endsCondition(token)) {
            token = step(token);
        }
        return token.is("per") ? out.tag(token, VeSpecParser.PER) : token;
    }

    private boolean endsCondition(Lexeme token) {
        return switch (token.kind) {
            case VeSpecLexer.COLON, VeSpecLexer.SEMICOLON, VeSpecLexer.AT, VeSpecLexer.CLOSE_BRACE, VeSpecLexer.EOF ->
                true;
            default -> token.isName() && out.afterOperand();
        };
    }

    private Lexeme handler(Lexeme first) {
        Lexeme token = first;
        boolean braced = token.kind == VeSpecLexer.OPEN_BRACE && token.after().kind == VeSpecLexer.OPEN_BRACE;
        if (braced || token.kind == VeSpecLexer.OPEN_ROUND) {
            token = out.tag(first, VeSpecParser.OPEN_ROUND);
            while (!token.isAt(first.partner)) {
                token = out.keep(token);
            }
            token = out.tag(token, VeSpecParser.CLOSE_ROUND);
        }
        return token.kind == VeSpecLexer.OPEN_BRACE ? out.fold(token, token.partner, VeSpecParser.JAVA_BLOCK) : token;
    }

    /** Takes one operator or operand, or a bracket with all that it holds. */
    Lexeme step(Lexeme token) {
        return switch (token.kind) {
            case VeSpecLexer.OPEN_ROUND -> bracket(token, VeSpecParser.NEXT, VeSpecParser.PREVIOUS);
            case VeSpecLexer.OPEN_SQUARE -> bracket(token, VeSpecParser.ALWAYS, VeSpecParser.HISTORICALLY);
            case VeSpecLexer.OPEN_BRACE -> out.fold(token, token.partner, VeSpecParser.JAVA_BLOCK);
            case VeSpecLexer.MINUS -> out.tag(token, out.afterOperand() ? VeSpecParser.MINUS : VeSpecParser.NEGATIVE);
            case VeSpecLexer.NUMBER -> out.fold(token, endOfNumber(token), VeSpecParser.NUMBER);
            case VeSpecLexer.NAME -> out.tag(token, isCalled(token) ? VeSpecParser.FUNCTION : VeSpecParser.NAME);
            default -> out.keep(token);
        };
    }

    private Lexeme bracket(Lexeme opening, int ifEmpty, int ifStarred) {
        if (isOperator(opening)) {
            return out.fold(opening, opening.partner, opening.next.kind == VeSpecLexer.STAR ? ifStarred : ifEmpty);
        }
        Lexeme token = out.keep(opening);
        while (!token.isAt(opening.partner)) {
            token = token.is("when") && out.afterOperand() ? out.tag(token, VeSpecParser.WHEN) : step(token);
        }
        return out.keep(token);
    }

    private static boolean isOperator(Lexeme opening) {
        Lexeme inside = opening.next;
        return (inside.kind == VeSpecLexer.STAR ? inside.next : inside).isAt(opening.partner);
    }

    /** Rules need no separator, so a bracket after a name may as well open the next rule. */
    private static boolean isCalled(Lexeme name) {
        Lexeme opening = name.next;
        return opening.kind == VeSpecLexer.OPEN_ROUND
                && !isOperator(opening)
                && (opening.gap().length() == 0 || FUNCTIONS.contains(name.getText()) && !opening.startsLine());
    }

    /** A word after a number is its unit, right or wrong, unless it opens something new. */
    private static Lexeme endOfNumber(Lexeme number) {
        Lexeme word = number.next;
        if (!word.isName() || word.startsLine() || KEYWORDS.contains(word.getText())) {
            return number;
        }
        Lexeme next = word.next;
        if (Numbers.isUnit(word.getText())) {
            return word;
        }
        if (!Habits.adviceOnWord(word.getText()).isEmpty()) {
            return number;
        }
        if (opensRule(word) || next.kind == VeSpecLexer.EQUALS || next.kind == VeSpecLexer.OPEN_BRACE) {
            return number;
        }
        return next.kind == VeSpecLexer.SLASH && next.next.isName() ? next.next : word;
    }
}
