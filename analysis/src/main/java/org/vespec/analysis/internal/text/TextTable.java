package org.vespec.analysis.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Text in columns. */
public final class TextTable {
    private final String alignments;
    private final int[] widths;
    private final BitSet hidden = new BitSet();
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

    /** Leaves out the column with this title, unless it is needed. */
    public TextTable showIf(boolean isNeeded, String title) {
        hidden.set(Arrays.asList(rows.get(0)).indexOf(title), !isNeeded);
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
            for (int column = hidden.nextClearBit(0);
                    column < widths.length;
                    column = hidden.nextClearBit(column + 1)) {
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
