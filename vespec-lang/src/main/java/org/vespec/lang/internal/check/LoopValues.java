package org.vespec.lang.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.vespec.lang.internal.diagnostic.Limits;
import org.vespec.lang.internal.diagnostic.Round;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.tree.SyntaxNode;
import org.vespec.lang.internal.tree.SyntaxNode.Kind;

/** The values that a loop runs through, and the text that stands for each. */
final class LoopValues {
    private final Scope scope;
    private final ConstantFolder folder;

    LoopValues(Scope scope) {
        this.scope = scope;
        this.folder = new ConstantFolder(scope);
    }

    /** Names, numbers and strings. A template may use an empty range to leave something out; elsewhere it is a slip. */
    List<SyntaxNode> of(List<SyntaxNode> items, boolean warnIfEmpty) {
        int errors = scope.diagnostics.errorCount();
        List<SyntaxNode> values = new ArrayList<>();
        for (SyntaxNode item : items) {
            Declared named = scope.peek(item);
            if (item.kind() == Kind.PAIR) {
                addRange(item, values, warnIfEmpty);
            } else if (named != null && named.table != null) {
                scope.index.refer(item.token(), named);
                named.table
                        .rows()
                        .forEach((key, row) -> values.add(SyntaxNode.leaf(
                                Kind.NUMBER, named.keysInHex ? hex(key, 3) : key.toString(), item.span())));
            } else if (item.depth() == 1) {
                values.add(item);
            } else {
                ConstantValue value = folder.fold(item);
                if (value != null) {
                    values.add(SyntaxNode.leaf(
                            value.kind() == ConstantValue.Kind.TEXT ? Kind.STRING : Kind.NUMBER,
                            value.toString(),
                            item.span()));
                }
            }
        }
        scope.incomplete |= scope.diagnostics.errorCount() > errors;
        return values;
    }

    private void addRange(SyntaxNode range, List<SyntaxNode> values, boolean warnIfEmpty) {
        Long first = folder.whole(range.operand(0), "the start of a range", Integer.MIN_VALUE, Integer.MAX_VALUE);
        Long last = folder.whole(range.operand(1), "the end of a range", Integer.MIN_VALUE, Integer.MAX_VALUE);
        if (first == null || last == null) {
            return;
        }
        if (last < first && warnIfEmpty) {
            scope.diagnostics.warning(
                    range.span(),
                    "the range " + first + ".." + last + " is empty, so this loop stands for nothing",
                    "the lower end comes first");
        }
        if (values.size() + last - first >= Limits.ROUNDS) {
            scope.diagnostics.error(
                    range.span(),
                    "this loop has more than " + Limits.ROUNDS + " rounds",
                    "one rule with 'per' can serve many ports");
            return;
        }
        String written = range.operand(0).text();
        for (long value = first; value <= last; value++) {
            values.add(SyntaxNode.leaf(
                    Kind.NUMBER,
                    written.startsWith("0x") ? hex(value, written.length() - 2) : Long.toString(value),
                    range.span()));
        }
    }

    private static String hex(long value, int digits) {
        return (value < 0 ? "-0x" : "0x") + String.format(Locale.ROOT, "%0" + digits + "X", Math.abs(value));
    }

    String textOf(SyntaxNode value) {
        return value.kind() == Kind.STRING
                ? value.text().substring(1, value.text().length() - 1)
                : value.text();
    }

    /** A template's argument reads as its value, if it has a fixed one. */
    String textOfArgument(SyntaxNode argument) {
        ConstantValue value = argument.kind() != Kind.NUMBER && folder.isFixed(argument) ? folder.fold(argument) : null;
        if (value != null) {
            return value.kind() == ConstantValue.Kind.TEXT ? value.text() : value.toString();
        }
        return argument.depth() == 1 ? argument.text() : argument.span().text();
    }

    /** Java in a round. Spaces make up for what a token loses in length, so that the next keeps its column. */
    static List<JavaCode.Token> fill(List<JavaCode.Token> tokens, Round round, Map<String, SyntaxNode> values) {
        List<JavaCode.Token> filled = new ArrayList<>();
        String before = "";
        for (JavaCode.Token token : tokens) {
            String text = token.text();
            boolean isName = token.kind() == JavaCode.TokenKind.IDENTIFIER;
            SyntaxNode value = isName && !before.equals(".") ? values.get(text) : null;
            if (value != null) {
                text = value.depth() == 1 ? value.text() : round.fill("${" + text + "}");
            } else if (token.kind() != JavaCode.TokenKind.TRIVIA) {
                text = round.fill(text);
            }
            boolean isLiteral = isName
                    && (text.isEmpty()
                            || !Character.isJavaIdentifierStart(text.codePointAt(0))
                            || text.equals("true")
                            || text.equals("false"));
            if (isLiteral && text.startsWith("-")) {
                filled.add(new JavaCode.Token(JavaCode.TokenKind.TRIVIA, " ", null));
                filled.add(new JavaCode.Token(JavaCode.TokenKind.OPERATOR, "-", null));
                text = text.substring(1);
            }
            filled.add(new JavaCode.Token(isLiteral ? JavaCode.TokenKind.LITERAL : token.kind(), text, null));
            if (text.length() < token.text().length()) {
                filled.add(new JavaCode.Token(
                        JavaCode.TokenKind.TRIVIA, " ".repeat(token.text().length() - text.length()), null));
            }
            before = token.kind() == JavaCode.TokenKind.TRIVIA ? before : token.text();
        }
        return filled;
    }
}
