package org.vespec.benchmarks.replay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.vespec.benchmarks.Figures;

/** Compiles the spec of a whole train, and one a tenth of its size. The argument is an empty scratch folder. */
public final class TrainBenchmark {
    private static final int SIGNALS_PER_RULE = 4;
    private static final int SIGNALS_PER_PORT = 16;

    private static final List<String> FORMS = List.of(
            "each R%d: %s + %s <= %s + %s",
            "each R%d: rose(%s > 5) => <>[0ms, 2s] (%s <= 20 /\\ %s > %s)",
            "each R%1$d: abs(%2$s - previous(%2$s)) <= %3$s + %4$s + %5$s",
            "each R%d: %s > 4 /\\ %s < 7 => [*][0ms, 5s] %s <= %s",
            "require R%d: while %s > %s then %s < %s tolerate 500ms;",
            "require R%d: when %s > %s then %s <= %s within 2s for 1s;",
            "require R%d: always mean(%s, 10s) + max(%s, 5s) <= %s + %s;",
            "require R%d: always count(changed(%s), 60s) + %s < %s + %s;");

    private TrainBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path scratch = Path.of(arguments[0]);
        Figures.heading("Signals", "Rules", "Compiling, s", "Peak memory, MB");
        for (int rules : List.of(500, 5_000)) {
            Path spec = Files.writeString(scratch.resolve("train.vespec"), spec(rules));
            Program.Cost cost = Program.of(scratch, "./vespec", "check", spec).run();
            Figures.row(String.valueOf(rules * SIGNALS_PER_RULE), rules, cost.seconds(), cost.megabytes());
        }
    }

    /** Every signal is scaled, has a check variable, and is read by one rule. */
    private static String spec(int rules) {
        StringBuilder spec = new StringBuilder("import mvb;\nSignals{\n");
        for (int signal = 0; signal < rules * SIGNALS_PER_RULE; signal++) {
            int offset = 16 * (signal % SIGNALS_PER_PORT);
            spec.append("S%d{ Port: %d; Offset: %d; Type: UNSIGNED8; Scale: 0.5; Check: %d; }\n"
                    .formatted(signal, 1 + signal / SIGNALS_PER_PORT, offset, offset + 8));
        }
        spec.append("}\n");
        for (int rule = 0; rule < rules; rule++) {
            int number = rule;
            Object[] words = IntStream.range(-1, SIGNALS_PER_RULE)
                    .mapToObj(own -> own < 0 ? number : "S" + (number * SIGNALS_PER_RULE + own))
                    .toArray();
            spec.append(FORMS.get(rule % FORMS.size()).formatted(words)).append('\n');
        }
        return spec.toString();
    }
}
