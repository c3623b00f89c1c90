package org.vespec.lang.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;

/** Finds the comment that describes a rule. */
final class Comments {
    private Comments() {}

    /** The comment lines right above a token, joined into one; not a comment at the end of an earlier line of code. */
    static String above(Lexeme token) {
        String[] lines = token.gap().text().replace('\u00A0', ' ').split("\n", -1);
        Deque<String> words = new ArrayDeque<>();
        boolean inBlock = false;
        for (int i = lines.length - 2; i >= (token.gapStart == 0 ? 0 : 1); i--) {
            String line = lines[i].strip();
            inBlock |= line.endsWith("*/") && !line.startsWith("//");
            if (!inBlock && !line.startsWith("//")) {
                break;
            }
            String text = inBlock && line.endsWith("*/") ? line.substring(0, line.length() - 2) : line;
            int start = 0;
            while (start < text.length() && (text.charAt(start) == '/' || text.charAt(start) == '*')) {
                start++;
            }
            if (!text.substring(start).isBlank()) {
                words.addFirst(text.substring(start).strip());
            }
            inBlock &= !line.contains("/*");
        }
        return inBlock ? "" : String.join(" ", words);
    }
}
