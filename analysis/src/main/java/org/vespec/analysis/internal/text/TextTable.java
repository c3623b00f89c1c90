package org.vespec.analysis.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Text in columns. */
public final class TextTable {
    private final String alignments;
    private final int[] widths;
    private final List<String[]> rows = new ArrayList<>();

    /** The alignments have a letter for each column: {@code l} for left, {@code r} for right. */
    public TextTable(String alignments, String... titles) {
        this.alignments = alignments;
        this.widths = new int[alignments.length()];
        row(titles);
    }

    public TextTable row(String... cells) {
        String[] row = new String[widths.length];
        for (int column = 0; column < widths.length; column++) {
            row[column] = TextOutput.visible(cells[column]);
            widths[column] = Math.max(widths[column], width(row[column]));
        }
        rows.add(row);
        return this;
    }

    public void print(TextOutput out) {
        for (String line : lines()) {
            out.line(line);
        }
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (String[] row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String gap = " ".repeat(widths[column] - width(row[column]));
                line.append(alignments.charAt(column) == 'r' ? gap + row[column] : row[column] + gap);
                line.append("  ");
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
