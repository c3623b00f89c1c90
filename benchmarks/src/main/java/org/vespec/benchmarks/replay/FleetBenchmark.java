package org.vespec.benchmarks.replay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.vespec.benchmarks.Figures;

/**
 * {@code vespec fleet} on an embedded cluster against {@code replay --independent}, on simulated archives. The
 * arguments are a scratch folder, {@code large} or {@code many}, and the number of turns.
 */
public final class FleetBenchmark {
    private static final String SPEC = "specs/mvb-link.vespec";
    private static final int FILES_A_TRAIN = 4;
    private static final int SECONDS_A_FILE = 300;
    private static final int SMALL_TRAINS = 100;
    private static final int SMALL_FILES_A_TRAIN = 1000;

    private final Path scratch;
    private final int turns;
    private int calls;

    private FleetBenchmark(Path scratch, int turns) {
        this.scratch = scratch;
        this.turns = turns;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        FleetBenchmark benchmark =
                new FleetBenchmark(Path.of(arguments[0]), arguments.length > 2 ? Integer.parseInt(arguments[2]) : 3);
        if (arguments.length > 1 && arguments[1].equals("many")) {
            benchmark.many();
        } else {
            benchmark.large(arguments.length > 3 ? Integer.parseInt(arguments[3]) : 10);
        }
    }

    private Program vespec(Object... words) {
        return Program.of(scratch, "./vespec").with(words);
    }

    /** Each call has a folder of its own, so that nothing is done already. */
    private Program fleet(Path archive) {
        return vespec("fleet", SPEC, archive, "-o", scratch.resolve("results" + ++calls), "--format", "jsonl");
    }

    private Program replay(Path archive) {
        return vespec("replay", SPEC, "--independent", archive, "--summary", "--format", "jsonl");
    }

    /** The trains are links to the same consecutive files, so that both programs read from the page cache. */
    private void large(int gigabytes) throws IOException, InterruptedException {
        Path archive = scratch.resolve("large");
        Path whole = scratch.resolve("whole.pcapng");
        vespec("simulate", "bus", "--duration", FILES_A_TRAIN * SECONDS_A_FILE + "s", "-o", whole)
                .run();
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < FILES_A_TRAIN; i++) {
            files.add(scratch.resolve("part" + i + ".pcapng"));
            vespec(
                            "convert",
                            whole,
                            "--from",
                            i * SECONDS_A_FILE + "s",
                            "--to",
                            (i + 1) * SECONDS_A_FILE - 1 + ".999999999s",
                            "-o",
                            files.get(i))
                    .run();
        }
        long bytes = 0;
        for (int train = 0; bytes < gigabytes * 1_000_000_000L; train++) {
            Path folder = Files.createDirectories(archive.resolve("train" + train));
            for (Path file : files) {
                bytes += Files.size(Files.createLink(folder.resolve(file.getFileName()), file));
            }
        }
        Path tiny = scratch.resolve("tiny");
        vespec("simulate", "bus", "--duration", "10ms", "-o", tiny.resolve("train/part.pcapng"))
                .run();
        fleet(tiny).run();
        replay(tiny).run();
        Figures.heading(
                "Turn",
                "GB",
                "fleet, s",
                "Its start-up, s",
                "replay, s",
                "Its start-up, s",
                "Ratio of throughput",
                "Peak memory, MB");
        for (int turn = 1; turn <= turns; turn++) {
            double ourStart = fleet(tiny).run().seconds();
            Program.Cost ours = fleet(archive).run();
            double theirStart = replay(tiny).run().seconds();
            double theirs = replay(archive).run().seconds();
            Figures.row(
                    Integer.toString(turn),
                    (double) bytes / 1e9,
                    ours.seconds(),
                    ourStart,
                    theirs,
                    theirStart,
                    (theirs - theirStart) / (ours.seconds() - ourStart),
                    ours.megabytes());
        }
    }

    /** All files cover the same time, so each is a run of its own, which is the most work. */
    private void many() throws IOException, InterruptedException {
        Path archive = scratch.resolve("many");
        Path sample = scratch.resolve("sample.pcapng");
        vespec("simulate", "bus", "--duration", "10ms", "-o", sample).run();
        for (int train = 0; train < SMALL_TRAINS; train++) {
            Path folder = Files.createDirectories(archive.resolve("train" + train));
            for (int file = 0; file < SMALL_FILES_A_TRAIN; file++) {
                Files.copy(sample, folder.resolve(String.format(Locale.ROOT, "%04d.pcapng", file)));
            }
        }
        int files = SMALL_TRAINS * SMALL_FILES_A_TRAIN;
        Program fleet = fleet(archive);
        Program.Cost first = fleet.run();
        Program.Cost again = fleet.run();
        String summary = Files.readString(scratch.resolve("results" + calls + "/summary.jsonl"));
        if (!summary.contains("\"reused_runs\":" + files + ",")) {
            throw new IllegalStateException("not every file has its result");
        }
        Program.Cost theirs = replay(archive).run();
        Figures.heading("Call", "Files", "s", "Peak memory, MB");
        Figures.row("fleet", files, first.seconds(), first.megabytes());
        Figures.row("fleet again, with nothing new", files, again.seconds(), again.megabytes());
        Figures.row("replay --independent", files, theirs.seconds(), theirs.megabytes());
    }
}
