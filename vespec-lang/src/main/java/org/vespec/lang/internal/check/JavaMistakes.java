package org.vespec.lang.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.JavaCode.Token;
import org.vespec.lang.internal.model.JavaCode.TokenKind;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.lang.internal.tree.Vocabulary;

/** Finds the mistakes of people who do not write Java: those that javac words badly, and those that it accepts. */
final class JavaMistakes {
    private static final Token NONE = new Token(TokenKind.OPERATOR, "", null);
    private static final Map<String, String> IN_JAVA = Map.of(
            "/\\", "&&", "and", "&&", "\\/", "||", "or", "||", "=>", "!A || B", "implies", "!A || B", "<=>", "==");
    private static final Set<String> COMPARISONS = Set.of("==", "!=", "<", "<=", ">", ">=");
    private static final String AS_CONDITION = "define it in Conditions{ }, which holds formulas";

    private final Diagnostics diagnostics;
    private final boolean isEvent;
    private final List<Token> tokens = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();

    private JavaMistakes(JavaCode code, boolean isEvent, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.isEvent = isEvent;
        int offset = 0;
        for (Token token : code.tokens()) {
            if (token.kind() != TokenKind.TRIVIA) {
                tokens.add(token);
                spans.add(new Span(code.start().plus(offset), token.text().length()));
            }
            offset += token.text().length();
        }
    }

    static void check(JavaCode code, boolean isEvent, Diagnostics diagnostics) {
        JavaMistakes mistakes = new JavaMistakes(code, isEvent, diagnostics);
        for (int i = 0; i < mistakes.tokens.size(); i++) {
            Token token = mistakes.tokens.get(i);
            if (token.symbol() != null) {
                mistakes.checkUse(i, token.symbol());
            } else if (token.kind() == TokenKind.LITERAL) {
                mistakes.checkLiteral(i, token.text());
            } else if (!mistakes.text(i - 1).equals(".")) {
                mistakes.checkWord(i, token);
            }
        }
    }

    private Token at(int index) {
        return index < 0 || index >= tokens.size() ? NONE : tokens.get(index);
    }

    private String text(int index) {
        return at(index).text();
    }

    private void checkWord(int i, Token token) {
        String word = token.text();
        boolean beforeValue =
                at(i + 1).kind() != TokenKind.OPERATOR || text(i + 1).matches("[(!]");
        String operator = word.equals("not") ? "!" : IN_JAVA.get(word);
        if (operator != null && (token.kind() == TokenKind.OPERATOR || beforeValue)) {
            diagnostics.error(
                    spans.get(i),
                    "this code is Java, which has no " + spans.get(i).quoted(),
                    "write " + operator + (isEvent ? ", or " + AS_CONDITION : ""));
        } else if (isEvent && text(i + 1).equals("(") && Vocabulary.FUNCTIONS.contains(word)) {
            diagnostics.error(
                    spans.get(i),
                    "an event is Java, which has no function " + spans.get(i).quoted(),
                    AS_CONDITION);
        } else if (word.equals("print") && text(i + 1).equals("(")) {
            checkPrint(i + 2);
        }
    }

    private void checkPrint(int first) {
        int depth = 0;
        // After a '<', a comma may part the arguments of a type.
        for (int i = first; i < tokens.size() && depth >= 0 && !text(i).equals("<"); i++) {
            depth += text(i).matches("[(\\[{]") ? 1 : text(i).matches("[)\\]}]") ? -1 : 0;
            if (depth == 0 && text(i).equals(",")) {
                diagnostics.error(
                        spans.get(i), "print takes one value", "join the parts with +, as in print(\"at \" + Speed)");
                return;
            }
        }
    }

    private void checkLiteral(int i, String literal) {
        if (literal.matches("[\\d._]+(ns|us|µs|ms|s|min|h)")) {
            diagnostics.error(
                    spans.get(i),
                    "this code is Java, which has no durations",
                    "name it, as in Constants{ Limit = " + literal + "; }; Java sees that in nanoseconds");
        } else if (literal.matches("'[^\\\\]{2,}'")) {
            diagnostics.error(spans.get(i), "single quotes hold one character", "text goes in double quotes");
        }
    }

    private void checkUse(int i, Symbol symbol) {
        if (isEvent && text(i + 1).equals("=") && symbol.type() == ValueType.BOOLEAN) {
            diagnostics.warning(
                    spans.get(i + 1), "this sets " + spans.get(i).quoted() + ", and does not test it", "write ==");
        } else if (symbol.kind() == Symbol.Kind.PACKET_BYTES && text(i + 1).equals("[")) {
            checkByte(i);
        } else if (symbol.type() == ValueType.STRING && !symbol.name().equals("PacketType")) {
            checkText(i, i + 1, i + 2);
            checkText(i, i - 1, i - 2);
        }
    }

    /** A PacketType is assigned from written texts, on which {@code ==} happens to work. */
    private void checkText(int name, int operator, int other) {
        if (text(operator).matches("[=!]=")
                && text(other).startsWith("\"")
                && !text(name + 1).equals(".")
                && !text(other + 1).equals(".")) {
            diagnostics.warning(
                    spans.get(operator),
                    "in Java, " + text(operator) + " does not compare the letters of two texts",
                    "write " + (text(operator).equals("!=") ? "!" : "") + text(name) + ".equals(" + text(other) + ")");
        }
    }

    private void checkByte(int name) {
        int end = name + 3;
        boolean standsAlone = text(name - 1).matches("|[(;,=?:]|&&|\\|\\||return");
        if (standsAlone
                && text(end).equals("]")
                && COMPARISONS.contains(text(end + 1))
                && text(end + 2).matches("(?i)0x[89a-f]\\p{XDigit}|12[89]|1[3-9]\\d|2[0-5]\\d")
                && text(end + 3).matches("|[);,?:]|&&|\\|\\|")) {
            Span element = spans.get(name).through(spans.get(end));
            diagnostics.warning(
                    element,
                    "a Java byte is from -128 to 127, so this never reaches " + text(end + 2),
                    "write (" + element.text() + " & 0xff)");
        }
    }
}
