package org.vespec.lang.internal.diagnostic;

/** A stretch of source text. */
public record Span(Position start, int length) {
    public static Span of(SourceFile file, int from, int to) {
        return new Span(new Position(file, from), to - from);
    }

    /** From the start of this one to the end of a later one. */
    public Span through(Span last) {
        return new Span(start, last.start.offset() + last.length - start.offset());
    }

    public String text() {
        return start.file().text().substring(start.offset(), start.offset() + length);
    }

    public String quoted() {
        String text = text();
        String quoted = Diagnostics.quote(text);
        boolean hasOwnQuotes = text.startsWith("\"") && text.endsWith("\"") || text.startsWith("'");
        return hasOwnQuotes ? quoted.substring(1, quoted.length() - 1) : quoted;
    }
}
