package org.vespec.lang.internal.syntax;

import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.diagnostic.Span;

/** A token that knows its file, its neighbour and its matching bracket. It may stand for a run of tokens. */
@SuppressWarnings("serial")
final class Lexeme extends CommonToken {
    private final SourceFile file;

    /** The type that the lexer gave, whatever {@link Tagger} has made of it since; STRAY for a bracket that pairs with none. */
    int kind;

    /** Where the token before this one ends; white space and comments lie between. */
    final int gapStart;

    /** The end of the file is its own successor. */
    Lexeme next = this;

    /** The closing bracket, if this one opens. */
    Lexeme partner = this;

    /** The last token of the run that this one stands for. */
    Lexeme last = this;

    Lexeme(int kind, SourceFile file, int gapStart, int from, int to) {
        super(kind, file.text().substring(from, to));
        this.file = file;
        this.kind = kind;
        this.gapStart = gapStart;
        this.start = from;
        this.stop = to - 1;
    }

    /** A closing brace that the text lacks, at this token. */
    Lexeme missingBrace() {
        Lexeme brace = new Lexeme(VeSpecLexer.CLOSE_BRACE, file, gapStart, start, start);
        brace.setText("}");
        return brace;
    }

    @Override
    public int getLine() {
        return file.lineOf(start);
    }

    @Override
    public int getCharPositionInLine() {
        return start - file.startOf(getLine());
    }

    /** The text of its run, without white space. */
    String compactText() {
        String joined = text;
        for (Lexeme piece = this; !piece.isAt(last); piece = piece.next) {
            joined = joined.concat(piece.next.text);
        }
        return joined;
    }

    static Lexeme of(TerminalNode node) {
        return (Lexeme) node.getSymbol();
    }

    static Lexeme firstOf(ParserRuleContext rule) {
        return (Lexeme) rule.getStart();
    }

    static Span spanOf(TerminalNode node) {
        return of(node).span();
    }

    static Span spanOf(ParserRuleContext rule) {
        return firstOf(rule).span().through(((Lexeme) rule.getStop()).span());
    }

    Span span() {
        return Span.of(file, start, last.stop + 1);
    }

    /** The white space and comments before this token. */
    Span gap() {
        return Span.of(file, gapStart, start);
    }

    boolean startsLine() {
        return gapStart == 0 || gap().text().indexOf('\n') >= 0;
    }

    boolean is(String word) {
        return text.equals(word);
    }

    boolean isName() {
        return kind == VeSpecLexer.NAME;
    }

    /** A name or a reserved word. */
    boolean isWord() {
        return isName() || !text.isEmpty() && Character.isLetter(text.charAt(0));
    }

    boolean isLiteral() {
        return switch (kind) {
            case VeSpecLexer.NUMBER,
                    VeSpecLexer.STRING,
                    VeSpecLexer.CHARACTER,
                    VeSpecLexer.TEXT_BLOCK,
                    VeSpecLexer.TRUE,
                    VeSpecLexer.FALSE -> true;
            default -> false;
        };
    }

    /** The token after this one and, if it opens a bracket, after all that the bracket holds. */
    Lexeme after() {
        return partner.next;
    }

    /** Whether the two are one and the same token. */
    boolean isAt(Lexeme other) {
        return equals(other);
    }
}
