package org.vespec.lang.internal.syntax;

import java.util.ArrayList;
import java.util.List;

/** The tokens that the parser will see. Each method gives the token that follows what it took. */
final class TaggedTokens {
    private final List<Lexeme> tokens = new ArrayList<>();
    private int lastType = VeSpecParser.OPEN_BRACE;

    Lexeme keep(Lexeme token) {
        return tag(token, token.kind);
    }

    Lexeme tag(Lexeme token, int type) {
        return fold(token, token, type);
    }

    /** Makes one token of a run. */
    Lexeme fold(Lexeme first, Lexeme last, int type) {
        // A semicolon that ends nothing does no harm.
        if (type != VeSpecParser.SEMICOLON || !atBoundary()) {
            first.setType(type);
            first.last = last;
            tokens.add(first);
            lastType = type;
        }
        return last.next;
    }

    boolean atBoundary() {
        return switch (lastType) {
            case VeSpecParser.SEMICOLON,
                    VeSpecParser.PLAIN_ATTRIBUTE,
                    VeSpecParser.OPEN_BRACE,
                    VeSpecParser.CLOSE_BRACE,
                    VeSpecParser.JAVA_BLOCK -> true;
            default -> false;
        };
    }

    boolean afterOperand() {
        return switch (lastType) {
            case VeSpecParser.NAME,
                    VeSpecParser.NUMBER,
                    VeSpecParser.STRING,
                    VeSpecParser.TRUE,
                    VeSpecParser.FALSE,
                    VeSpecParser.CLOSE_ROUND,
                    VeSpecParser.KEY_END,
                    VeSpecParser.JAVA_TEXT -> true;
            default -> false;
        };
    }

    /** Whether what came last is complete, so that something new may begin. */
    boolean mayStartItem() {
        return atBoundary() || afterOperand();
    }

    List<Lexeme> list() {
        return tokens;
    }
}
