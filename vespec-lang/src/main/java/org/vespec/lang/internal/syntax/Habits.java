package org.vespec.lang.internal.syntax;

import java.util.List;
import java.util.Locale;

/** Advice on what people write out of habit, from plain English or another language. It is empty if there is none. */
public final class Habits {
    private static final List<String> LOWER_CASE =
            List.of("and", "or", "not", "implies", "true", "false", "each", "per", "when", "import");

    private Habits() {}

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
            case "if", "then", "else", "whenever" -> "'if A then B' is written A => B";
            case "within", "after" -> "'B within 200 ms' is written <>[0ms, 200ms] B";
            case "for", "during" -> "'B for the next 200 ms' is written [][0ms, 200ms] B";
            case "never" -> "'never B' is written: each NAME: !B";
            case "between", "in" -> "a range is written 0 <= X /\\ X <= 160";
            case "rule", "property", "assert", "every" -> "a rule is written: each NAME: FORMULA";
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
            case "always", "globally" -> "[]";
            case "eventually", "finally" -> "<>";
            case "next" -> "o";
            case "until" -> "U";
            case "since" -> "S";
            case "once" -> "<*>";
            case "historically" -> "[*]";
            case "iff" -> "<=>";
            case "is", "equals" -> "==";
            case "xor" -> "!=";
            case "mod" -> "%";
            default -> "";
        };
    }

    /** For a number such as {@code 1A0} or {@code 210h}. */
    public static String adviceOnHex(String written) {
        return written.matches("(?=.*\\d)\\p{XDigit}{2,16}[hH]?") && !written.matches("\\d+")
                ? "hexadecimal is written 0x" + written.replaceFirst("[hH]$", "")
                : "";
    }

    /** For two tokens in a row that are one operator elsewhere. */
    static String adviceOnPair(String first, String second) {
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
