package org.vespec.gen.internal.lower;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.vespec.lang.internal.diagnostic.Position;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.JavaExpression;
import org.vespec.lang.internal.model.JavaForm;
import org.vespec.lang.internal.model.JavaStatement;
import org.vespec.lang.internal.model.Symbol;

/** Questions about a user's Java, which its typed form answers where it has one. */
public final class JavaText {
    private static final Set<String> COMPARISONS = Set.of("==", "!=", "<=", ">=");

    private JavaText() {}

    /** Whether it is an expression of the common Java, which has no side effect, and cannot throw. */
    public static boolean cannotThrow(JavaCode code) {
        return code.form() instanceof JavaForm.Computes typed
                && !typed.expression().canThrow();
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

    /** The symbols that the code may assign to. */
    public static Set<Symbol> written(JavaCode code) {
        Set<Symbol> written = new HashSet<>();
        for (int i = 0;
                code.form() instanceof JavaForm.Opaque && i < code.tokens().size();
                i++) {
            Symbol symbol = code.tokens().get(i).symbol();
            if (symbol != null && isWritten(code, i, i)) {
                written.add(symbol);
            }
        }
        if (code.form() instanceof JavaForm.Runs runs) {
            collectWritten(runs.statements(), written);
        }
        return written;
    }

    private static void collectWritten(List<JavaStatement> statements, Set<Symbol> written) {
        for (JavaStatement statement : statements) {
            if (statement instanceof JavaStatement.Assign assign
                    && assign.target() instanceof JavaExpression.Named named) {
                written.add(named.symbol());
            }
            collectWritten(statement.inner(), written);
        }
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
