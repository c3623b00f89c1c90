package org.vespec.lang.internal.syntax;

import java.nio.CharBuffer;
import java.util.Locale;
import org.antlr.v4.runtime.CodePointBuffer;
import org.antlr.v4.runtime.CodePointCharStream;
import org.antlr.v4.runtime.Token;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Limits;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.diagnostic.Span;

/** Runs the lexer, and reports the characters that belong in no token. */
final class Tokenizer {
    private final SourceFile file;
    private final int base;
    private final VeSpecLexer lexer;
    private final Diagnostics diagnostics;
    private int lineOfLastError;

    Tokenizer(Span text, Diagnostics diagnostics) {
        this.file = text.start().file();
        this.base = text.start().offset();
        this.diagnostics = diagnostics;
        // Sixteen-bit units, so that the lexer's indices are the string's.
        CodePointBuffer units =
                CodePointBuffer.withChars(CharBuffer.wrap(text.text().toCharArray()));
        this.lexer = new VeSpecLexer(CodePointCharStream.fromBuffer(units));
    }

    /** The first of a chain of tokens. The grammar has a token for any character, so the lexer itself cannot fail. */
    Lexeme run() {
        Lexeme first = next(base);
        int count = 0;
        for (Lexeme token = first; token.kind != Token.EOF; token = token.next) {
            if (++count > Limits.TOKENS) {
                throw diagnostics.fatal(
                        token.span(),
                        "the file has more than " + Limits.TOKENS + " words and symbols",
                        "split it, and import the parts");
            }
            check(token);
            token.next = next(token.getStopIndex() + 1);
        }
        return first;
    }

    private Lexeme next(int gapStart) {
        Token token = lexer.nextToken();
        int from = base + token.getStartIndex();
        Lexeme lexeme = new Lexeme(token.getType(), file, gapStart, from, base + token.getStopIndex() + 1);
        int dots = lexeme.kind == VeSpecLexer.NUMBER ? lexeme.getText().indexOf("..") : -1;
        if (dots < 0) {
            return lexeme;
        }
        lexer._hitEOF = false;
        lexer.getInputStream().seek(token.getStartIndex() + dots);
        return new Lexeme(lexeme.kind, file, gapStart, from, from + dots);
    }

    private void check(Lexeme token) {
        switch (token.kind) {
            case VeSpecLexer.UNCLOSED_COMMENT ->
                throw diagnostics.fatal(token.span(), "this comment is never closed", "end it with a star and a slash");
            case VeSpecLexer.UNCLOSED_TEXT ->
                throw diagnostics.fatal(token.span(), "this text block is never closed", "end it with \"\"\"");
            case VeSpecLexer.STRAY -> reject(token, 0);
            case VeSpecLexer.NAME, VeSpecLexer.NUMBER -> checkLetters(token);
            default -> {}
        }
    }

    private void checkLetters(Lexeme token) {
        String text = token.getText();
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int letter = text.codePointAt(i);
            if (letter > 127 && (!Character.isJavaIdentifierPart(letter) || Character.isIdentifierIgnorable(letter))) {
                reject(token, i);
                return;
            }
        }
    }

    private void reject(Lexeme token, int index) {
        // What follows a wrong quote mark on its line was not meant as tokens.
        if (token.getLine() == lineOfLastError) {
            return;
        }
        lineOfLastError = token.getLine();
        int character = token.getText().codePointAt(index);
        Span span = new Span(token.span().start().plus(index), Character.charCount(character));
        if (character == '"' || character == '\'') {
            diagnostics.error(span, "this quote is not closed on its line");
        } else {
            String shown = character > ' ' && character < 127
                    ? span.quoted()
                    : String.format(Locale.ROOT, "U+%04X (%s)", character, describe(character));
            diagnostics.error(span, "the character " + shown + " has no meaning here", advice(character));
        }
    }

    private static String describe(int character) {
        String name = Character.getName(character);
        return name == null ? "unassigned" : name.toLowerCase(Locale.ROOT);
    }

    private static String advice(int character) {
        if (character == '°') {
            return "a unit goes in quotes, as in Unit: \"°C\"; a number is written without its unit";
        }
        String plain = switch (character) {
            case '“', '”', '„', '«', '»' -> "a straight quote, \"";
            case '‘', '’', '´', '`' -> "a straight quote, ' or \"";
            case '–', '—', '−', '‑' -> "a plain minus sign, -";
            case '∧' -> "/\\";
            case '∨' -> "\\/";
            case '\\' -> "/\\ for 'and' and \\/ for 'or', with no space inside";
            case '¬' -> "!";
            case '→', '⇒' -> "=>";
            case '↔', '⇔' -> "<=>";
            case '□', '◻' -> "[]";
            case '◇', '◊', '♢' -> "<>";
            case '○', '◯' -> "o";
            case '≤' -> "<=";
            case '≥' -> ">=";
            case '≠' -> "!=";
            case '×' -> "*";
            case '∞' -> "inf";
            case '；' -> ";";
            case '：' -> ":";
            case '，' -> ",";
            case '（' -> "(";
            case '）' -> ")";
            case '#' -> "// to start a comment";
            default -> "";
        };
        return plain.isEmpty() ? "" : "write " + plain;
    }
}
