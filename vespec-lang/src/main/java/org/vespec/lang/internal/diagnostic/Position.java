package org.vespec.lang.internal.diagnostic;

/** A place in a source file, as an index into its text. */
public record Position(SourceFile file, int offset) {
    /** Counted from 1. */
    public int line() {
        return file.lineOf(offset);
    }

    /** Counted from 1, in code points. */
    public int column() {
        return file.text().codePointCount(file.startOf(line()), offset) + 1;
    }

    public Position plus(int characters) {
        return new Position(file, offset + characters);
    }

    public String fileAndLine() {
        return file.name() + ":" + line();
    }

    @Override
    public String toString() {
        return fileAndLine() + ":" + column();
    }
}
