package org.vespec.gen.internal.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.vespec.lang.internal.model.Interval;

/** Literals, comments and brackets. No text of a spec can break out of them. */
final class JavaSyntax {
    static final String INDENT = "    ";

    private static final int MAX_TEXT_CHARACTERS = 4_000;
    private static final int MAX_LITERAL_CHARACTERS = 20_000;
    private static final int MAX_LABEL_CHARACTERS = 60;

    private JavaSyntax() {}

    static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            int escape = "\"\\\n\r".indexOf(character);
            if (escape >= 0) {
                quoted.append('\\').append("\"\\nr".charAt(escape));
            } else if (isPlain(character)) {
                quoted.append(character);
            } else {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(character));
            }
        }
        return quoted.append('"').toString();
    }

    /** Text for people, cut to a length that a class file holds. */
    static String quoteBrief(String text) {
        return quote(brief(text, MAX_TEXT_CHARACTERS));
    }

    /** Literals that together hold a text of any length. Each but the last ends before a space, which it drops. */
    static List<String> quoteWords(String text) {
        List<String> literals = new ArrayList<>();
        for (int from = 0; from < text.length(); ) {
            int space = text.indexOf(' ', from + MAX_LITERAL_CHARACTERS);
            int to = space < 0 ? text.length() : space;
            literals.add(quote(text.substring(from, to)));
            from = to + 1;
        }
        return literals;
    }

    static String comment(String text) {
        return "// " + harmless(brief(text, MAX_TEXT_CHARACTERS)) + "\n";
    }

    /** Code with a note of what it stands for, unless that is empty. */
    static String labelled(String code, String label) {
        return label.isEmpty()
                ? code
                : code + " /* " + harmless(brief(label, MAX_LABEL_CHARACTERS)).replace("*/", "* /") + " */";
    }

    static String whole(long value) {
        if (value == Long.MAX_VALUE) {
            return "Long.MAX_VALUE";
        }
        return value == (int) value ? Long.toString(value) : value + "L";
    }

    static String duration(long nanoseconds) {
        boolean isPlain = nanoseconds == 0 || nanoseconds == Interval.INFINITE;
        return labelled(whole(nanoseconds), isPlain ? "" : Interval.durationText(nanoseconds));
    }

    /** A head, and statements in braces. */
    static String braced(String head, String statements) {
        return head + " {\n" + indented(statements) + "}\n";
    }

    static String indented(String lines) {
        return lines.isEmpty()
                ? ""
                : INDENT + lines.substring(0, lines.length() - 1).replace("\n", "\n" + INDENT) + "\n";
    }

    /** The names, numbers and string literals in generated code. */
    static Set<String> words(String code) {
        Set<String> words = new HashSet<>();
        for (int at = 0; at < code.length(); ) {
            int start = at++;
            if (code.startsWith("//", start) || code.startsWith("/*", start)) {
                String end = code.charAt(at) == '/' ? "\n" : "*/";
                at = code.indexOf(end, at + 1) + end.length();
            } else if (code.charAt(start) == '"') {
                while (code.charAt(at) != '"') {
                    at += code.charAt(at) == '\\' ? 2 : 1;
                }
                words.add(code.substring(start, ++at));
            } else if (Character.isJavaIdentifierPart(code.charAt(start))) {
                boolean isNumber = Character.isDigit(code.charAt(start));
                while (at < code.length()
                        && (Character.isJavaIdentifierPart(code.charAt(at)) || isNumber && code.charAt(at) == '.')) {
                    at++;
                }
                words.add(code.substring(start, at));
            }
        }
        return words;
    }

    private static String brief(String text, int most) {
        return text.length() <= most ? text : text.substring(0, most) + " ...";
    }

    private static String harmless(String text) {
        StringBuilder plain = new StringBuilder(text.replace("\\u", "\\ u"));
        for (int i = 0; i < plain.length(); i++) {
            if (!isPlain(plain.charAt(i))) {
                plain.setCharAt(i, ' ');
            }
        }
        return plain.toString();
    }

    private static boolean isPlain(char character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> true;
        };
    }
}
