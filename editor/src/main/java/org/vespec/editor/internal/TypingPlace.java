package org.vespec.editor.internal;

import java.util.ArrayList;
import java.util.List;
import org.vespec.lang.internal.tree.Vocabulary;

/**
 * Where in a spec the user is typing, told from the text before the cursor alone, since a half-typed item has no tree.
 *
 * @param typed the letters of the word at the cursor
 * @param words the tokens of the item so far, without that word
 * @param blocks the items before each open brace, innermost last
 * @param inText whether the cursor is in a comment or a string
 */
record TypingPlace(String typed, List<String> words, List<List<String>> blocks, boolean inText) {
    private static final List<String> LONG_SYMBOLS = List.of("==", "!=", "->", "=>", "<=", ">=");

    static TypingPlace of(String text, int cursor) {
        int start = cursor;
        while (start > 0 && isLetter(text.charAt(start - 1))) {
            start--;
        }
        List<List<String>> blocks = new ArrayList<>();
        List<String> words = new ArrayList<>();
        boolean startsLine = true;
        for (int at = 0; at < start; ) {
            int end = endOfToken(text, at);
            char first = text.charAt(at);
            boolean isComment = text.startsWith("//", at) || text.startsWith("/*", at);
            if (end > start) {
                return new TypingPlace("", words, blocks, true);
            }
            if (first == '{') {
                blocks.add(words);
                words = new ArrayList<>();
            } else if (first == '}') {
                List<String> head = blocks.isEmpty() ? List.of() : blocks.remove(blocks.size() - 1);
                words = new ArrayList<>(isHeading(head) ? head : List.of());
            } else if (first == ';') {
                words.clear();
            } else if (!Character.isWhitespace(first) && !isComment) {
                String word = text.substring(at, end);
                if (startsLine && (word.equals("require") || word.equals("each"))) {
                    words.clear();
                }
                words.add(word);
            }
            startsLine = first == '\n' || text.startsWith("//", at) || startsLine && Character.isWhitespace(first);
            at = end;
        }
        TypingPlace place = new TypingPlace(text.substring(start, cursor), words, blocks, false);
        // A formula needs no semicolon, so a word at the start of a line may as well open the next item.
        boolean mayOpenItem = startsLine
                && !place.isSentence()
                && place.isAfterOperand()
                && place.section().isEmpty()
                && words.contains(":");
        return mayOpenItem ? new TypingPlace(place.typed, List.of(), blocks, false) : place;
    }

    private static int endOfToken(String text, int at) {
        char first = text.charAt(at);
        if (text.startsWith("//", at) || text.startsWith("/*", at)) {
            String closer = text.charAt(at + 1) == '/' ? "\n" : "*/";
            int end = text.indexOf(closer, at + 2);
            return end < 0 ? Integer.MAX_VALUE : end + closer.length();
        }
        int end = at + 1;
        if (first == '"') {
            while (end < text.length() && text.charAt(end) != '"' && text.charAt(end) != '\n') {
                end += text.charAt(end) == '\\' ? 2 : 1;
            }
            return end + 1;
        }
        if (!isLetter(first)) {
            return "=!-<>".indexOf(first) >= 0 && LONG_SYMBOLS.stream().anyMatch(symbol -> text.startsWith(symbol, at))
                    ? at + 2
                    : end;
        }
        for (boolean inHole = false; end < text.length(); end++) {
            char next = text.charAt(end);
            boolean opens = next == '{' && text.charAt(end - 1) == '$';
            if (!isLetter(next) && !opens && !(inHole && next == '}')) {
                break;
            }
            inHole = opens || inHole && next != '}';
        }
        return end;
    }

    private static boolean isLetter(char character) {
        return Character.isLetterOrDigit(character) || character == '_' || character == '$';
    }

    private static boolean isHeading(List<String> words) {
        return words.size() == 2
                && (words.get(0).equals("require") || words.get(0).equals("each"));
    }

    /** The token so many before the word at the cursor, from 1; empty if the item has none. */
    String before(int count) {
        return count > words.size() ? "" : words.get(words.size() - count);
    }

    boolean isSentence() {
        return !words.isEmpty() && words.get(0).equals("require") && words.contains(":");
    }

    boolean isAfterOperand() {
        String last = before(1);
        boolean isWord = Vocabulary.CLAUSES.contains(last)
                || Vocabulary.OPENERS.contains(last)
                || List.of("and", "or", "not", "implies", "o", "U", "S", "per", "in")
                        .contains(last);
        return !last.isEmpty()
                && !isWord
                && (isLetter(last.charAt(0))
                        || last.startsWith("\"")
                        || last.equals(")")
                        || last.equals("]") && !before(2).equals("["));
    }

    /** The innermost section that the cursor is in, apart from Properties; or empty. */
    String section() {
        for (int i = blocks.size() - 1; i >= 0; i--) {
            List<String> head = blocks.get(i);
            String last = head.isEmpty() ? "" : head.get(head.size() - 1);
            if (Vocabulary.SECTIONS.contains(last) && !last.equals("Properties")) {
                return last;
            }
        }
        return "";
    }

    /** The item before the innermost open brace. */
    List<String> head() {
        return blocks.isEmpty() ? List.of() : blocks.get(blocks.size() - 1);
    }

    boolean isInRuleAttributes() {
        return isHeading(head());
    }

    /** The variables of the loops around the cursor. */
    List<String> loopVariables() {
        List<String> variables = new ArrayList<>();
        for (List<String> head : blocks) {
            int at = head.lastIndexOf("for");
            if (at >= 0 && at + 2 < head.size() && head.get(at + 2).equals("in")) {
                variables.add(head.get(at + 1));
            }
        }
        return variables;
    }
}
