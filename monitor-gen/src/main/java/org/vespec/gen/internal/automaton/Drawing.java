package org.vespec.gen.internal.automaton;

import java.util.ArrayList;
import java.util.List;
import org.vespec.lang.internal.model.FormulaText;

/** An automaton as Graphviz text, or as lines for a comment. */
public final class Drawing {
    private static final int MAX_DRAWN_EDGES = 2_000;
    private static final int MAX_LISTED_EDGES = 40;

    private record Edge(int from, int to, String guard) {}

    private Drawing() {}

    /** As in the VeRV paper, a violation has two rings and a validation three. */
    public static String dot(String rule, String formula, Automaton automaton) {
        List<Edge> edges = edges(automaton, MAX_DRAWN_EDGES + 1);
        String cut = edges.size() > MAX_DRAWN_EDGES ? " (only the first " + MAX_DRAWN_EDGES + " edges are drawn)" : "";
        StringBuilder dot = new StringBuilder("digraph " + quoted(rule) + " {\n")
                .append("  label=" + quoted(rule + ": " + formula + cut) + ";\n")
                .append("  rankdir=LR;\n  node [shape=circle];\n  start [shape=point];\n  start -> s0;\n");
        if (edges.stream().anyMatch(edge -> edge.to() == Automaton.VIOLATED)) {
            dot.append("  violation [peripheries=2, color=firebrick];\n");
        }
        if (edges.stream().anyMatch(edge -> edge.to() == Automaton.VALIDATED)) {
            dot.append("  validation [peripheries=3, color=darkgreen];\n");
        }
        edges.stream()
                .limit(MAX_DRAWN_EDGES)
                .forEach(edge -> dot.append("  " + name(edge.from()) + " -> " + name(edge.to()) + " [label="
                        + quoted(edge.guard()) + "];\n"));
        return dot.append("}\n").toString();
    }

    /** A line for each transition, or just the size if they are many. */
    public static List<String> lines(Automaton automaton) {
        List<Edge> edges = edges(automaton, MAX_LISTED_EDGES + 1);
        if (edges.size() > MAX_LISTED_EDGES) {
            return List.of((automaton.states() - Automaton.START) + " undecided states");
        }
        return edges.stream()
                .map(edge -> name(edge.from()) + " -> " + name(edge.to()) + " on " + edge.guard())
                .toList();
    }

    private static List<Edge> edges(Automaton automaton, int most) {
        List<Edge> edges = new ArrayList<>();
        for (int from = Automaton.START; from < automaton.states(); from++) {
            for (int to : automaton.successors(from)) {
                if (edges.size() == most) {
                    return edges;
                }
                String guard = Guards.of(automaton, from, target -> target == to)
                        .map(FormulaText::of)
                        .orElse("(too long to show)");
                edges.add(new Edge(from, to, guard));
            }
        }
        return edges;
    }

    private static String name(int state) {
        return switch (state) {
            case Automaton.VIOLATED -> "violation";
            case Automaton.VALIDATED -> "validation";
            default -> "s" + (state - Automaton.START);
        };
    }

    private static String quoted(String text) {
        return '"' + text.replace("&", "&amp;").replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
