package org.vespec.benchmarks;

import java.util.List;
import java.util.Locale;

/** Prints measurements as Markdown tables. */
public final class Figures {
    private Figures() {}

    public static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    public static void heading(String... columns) {
        System.out.println("\n| " + String.join(" | ", columns) + " |\n|" + "---|".repeat(columns.length));
    }

    public static void row(String name, Object... cells) {
        StringBuilder row = new StringBuilder("| " + name + " |");
        for (Object cell : cells) {
            String format = cell instanceof Double ? " %.2f |" : cell instanceof Number ? " %,d |" : " %s |";
            row.append(String.format(Locale.ROOT, format, cell));
        }
        System.out.println(row);
    }
}
