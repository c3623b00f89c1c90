package org.vespec.lang.internal.diagnostic;

import java.util.List;
import java.util.Locale;

/** Advice on what people write out of habit, from plain English or another language. It is empty if there is none. */
public final class WritingAdvice {
    private static final List<String> LOWER_CASE =
            List.of("and", "or", "not", "implies", "true", "false", "each", "require", "per", "when", "import");

    private WritingAdvice() {}

    public static String adviceOnWord(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        if (LOWER_CASE.contains(lower)) {
            return lower.equals(word) ? "" : "write " + lower + " in lower case";
        }
        String operator = operatorFor(lower);
        if (!operator.isEmpty()) {
            return "this operator is written " + operator;
        }
        return switch (lower) {
            case "if", "then", "else", "whenever" ->
                "'if A then B' is written A => B, or as a sentence: require NAME: while A then B;";
            case "within", "after" ->
                "'B within 200 ms' is written <>[0ms, 200ms] B, or as a sentence: require NAME: when A then B within 200ms;";
            case "for", "during" -> "'B for the next 200 ms' is written [][0ms, 200ms] B";
            case "never" -> "'never B' is written: require NAME: never B;";
            case "between", "in" -> "a range is written 0 <= X /\\ X <= 160";
            case "while", "tolerate", "unless", "goes" ->
                "a sentence starts with the word require, as in: require NAME: while A then B;";
            case "rule", "property", "assert", "every", "requirement" ->
                "a rule is written require NAME: SENTENCE; or each NAME: FORMULA";
            case "include", "use", "using" -> "write import mvb; or import \"common.vespec\";";
            default -> "";
        };
    }

    /** The letters that textbooks use for temporal operators. */
    public static String adviceOnLetter(String word) {
        return adviceOnWord(
                switch (word) {
                    case "G" -> "always";
                    case "F" -> "eventually";
                    case "X", "O" -> "next";
                    default -> word;
                });
    }

    private static String operatorFor(String word) {
        return switch (word) {
            case "always", "globally" -> "[], or as a sentence: require NAME: always B;";
            case "eventually", "finally" -> "<>";
            case "next" -> "o";
            case "until" -> "U";
            case "since" -> "S";
            case "once" -> "<*>";
            case "historically" -> "[*]";
            case "iff" -> "<=>";
            case "is", "equals" -> "==";
            case "xor" -> "^";
            case "mod" -> "%";
            default -> "";
        };
    }

    public static String adviceOnFunction(String name, List<String> functions) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "avg", "average" -> "did you mean 'mean'?";
            case "prev", "last", "old" -> "did you mean 'previous'?";
            case "rising", "rises", "rise" -> "did you mean 'rose'?";
            case "falling", "falls", "fall" -> "did you mean 'fell'?";
            case "all", "any" -> "write " + name + "(car in 1..6: Closed${car})";
            default -> Spelling.didYouMeanOrList(name, functions);
        };
    }

    /** For a number such as {@code 1A0} or {@code 210h}. */
    public static String adviceOnHex(String written) {
        return written.matches("(?=.*\\d)\\p{XDigit}{2,16}[hH]?") && !written.matches("\\d+")
                ? "hexadecimal is written 0x" + written.replaceFirst("[hH]$", "")
                : "";
    }

    /** For two tokens in a row that are one operator elsewhere. */
    public static String adviceOnPair(String first, String second) {
        return switch (first + " " + second) {
            case "= <" -> "write <=";
            case "== >", "-- >", "= >", "- >" -> "write =>";
            case "== =", ": =" -> "write == to compare";
            case "< >" -> "write <>, with no space inside";
            case "< =", "> =", "! =", "= =" -> "write " + first + second + ", with no space inside";
            case "( *" -> "a comment starts with //, and 'previous' is (*)";
            default -> "";
        };
    }
}
