package org.vespec.lang.internal.javacode;

import java.util.ArrayList;
import java.util.List;
import org.vespec.lang.internal.diagnostic.Position;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.model.JavaCode.Token;
import org.vespec.lang.internal.model.JavaCode.TokenKind;
import org.vespec.lang.internal.model.JavaForm;

/** Walks the tokens of a piece of Java, past its white space and comments. */
final class JavaCursor {
    /** Bounds the depth of the typed form, which back ends walk recursively. */
    private static final int MOST_TOKENS = 4000;

    private static final Token END = new Token(TokenKind.TRIVIA, "", null);

    /** The code has no typed form. */
    static final class Untyped extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient JavaForm.Opaque form;

        Untyped(Span place, String advice) {
            super(null, null, false, false);
            this.form = new JavaForm.Opaque(place, advice);
        }
    }

    private final List<Token> tokens = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();
    private int index;

    JavaCursor(Position start, List<Token> all) {
        Position position = start;
        for (Token token : all) {
            Span span = new Span(position, token.text().length());
            if (token.text().contains("\\u")) {
                throw new Untyped(span, "write the character itself, not its \\u escape");
            }
            if (token.kind() != TokenKind.TRIVIA) {
                tokens.add(token);
                spans.add(span);
            }
            position = position.plus(span.length());
        }
        spans.add(new Span(position, 0));
        if (tokens.size() > MOST_TOKENS) {
            throw untyped("split this code into pieces of at most " + MOST_TOKENS + " words and symbols");
        }
    }

    Token peek(int ahead) {
        return index + ahead < tokens.size() ? tokens.get(index + ahead) : END;
    }

    String text(int ahead) {
        return peek(ahead).text();
    }

    Span span() {
        return spans.get(Math.min(index, tokens.size()));
    }

    boolean atEnd() {
        return index >= tokens.size();
    }

    Token take() {
        Token token = peek(0);
        index++;
        return token;
    }

    /** Takes these tokens if they come next, and none is a name of the spec. */
    boolean accept(String... texts) {
        for (int i = 0; i < texts.length; i++) {
            if (!text(i).equals(texts[i]) || peek(i).symbol() != null) {
                return false;
            }
        }
        index += texts.length;
        return true;
    }

    void expect(String text) {
        if (!accept(text)) {
            throw untyped("use only arithmetic, comparisons, assignments, if and print");
        }
    }

    Untyped untyped(String advice) {
        return new Untyped(span(), advice);
    }
}
