package org.vespec.gen.internal.lower;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Position;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.Symbol;

/** Questions about a user's Java that its tokens can answer. */
public final class JavaText {
    private static final Set<String> COMPARISONS = Set.of("==", "!=", "<=", ">=");
    private static final Set<String> HARMLESS_WORDS = Set.of(
            "true",
            "false",
            "_TIME",
            "_PACKET",
            "_UNCERTAINTY",
            "int",
            "long",
            "(",
            ")",
            "!",
            "~",
            "+",
            "-",
            "*",
            "&",
            "|",
            "^",
            "&&",
            "||",
            "<",
            ">",
            "<=",
            ">=",
            "==",
            "!=",
            "<<",
            ">>",
            ">>>",
            "?",
            ":");

    private JavaText() {}

    public static Set<Symbol> symbols(@Nullable JavaCode code) {
        Set<Symbol> symbols = new LinkedHashSet<>();
        for (JavaCode.Token token : code == null ? List.<JavaCode.Token>of() : code.tokens()) {
            if (token.symbol() != null) {
                symbols.add(token.symbol());
            }
        }
        return symbols;
    }

    /** Whether an expression is only arithmetic and comparisons that cannot throw. */
    public static boolean cannotThrow(JavaCode code) {
        return code.tokens().stream()
                .allMatch(token -> token.kind() == JavaCode.TokenKind.TRIVIA
                        || token.kind() == JavaCode.TokenKind.LITERAL
                        || token.symbol() != null
                        || HARMLESS_WORDS.contains(token.text()));
    }

    /** The nearest token in a direction, 1 or -1, that is not trivia; out of range if there is none. */
    public static int neighbour(JavaCode code, int index, int direction) {
        int at = index + direction;
        while (at >= 0 && at < code.tokens().size() && code.tokens().get(at).kind() == JavaCode.TokenKind.TRIVIA) {
            at += direction;
        }
        return at;
    }

    /** Empty if the index is out of range. */
    public static String textAt(JavaCode code, int index) {
        return index >= 0 && index < code.tokens().size()
                ? code.tokens().get(index).text()
                : "";
    }

    /** Whether the tokens from {@code first} to {@code last} are assigned to, or counted up or down. */
    public static boolean isWritten(JavaCode code, int first, int last) {
        String before = textAt(code, neighbour(code, first, -1));
        String after = textAt(code, neighbour(code, last, 1));
        return isStep(before) || isStep(after) || after.endsWith("=") && !COMPARISONS.contains(after);
    }

    public static boolean writes(JavaCode code, Symbol symbol) {
        for (int i = 0; i < code.tokens().size(); i++) {
            if (symbol.equals(code.tokens().get(i).symbol()) && isWritten(code, i, i)) {
                return true;
            }
        }
        return false;
    }

    /** Where an identifier first stands in code that mentions it. */
    public static Position positionOf(JavaCode code, String identifier) {
        return code.start()
                .plus(code.tokens().stream()
                        .takeWhile(token -> !token.text().equals(identifier))
                        .mapToInt(token -> token.text().length())
                        .sum());
    }

    private static boolean isStep(String operator) {
        return operator.equals("++") || operator.equals("--");
    }
}
