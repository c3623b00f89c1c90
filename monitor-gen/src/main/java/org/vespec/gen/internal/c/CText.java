package org.vespec.gen.internal.c;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Lines of C, indented by their braces and folded where they grow long. A spec's text gets in only as text. */
public final class CText {
    /** C99 promises string literals of 4,095 bytes. */
    static final int LONGEST_LITERAL = 4095;

    private static final int WIDTH = 120;
    private static final String INDENT = "    ";
    private static final List<String> FOLDS = List.of(" || ", " && ", " ? ", " : ", " | ", ", ");

    private final List<String> lines = new ArrayList<>();
    private int depth;

    public CText line(String code) {
        String rest = code;
        String indent = INDENT.repeat(depth);
        for (int fold = foldOf(rest, WIDTH - indent.length()); fold > 0; fold = foldOf(rest, WIDTH - indent.length())) {
            lines.add(indent + rest.substring(0, fold));
            rest = rest.substring(fold + 1);
            indent = INDENT.repeat(depth + 2);
        }
        lines.add(rest.isEmpty() ? "" : indent + rest);
        return this;
    }

    /** A call as a statement. */
    public CText call(String function, Object... arguments) {
        return line(CValue.callText(function, arguments) + ";");
    }

    public CText open(String head) {
        line(head.isEmpty() ? "{" : head + " {");
        depth++;
        return this;
    }

    /** Closes a block and opens the next on the same line, as {@code else} does. */
    CText reopen(String head) {
        depth--;
        return open("} " + head);
    }

    public CText close() {
        return close("");
    }

    public CText close(String tail) {
        depth--;
        return line("}" + tail);
    }

    CText add(CText other) {
        other.lines.forEach(line -> lines.add(line.isEmpty() ? "" : INDENT.repeat(depth) + line));
        return this;
    }

    /** The same, in braces if the statements declare something. */
    CText addScoped(CText statements) {
        boolean declares = statements.lines.stream().anyMatch(line -> line.matches("[a-z][a-z0-9_]* [*\\w].*"));
        return declares ? open("").add(statements).close() : add(statements);
    }

    /** {@code if}, with an {@code else} unless that is empty. */
    CText either(CValue condition, CText then, CText otherwise) {
        if (condition.equals(CValue.TRUE) || condition.equals(CValue.FALSE)) {
            return addScoped(condition.equals(CValue.TRUE) ? then : otherwise);
        }
        open("if (" + condition + ")").add(then);
        if (!otherwise.isLoneIf()) {
            (otherwise.isEmpty() ? this : reopen("else").add(otherwise)).close();
        } else {
            depth--;
            int first = lines.size();
            add(otherwise).lines.set(first, INDENT.repeat(depth) + "} else " + otherwise.lines.get(0));
        }
        return this;
    }

    /** A comment of any length; none for an empty text. */
    public CText remark(String text) {
        int room = WIDTH - INDENT.length() * depth - " */".length();
        List<String> rows = new ArrayList<>();
        for (String paragraph : text.lines().toList()) {
            StringBuilder row = new StringBuilder(rows.isEmpty() ? "/*" : " *");
            for (String word : harmless(paragraph).split(" ", -1)) {
                if (row.length() + 1 + word.length() > room && row.length() > 2) {
                    rows.add(row.toString());
                    row = new StringBuilder(" *");
                }
                row.append(' ').append(word);
            }
            rows.add(row.toString().stripTrailing());
        }
        for (int i = 0; i < rows.size(); i++) {
            String end = i == rows.size() - 1 ? " */" : rows.get(i).endsWith("\\") ? " ..." : "";
            lines.add(INDENT.repeat(depth) + rows.get(i) + end);
        }
        return this;
    }

    private boolean isLoneIf() {
        return !lines.isEmpty()
                && lines.get(0).startsWith("if (")
                && lines.stream().skip(1).allMatch(line -> line.startsWith(" ") || line.startsWith("}"));
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    @Override
    public String toString() {
        return String.join("\n", lines);
    }

    static String comment(String text) {
        return "/* " + harmless(text) + " */";
    }

    /** Nothing in it ends a comment, begins one, or is a trigraph. */
    private static String harmless(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", " ")
                .replaceAll("(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?)(?=\\?)", " ");
    }

    /** A string literal of the text as UTF-8, in ASCII. */
    public static String literal(String text) {
        StringBuilder code = new StringBuilder("\"");
        int before = 0;
        for (byte octet : text.getBytes(StandardCharsets.UTF_8)) {
            if (octet == '"' || octet == '\\' || (octet == '?' && before == '?')) {
                code.append('\\').append((char) octet);
            } else if (octet >= ' ' && octet <= '~') {
                code.append((char) octet);
            } else {
                code.append(String.format(Locale.ROOT, "\\%03o", octet & 0xff));
            }
            before = octet;
        }
        return code.append('"').toString();
    }

    /** The same for a text that only people read, and that may be cut. */
    static String label(String text) {
        int most = LONGEST_LITERAL / 5;
        return literal(text.length() > most ? text.substring(0, most) + "..." : text);
    }

    /** The space at which to fold a line that is too long: outermost, then loosest, then latest. 0 if there is none. */
    private static int foldOf(String code, int room) {
        if (code.length() <= room || code.startsWith("#")) {
            return 0;
        }
        int best = 0;
        int bestRank = Integer.MAX_VALUE;
        int nesting = 0;
        for (int i = 0; i < code.length() && (i < room || best == 0); i = afterToken(code, i)) {
            nesting += code.charAt(i) == '(' ? 1 : code.charAt(i) == ')' ? -1 : 0;
            for (int kind = 0; kind < FOLDS.size() && i > room / 4; kind++) {
                if (code.startsWith(FOLDS.get(kind), i) && nesting * FOLDS.size() + kind <= bestRank) {
                    bestRank = nesting * FOLDS.size() + kind;
                    best = code.indexOf(' ', i);
                }
            }
        }
        return best;
    }

    /** Steps over a comment, a string or a character literal, or else over one character. */
    static int afterToken(String code, int start) {
        char first = code.charAt(start);
        if (code.startsWith("/*", start)) {
            return code.indexOf("*/", start + 2) + 2;
        }
        int end = start + 1;
        if (first == '"' || first == '\'') {
            while (code.charAt(end) != first) {
                end += code.charAt(end) == '\\' ? 2 : 1;
            }
            end++;
        }
        return end;
    }
}
