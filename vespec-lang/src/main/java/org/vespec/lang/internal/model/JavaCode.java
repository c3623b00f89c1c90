package org.vespec.lang.internal.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Position;

/**
 * A user's Java expression or statements, without the braces or semicolon around them. Its brackets are balanced.
 *
 * @param tokens every character of the source from {@code start} on, in order
 */
public record JavaCode(Position start, List<Token> tokens, JavaForm form) {
    /** White space and comments are trivia. An operator is one token, however many characters it has. */
    public enum TokenKind {
        IDENTIFIER,
        LITERAL,
        OPERATOR,
        TRIVIA
    }

    /**
     * A piece of Java text.
     *
     * @param symbol what an identifier names in its file's scope, unless it follows a dot or {@code ::} or is called as
     *     a method; a variable wins over an event of the same name
     */
    public record Token(
            TokenKind kind, String text, @Nullable Symbol symbol) {}

    /** The symbols that it names, in the order written. */
    public Set<Symbol> symbols() {
        Set<Symbol> symbols = new LinkedHashSet<>();
        for (Token token : tokens) {
            if (token.symbol() != null) {
                symbols.add(token.symbol());
            }
        }
        return symbols;
    }

    public String text() {
        return tokens.stream().map(Token::text).collect(Collectors.joining());
    }

    /** Whether the code holds this identifier, such as {@code _RESET}. */
    public boolean mentions(String identifier) {
        return tokens.stream()
                .anyMatch(token ->
                        token.kind() == TokenKind.IDENTIFIER && token.text().equals(identifier));
    }
}
