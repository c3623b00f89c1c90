package org.vespec.lang.internal.syntax;

import java.util.Locale;
import java.util.Set;
import org.vespec.lang.internal.tree.Vocabulary;

/** The part of {@link Tagger} that reads the sentence of a {@code require} rule. */
final class SentenceTagger {
    /** What people start a sentence with; the checker says which word to write. */
    private static final Set<String> NEAR_OPENERS =
            Set.of("if", "whenever", "during", "once", "after", "within", "then");

    private final TaggedTokens out;
    private final FormulaTagger formulas;

    SentenceTagger(TaggedTokens out, FormulaTagger formulas) {
        this.out = out;
        this.formulas = formulas;
    }

    /** Takes a sentence up to its semicolon or, if that is missing, up to the next item, and gives that token. */
    Lexeme sentence(Lexeme first) {
        Lexeme token = opens(first) && !startsItem(first) ? word(first) : first;
        formulas.inSentence = true;
        while (!ends(token)) {
            if (token.kind == VeSpecLexer.COMMA && token.next.is("then")) {
                token = token.next;
            } else {
                token = token.isName() && out.afterOperand() ? word(token) : formulas.step(token);
            }
        }
        formulas.inSentence = false;
        return token;
    }

    /** The checker will refuse an unknown word, and nobody can tell what the rest was meant to be. */
    private Lexeme word(Lexeme word) {
        Lexeme token = out.tag(word, VeSpecParser.CLAUSE);
        boolean known = Vocabulary.CLAUSES.contains(word.getText()) || Vocabulary.OPENERS.contains(word.getText());
        while (!known && !ends(token)) {
            token = token.after();
        }
        return token;
    }

    /** A signal may be called {@code always}, and then an operator or the rest of the sentence follows it. */
    private static boolean opens(Lexeme word) {
        String lower = word.getText().toLowerCase(Locale.ROOT);
        Lexeme next = word.next;
        if (!word.isName() || !Vocabulary.OPENERS.contains(lower) && !NEAR_OPENERS.contains(lower)) {
            return false;
        }
        if (next.is("every") || next.is("goes")) {
            return !startsOperand(next.next) || Vocabulary.CLAUSES.contains(next.next.getText());
        }
        return startsOperand(next) || next.kind == VeSpecLexer.SEMICOLON || next.kind == VeSpecLexer.EOF;
    }

    private static boolean startsOperand(Lexeme token) {
        return token.isName()
                || token.isLiteral()
                || switch (token.kind) {
                    case VeSpecLexer.OPEN_ROUND,
                            VeSpecLexer.OPEN_SQUARE,
                            VeSpecLexer.NOT,
                            VeSpecLexer.MINUS,
                            VeSpecLexer.NEXT,
                            VeSpecLexer.EVENTUALLY,
                            VeSpecLexer.ONCE,
                            VeSpecLexer.STRAY -> true;
                    default -> false;
                };
    }

    private static boolean ends(Lexeme token) {
        return switch (token.kind) {
            case VeSpecLexer.SEMICOLON, VeSpecLexer.AT, VeSpecLexer.CLOSE_BRACE, VeSpecLexer.EOF -> true;
            default -> startsItem(token);
        };
    }

    private static boolean startsItem(Lexeme token) {
        if (!token.isName() || !token.startsLine()) {
            return false;
        }
        Lexeme next = token.next;
        return next.kind == VeSpecLexer.COLON
                || next.kind == VeSpecLexer.OPEN_BRACE
                || next.isName() && next.next.kind == VeSpecLexer.OPEN_BRACE && !next.startsLine()
                || FormulaTagger.isPlainHeading(token)
                || FormulaTagger.isLoop(token);
    }
}
