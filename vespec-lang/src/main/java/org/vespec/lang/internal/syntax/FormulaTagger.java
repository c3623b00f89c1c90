package org.vespec.lang.internal.syntax;

import java.util.List;
import java.util.function.UnaryOperator;
import org.vespec.lang.internal.diagnostic.WritingAdvice;
import org.vespec.lang.internal.tree.Vocabulary;

/** The part of {@link Tagger} that reads rules and formulas. Each method gives the token that follows what it took. */
final class FormulaTagger {
    private static final List<String> KEYWORDS = List.of("each", "require", "per", "when");

    /** Whether a sentence is being read, where nothing new can start before its semicolon. */
    boolean inSentence;

    private final TaggedTokens out;
    private final UnaryOperator<Lexeme> attributes;

    /** {@code attributes} takes the braces after a rule's name. */
    FormulaTagger(TaggedTokens out, UnaryOperator<Lexeme> attributes) {
        this.out = out;
        this.attributes = attributes;
    }

    /** Takes the heading of a rule, a whole sentence, a handler, or the next piece of a formula. */
    Lexeme ruleStep(Lexeme token) {
        if (token.kind == VeSpecLexer.AT && token.next.isName()) {
            return handler(out.keep(out.keep(token)));
        }
        // These are headings even where the rule before is unfinished.
        boolean plainly = token.next.kind == VeSpecLexer.COLON || token.startsLine() && isPlainHeading(token);
        if (!token.isName() || !(plainly || out.mayStartItem())) {
            return step(token);
        }
        boolean each = token.is("each") && token.next.isWord();
        if (each && opensRule(token.next)) {
            return heading(out.tag(token, VeSpecParser.EACH));
        }
        if (token.is("require") && isPlainHeading(token)) {
            return requirement(token);
        }
        if (opensRule(token) && !(token.is("require") && !hasColon(token))) {
            return heading(token);
        }
        // A faulty heading: the parser will say what it lacks.
        if (each && token.next.isName() && !token.next.startsLine()) {
            return heading(out.tag(token, VeSpecParser.EACH));
        }
        return token.is("require") && token.next.isName() && !token.next.startsLine()
                ? requirement(token)
                : step(token);
    }

    /** Whether a colon comes before the end of the item. */
    private static boolean hasColon(Lexeme first) {
        Lexeme token = first;
        while (token.kind != VeSpecLexer.COLON
                && token.kind != VeSpecLexer.SEMICOLON
                && token.kind != VeSpecLexer.EOF) {
            token = token.after();
        }
        return token.kind == VeSpecLexer.COLON;
    }

    private Lexeme requirement(Lexeme require) {
        Lexeme name = out.tag(require, VeSpecParser.REQUIRE);
        boolean unnamed = Vocabulary.OPENERS.contains(name.getText()) && !hasColon(name);
        Lexeme token = unnamed ? name : heading(name);
        return new SentenceTagger(out, this).sentence(token.kind == VeSpecLexer.COLON ? out.keep(token) : token);
    }

    /** Whether this is {@code each} or {@code require}, with the name of a rule on the same line. */
    static boolean isPlainHeading(Lexeme word) {
        return (word.is("each") || word.is("require"))
                && word.next.isWord()
                && !word.next.startsLine()
                && opensRule(word.next);
    }

    static boolean isLoop(Lexeme word) {
        return word.is("for") && word.next.isName() && word.next.next.is("in");
    }

    static boolean opensRule(Lexeme name) {
        Lexeme next = name.next.kind == VeSpecLexer.OPEN_BRACE ? name.next.after() : name.next;
        if (next.is("per") && next.next.isName()) {
            Lexeme afterKey = next.next.next;
            return afterKey.kind == VeSpecLexer.COLON
                    || afterKey.kind == VeSpecLexer.COMMA
                    || afterKey.is("when")
                    || !next.startsLine();
        }
        return next.kind == VeSpecLexer.COLON || next.is("when") && next.next.kind != VeSpecLexer.COLON;
    }

    private Lexeme heading(Lexeme name) {
        Lexeme token = name.isName() ? out.tag(name, VeSpecParser.RULE_NAME) : out.keep(name);
        token = token.kind == VeSpecLexer.OPEN_BRACE ? attributes.apply(token) : token;
        if (token.is("per")) {
            token = out.tag(token, VeSpecParser.PER);
            while (token.isName() && token.next.kind == VeSpecLexer.COMMA) {
                token = out.keep(out.keep(token));
            }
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
            case VeSpecLexer.NAME -> name(token);
            default -> out.keep(token);
        };
    }

    private Lexeme name(Lexeme name) {
        Lexeme opening = name.next;
        if (opening.kind == VeSpecLexer.OPEN_SQUARE
                && !isOperator(opening)
                && opening.gap().length() == 0) {
            return out.tag(
                    upTo(out.keep(out.tag(name, VeSpecParser.TABLE_NAME)), opening.partner), VeSpecParser.KEY_END);
        }
        if (!isCalled(name)) {
            return out.keep(name);
        }
        if (!opening.next.isName() || !opening.next.next.is("in") || !Vocabulary.QUANTIFIERS.contains(name.getText())) {
            return out.tag(name, VeSpecParser.FUNCTION);
        }
        Lexeme in = out.keep(out.keep(out.tag(name, VeSpecParser.QUANTIFIER)));
        return out.keep(upTo(out.tag(in, VeSpecParser.IN), opening.partner));
    }

    private Lexeme bracket(Lexeme opening, int ifEmpty, int ifStarred) {
        if (isOperator(opening)) {
            return out.fold(opening, opening.partner, opening.next.kind == VeSpecLexer.STAR ? ifStarred : ifEmpty);
        }
        return out.keep(upTo(out.keep(opening), opening.partner));
    }

    /** Takes what a bracket holds, and gives the closing one. */
    Lexeme upTo(Lexeme first, Lexeme closing) {
        Lexeme token = first;
        while (!token.isAt(closing)) {
            token = token.is("when") && out.afterOperand() ? out.tag(token, VeSpecParser.WHEN) : step(token);
        }
        return token;
    }

    private static boolean isOperator(Lexeme opening) {
        Lexeme inside = opening.next;
        return (inside.kind == VeSpecLexer.STAR ? inside.next : inside).isAt(opening.partner);
    }

    /** Rules need no separator, so a bracket after a name may as well open the next rule. */
    private boolean isCalled(Lexeme name) {
        Lexeme opening = name.next;
        return opening.kind == VeSpecLexer.OPEN_ROUND
                && !isOperator(opening)
                && (opening.gap().length() == 0
                        || inSentence
                        || Vocabulary.FIRST_FUNCTIONS.contains(name.getText()) && !opening.startsLine());
    }

    /** A word after a number is its unit, right or wrong, unless it opens something new. */
    private Lexeme endOfNumber(Lexeme number) {
        Lexeme word = number.next;
        if (!word.isName() || word.startsLine() || KEYWORDS.contains(word.getText())) {
            return number;
        }
        Lexeme next = word.next;
        if (Vocabulary.nanosecondsOf(word.getText()) > 0) {
            return word;
        }
        if (!WritingAdvice.adviceOnWord(word.getText()).isEmpty()
                || inSentence
                        && (next.isName() && !Vocabulary.CLAUSES.contains(next.getText())
                                || next.kind == VeSpecLexer.NUMBER)) {
            return number;
        }
        if (opensRule(word) || next.kind == VeSpecLexer.EQUALS || next.kind == VeSpecLexer.OPEN_BRACE) {
            return number;
        }
        return next.kind == VeSpecLexer.SLASH && next.next.isName() ? next.next : word;
    }
}
