package org.vespec.lang.internal.diagnostic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The decoded text of a spec or a signal list, with line feeds as its only line ends. Equal only to itself. */
public final class SourceFile {
    private final String name;
    private final String text;
    private final @Nullable String sheet;
    private final int[] lineStarts;

    /** The name is what messages show: the path as the user wrote it. */
    public SourceFile(String name, String text) {
        this(name, text, null);
    }

    /** With a sheet, the text is a grid: a line for each row, and a tab between cells. */
    public SourceFile(String name, String text, @Nullable String sheet) {
        this.name = name;
        this.sheet = sheet;
        this.text = text;
        this.lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(offset -> offset == 0 || text.charAt(offset - 1) == '\n')
                .toArray();
    }

    public String name() {
        return name;
    }

    /** Null unless the text is a grid of cells; then the name of the sheet, which is empty for a CSV file. */
    public @Nullable String sheet() {
        return sheet;
    }

    public String text() {
        return text;
    }

    /** The line, from 1, that holds a character offset. */
    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int startOf(int line) {
        return lineStarts[line - 1];
    }

    public int lineCount() {
        return lineStarts.length;
    }

    public String lineText(int line) {
        return text.substring(startOf(line), line < lineStarts.length ? lineStarts[line] - 1 : text.length());
    }
}
