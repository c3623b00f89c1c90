package org.vespec.lang.internal.syntax;

import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.vespec.lang.internal.diagnostic.SourceFile;
import org.vespec.lang.internal.diagnostic.Span;

/** A token that knows its file, its neighbour and its matching bracket. It may stand for a run of tokens. */
@SuppressWarnings("serial")
public final class Lexeme extends CommonToken {
    private final SourceFile file;

    /** The type that the lexer gave, whatever {@link Tagger} has made of it since. */
    final int kind;

    /** Where the token before this one ends; white space and comments lie between. */
    final int gapStart;

    /** The end of the file is its own successor. */
    Lexeme next = this;

    /** The closing bracket, if this one opens. */
    Lexeme partner = this;

    /** The last token of the run that this one stands for. */
    Lexeme last = this;

    Lexeme(Token token, SourceFile file, int gapStart) {
        super(token);
        this.file = file;
        this.kind = token.getType();
        this.gapStart = gapStart;
        this.text = file.text().substring(start, stop + 1);
    }

    public static Lexeme of(TerminalNode node) {
        return (Lexeme) node.getSymbol();
    }

    public static Lexeme firstOf(ParserRuleContext rule) {
        return (Lexeme) rule.getStart();
    }

    public static Span spanOf(TerminalNode node) {
        return of(node).span();
    }

    public static Span spanOf(ParserRuleContext rule) {
        return firstOf(rule).span().through(((Lexeme) rule.getStop()).span());
    }

    public Span span() {
        return Span.of(file, start, last.stop + 1);
    }

    /** The white space and comments before this token. */
    public Span gap() {
        return Span.of(file, gapStart, start);
    }

    public boolean startsLine() {
        return gapStart == 0 || gap().text().indexOf('\n') >= 0;
    }

    /** Whether a number follows that is not the start of a comparison. */
    public boolean isBeforeNumber() {
        return last.next.kind == VeSpecLexer.NUMBER
                && last.next.last.next.kind != VeSpecLexer.COMPARE
                && !last.next.last.next.getText().matches("[-+*/%&]");
    }

    boolean is(String word) {
        return text.equals(word);
    }

    boolean isName() {
        return kind == VeSpecLexer.NAME;
    }

    /** A name or a reserved word. */
    boolean isWord() {
        return isName() || kind != VeSpecLexer.EOF && Character.isLetter(text.charAt(0));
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
        return start == other.start;
    }
}
