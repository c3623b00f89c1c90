package org.vespec.benchmarks.replay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vespec.benchmarks.Figures;

/** A command line that is run in a scratch folder's care: its output and its cache go there. */
record Program(Path scratch, List<String> command) {
    private static final int TURNS = 7;

    /** One run: wall time, and peak resident memory as GNU time gives it. */
    record Cost(double seconds, long megabytes) {}

    /** Medians over the turns; the ratio is the median of those of each turn. */
    record Comparison(double seconds, double baselineSeconds, double ratio, long megabytes) {}

    static Program of(Path scratch, Object... words) {
        return new Program(scratch, Stream.of(words).map(String::valueOf).toList());
    }

    Program with(Object... more) {
        return of(scratch, Stream.concat(command.stream(), Stream.of(more)).toArray());
    }

    /** Standard output is thrown away, so that no disk is timed. */
    Cost run() throws IOException, InterruptedException {
        return run(ProcessBuilder.Redirect.DISCARD);
    }

    String output() throws IOException, InterruptedException {
        Path output = scratch.resolve("output");
        run(ProcessBuilder.Redirect.to(output.toFile()));
        return Files.readString(output).strip();
    }

    private Cost run(ProcessBuilder.Redirect output) throws IOException, InterruptedException {
        Path errors = scratch.resolve("errors");
        List<String> timed = new ArrayList<>(List.of("/usr/bin/time", "-q", "-f", "%M"));
        timed.addAll(command);
        ProcessBuilder builder =
                new ProcessBuilder(timed).redirectOutput(output).redirectError(errors.toFile());
        builder.environment().put("VESPEC_CACHE", scratch.resolve("cache").toString());
        long start = System.nanoTime();
        int status = builder.start().waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        List<String> said = Files.readAllLines(errors);
        // For vespec, 1 means that it found violations.
        if (status > (command.get(0).endsWith("vespec") ? 1 : 0)) {
            throw new IOException(String.join(" ", command) + " failed:\n" + String.join("\n", said));
        }
        return new Cost(seconds, Long.parseLong(said.get(said.size() - 1)) / 1024);
    }

    /** One run of each comes first and does not count: it fills the caches. */
    Comparison against(Program baseline) throws IOException, InterruptedException {
        run();
        baseline.run();
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        long megabytes = 0;
        for (int turn = 0; turn < TURNS; turn++) {
            Cost cost = run();
            ours.add(cost.seconds());
            theirs.add(baseline.run().seconds());
            ratios.add(ours.get(turn) / theirs.get(turn));
            megabytes = Math.max(megabytes, cost.megabytes());
        }
        return new Comparison(Figures.median(ours), Figures.median(theirs), Figures.median(ratios), megabytes);
    }
}
