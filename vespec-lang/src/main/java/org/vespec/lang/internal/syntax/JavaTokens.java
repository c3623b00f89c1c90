package org.vespec.lang.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.vespec.lang.internal.model.JavaCode.Token;
import org.vespec.lang.internal.model.JavaCode.TokenKind;
import org.vespec.lang.internal.tree.JavaSnippet;

/** Unfolds a token of Java into its pieces. No name is resolved yet. */
final class JavaTokens {
    private JavaTokens() {}

    static JavaSnippet of(Lexeme folded) {
        boolean braced = folded.getType() == VeSpecParser.JAVA_BLOCK;
        Lexeme first = braced ? folded.next : folded;
        Lexeme end = braced ? folded.last : folded.last.next;
        List<Token> tokens = new ArrayList<>();
        for (Lexeme token = first; !token.isAt(end); token = token.next) {
            if (!token.isAt(folded)) {
                addGap(token, tokens);
            }
            TokenKind kind =
                    token.isLiteral() ? TokenKind.LITERAL : token.isWord() ? TokenKind.IDENTIFIER : TokenKind.OPERATOR;
            tokens.add(new Token(kind, token.getText(), null));
        }
        if (braced) {
            addGap(end, tokens);
        }
        return new JavaSnippet(folded.span(), folded.span().start().plus(braced ? 1 : 0), tokens);
    }

    private static void addGap(Lexeme token, List<Token> tokens) {
        char[] gap = token.gap().text().toCharArray();
        for (int i = 0; i < gap.length; i++) {
            // VeSpec takes no-break and zero-width spaces for white space, but Java does not.
            char character = gap[i];
            if (Character.isSpaceChar(character) || Character.isIdentifierIgnorable(character)) {
                gap[i] = ' ';
            }
        }
        if (gap.length > 0) {
            tokens.add(new Token(TokenKind.TRIVIA, new String(gap), null));
        }
    }
}
