package org.vespec.lang.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Limits;
import org.vespec.lang.internal.diagnostic.Span;

/** Pairs the brackets of a file. It also bounds their nesting, so that no later pass can overflow the stack. */
final class Brackets {
    private static final String OPENING = "{([";
    private static final String CLOSING = "})]";

    private final Diagnostics diagnostics;
    private final Deque<Lexeme> open = new ArrayDeque<>();

    /** The first '{' whose '}' starts a line further left than its own line does: most likely it took another's. */
    private @Nullable Lexeme suspect;

    private final boolean silent;
    private boolean bracesPair = true;

    Brackets(Diagnostics diagnostics, boolean silent) {
        this.silent = silent;
        this.diagnostics = diagnostics;
    }

    /**
     * Returns whether the braces pair. Afterwards all brackets do: one that has no partner has become a stray character,
     * and missing closing braces stand at the end.
     */
    boolean pair(Lexeme first) {
        Lexeme last = first;
        for (Lexeme token = first; token.kind != Token.EOF; token = token.next) {
            char character = token.getText().charAt(0);
            if (OPENING.indexOf(character) >= 0) {
                if (open.size() == Limits.NESTING) {
                    throw diagnostics.fatal(
                            token.span(), "brackets are nested more than " + Limits.NESTING + " deep", "");
                }
                open.push(token);
            } else if (CLOSING.indexOf(character) >= 0) {
                close(token, OPENING.charAt(CLOSING.indexOf(character)));
            }
            last = token;
        }
        while (!open.isEmpty() && !open.element().is("{")) {
            neverClosed(open.pop());
        }
        if (!open.isEmpty()) {
            neverClosed(suspect != null ? suspect : open.element());
            bracesPair = false;
        }
        Lexeme end = last.next;
        for (Lexeme opening : open) {
            if (opening.is("{")) {
                last.next = end.missingBrace();
                last = last.next;
                last.next = end;
                opening.partner = last;
            } else {
                opening.kind = VeSpecLexer.STRAY;
            }
        }
        return bracesPair;
    }

    private void close(Lexeme token, char wanted) {
        while (wanted == '{' && !open.isEmpty() && !open.element().is("{")) {
            neverClosed(open.pop());
        }
        if (open.isEmpty() || wanted != '{' && open.element().is("{")) {
            report(token.span(), "this " + token.span().quoted() + " has no '" + wanted + "' to close", "");
            token.kind = VeSpecLexer.STRAY;
            bracesPair &= wanted != '{';
            return;
        }
        Lexeme opening = open.pop();
        opening.partner = token;
        if (opening.getText().charAt(0) != wanted) {
            report(
                    token.span(),
                    "expected '" + closerOf(opening) + "' to close the "
                            + opening.span().quoted() + " of line " + opening.getLine() + ", but found "
                            + token.span().quoted(),
                    opening.is("[") ? "a time bound includes both its ends, and is written [a, b]" : "");
            opening.kind = VeSpecLexer.STRAY;
            opening.partner = opening;
            token.kind = VeSpecLexer.STRAY;
        } else if (suspect == null
                && wanted == '{'
                && token.startsLine()
                && token.getCharPositionInLine() < indentation(opening)) {
            suspect = opening;
        }
    }

    private void report(Span place, String message, String hint) {
        if (!silent) {
            diagnostics.error(place, message, hint);
        }
    }

    private void neverClosed(Lexeme opening) {
        opening.kind = opening.is("{") ? opening.kind : VeSpecLexer.STRAY;
        report(
                opening.span(),
                "this " + opening.span().quoted() + " is never closed",
                "add the missing '" + closerOf(opening) + "'");
    }

    private static char closerOf(Lexeme opening) {
        return CLOSING.charAt(OPENING.indexOf(opening.getText()));
    }

    private static int indentation(Lexeme token) {
        String text = token.span().start().file().text();
        int lineStart = token.getStartIndex() - token.getCharPositionInLine();
        int end = lineStart;
        while (text.charAt(end) == ' ' || text.charAt(end) == '\t') {
            end++;
        }
        return end - lineStart;
    }
}
