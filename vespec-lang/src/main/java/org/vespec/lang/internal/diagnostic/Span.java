package org.vespec.lang.internal.diagnostic;

import org.jspecify.annotations.Nullable;

/** A stretch of source text. */
public record Span(Position start, int length) {
    public static Span of(SourceFile file, int from, int to) {
        return new Span(new Position(file, from), to - from);
    }

    /** From the start of this one to the end of a later one. */
    public Span through(Span last) {
        // An argument of a template stands elsewhere than the words around it.
        boolean follows = last.start.file().equals(start.file()) && last.start.offset() >= start.offset();
        return follows ? new Span(start, last.start.offset() + last.length - start.offset()) : this;
    }

    /** The same stretch in a round of a loop. */
    public Span in(@Nullable Round round) {
        return round == null ? this : new Span(new Position(start.file(), start.offset(), round), length);
    }

    /** The offset after its last character. */
    public int end() {
        return Math.min(start.offset() + length, start.file().text().length());
    }

    /** As its round reads it. */
    public String text() {
        String text = start.file().text().substring(start.offset(), end());
        Round round = start.round();
        return round == null ? text : round.fill(text);
    }

    public String quoted() {
        String text = text();
        String quoted = Diagnostics.quote(text);
        boolean hasOwnQuotes = text.startsWith("\"") && text.endsWith("\"") || text.startsWith("'");
        return hasOwnQuotes ? quoted.substring(1, quoted.length() - 1) : quoted;
    }
}
