package org.vespec.benchmarks.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.vespec.benchmarks.Figures;

/** Runs the JMH benchmarks, each case in a JVM of its own, and prints their medians as Markdown tables. */
public final class RuleBenchmarks {
    private RuleBenchmarks() {}

    public static void main(String[] arguments) throws RunnerException {
        Map<String, List<Double>> timescales = rows(run(TimescalesBenchmark.class), "pattern");
        Figures.heading("ns a step", "bound 10", "bound 100", "bound 1,000");
        timescales.forEach((pattern, costs) -> Figures.row(pattern, costs.toArray()));
        List<Double> untimed = Objects.requireNonNull(timescales.remove(Pattern.UNTIMED.name()));
        Object[] ratios = new Object[untimed.size()];
        for (int i = 0; i < ratios.length; i++) {
            int bound = i;
            ratios[i] = Figures.median(timescales.values().stream()
                            .map(costs -> costs.get(bound))
                            .toList())
                    / untimed.get(bound);
        }
        Figures.row("median of the ten, over UNTIMED", ratios);

        Map<String, List<Double>> keys = rows(run(KeysBenchmark.class), "form");
        Figures.heading("ns a packet", "64 keys", "4,096 keys", "ratio");
        keys.forEach((form, costs) -> Figures.row(form, costs.get(0), costs.get(1), costs.get(1) / costs.get(0)));
    }

    private static Collection<RunResult> run(Class<?> benchmark) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(benchmark.getName())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(1)
                        .jvmArgs("-XX:+UseSerialGC")
                        .warmupIterations(4)
                        .warmupTime(TimeValue.milliseconds(300))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.milliseconds(300))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run();
    }

    /** JMH gives the results in the order of the parameters' values. */
    private static Map<String, List<Double>> rows(Collection<RunResult> results, String parameter) {
        Map<String, List<Double>> rows = new LinkedHashMap<>();
        for (RunResult result : results) {
            rows.computeIfAbsent(result.getParams().getParam(parameter), name -> new ArrayList<>())
                    .add(result.getPrimaryResult().getStatistics().getPercentile(50));
        }
        return rows;
    }
}
