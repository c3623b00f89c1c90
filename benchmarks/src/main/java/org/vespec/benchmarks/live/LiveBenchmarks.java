package org.vespec.benchmarks.live;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.vespec.adapters.internal.live.device.Protocol;
import org.vespec.benchmarks.Figures;
import org.vespec.benchmarks.live.Watched.Result;

/** {@code LiveBenchmarks SCRATCH [SECONDS [hold|page|idle|peak]...]}, on Linux. */
public final class LiveBenchmarks {
    private static final int MEMORY_SAMPLES = 10;
    private static final double LONGEST_TRIAL_SECONDS = 10;
    private static final double LONGEST_IDLE_SECONDS = 60;
    private static final double WARM_UP_SECONDS = 2;

    /** A trial that is further behind than this has only filled buffers. */
    private static final double MOST_BEHIND_SECONDS = 0.1;

    private static final int HALVINGS = 2;

    private final Path scratch;
    private final double seconds;

    private LiveBenchmarks(Path scratch, double seconds) {
        this.scratch = scratch;
        this.seconds = seconds;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException, ExecutionException {
        double seconds = arguments.length > 1 ? Double.parseDouble(arguments[1]) : 600;
        LiveBenchmarks benchmarks = new LiveBenchmarks(Path.of(arguments[0]), seconds);
        List<String> parts = arguments.length > 2
                ? List.of(arguments).subList(2, arguments.length)
                : List.of("hold", "idle", "peak");
        for (String part : parts) {
            switch (part) {
                case "hold" -> benchmarks.hold(false);
                case "page" -> benchmarks.hold(true);
                case "idle" -> benchmarks.idle();
                case "peak" -> benchmarks.peak();
                default -> throw new IllegalArgumentException("there is no part '" + part + "'");
            }
        }
    }

    private void hold(boolean withPage) throws IOException, InterruptedException, ExecutionException {
        LiveTraffic traffic = new LiveTraffic();
        String[] options = withPage ? new String[] {"--http", "0"} : new String[0];
        try (Watched monitor = new Watched(emptyScratch(), Protocol.TEXT, traffic::sentAt, options)) {
            OpenPages pages = withPage ? new OpenPages(monitor.page()) : null;
            FutureTask<List<Long>> memory = new FutureTask<>(() -> sampleMemory(monitor));
            new Thread(memory).start();
            double before = monitor.processorSeconds();
            double behind = traffic.send(monitor.outlet, seconds, 1, false);
            double share = (monitor.processorSeconds() - before) / seconds;
            List<Long> megabytes = memory.get();
            long updates = pages == null ? 0 : pages.close();
            Result result = monitor.stop();
            long prompt = Arrays.stream(result.latencies())
                    .filter(nanos -> nanos <= 1_000_000)
                    .count();

            Figures.heading("Line rate for " + Math.round(seconds) + " s", "Result");
            Figures.row("Frames sent", traffic.packets());
            Figures.row("Frames a second", Math.round(traffic.packets() / (seconds + behind)));
            Figures.row("Updates of the pages", updates);
            Figures.row("Frames lost", traffic.packets() - result.packets());
            Figures.row("Faults injected", traffic.faults());
            Figures.row("Violations reported", result.latencies().length);
            Figures.row(
                    "A replay of the recording agrees",
                    ruleCounts(replay()).equals(ruleCounts(result.summary())) ? "yes" : "NO");
            Figures.row("Verdicts within 1 ms, %", 100.0 * prompt / result.latencies().length);
            Figures.row("Median latency, ms", result.millisAt(0.5));
            Figures.row("99th percentile, ms", result.millisAt(0.99));
            Figures.row("Longest, ms", result.millisAt(1));
            Figures.row("Processor time, % of a core", 100 * share);
            Figures.row("Resident MB in each tenth of the run", megabytes);
        }
    }

    private List<Long> sampleMemory(Watched monitor) throws IOException, InterruptedException {
        List<Long> megabytes = new ArrayList<>();
        while (megabytes.size() < MEMORY_SAMPLES) {
            // The last falls just before the end.
            sleep(0.99 * seconds / MEMORY_SAMPLES);
            megabytes.add(monitor.residentMegabytes());
        }
        return megabytes;
    }

    /** The bus talks and then falls silent, so that the clock runs for the deadlines. */
    private void idle() throws IOException, InterruptedException {
        double length = Math.min(seconds, LONGEST_IDLE_SECONDS);
        Figures.heading("A silent bus for " + Math.round(length) + " s", "% of a core");
        for (Protocol protocol : List.of(Protocol.TEXT, Protocol.RAW)) {
            LiveTraffic traffic = new LiveTraffic();
            try (Watched monitor = new Watched(emptyScratch(), protocol, traffic::sentAt)) {
                traffic.send(monitor.outlet, WARM_UP_SECONDS, 1, false);
                sleep(2 * WARM_UP_SECONDS);
                double before = monitor.processorSeconds();
                sleep(length);
                double share = (monitor.processorSeconds() - before) / length;
                Figures.row(protocol == Protocol.TEXT ? "With the sender's times" : "With arrival times", 100 * share);
            }
        }
    }

    private void peak() throws IOException, InterruptedException, ExecutionException {
        for (boolean datagramEach : new boolean[] {false, true}) {
            Figures.heading(
                    datagramEach ? "A datagram for each frame" : "Datagrams as play sends them",
                    "Times line rate",
                    "Frames a second",
                    "Lost",
                    "99th percentile, ms");
            double held = 0;
            double failed = 1;
            for (; holds(failed, datagramEach); failed *= 2) {
                held = failed;
            }
            for (int i = 0; i < HALVINGS; i++) {
                double between = (held + failed) / 2;
                if (holds(between, datagramEach)) {
                    held = between;
                } else {
                    failed = between;
                }
            }
            Figures.row("**highest held**", held, Math.round(held * LiveTraffic.LINE_RATE), "", "");
        }
    }

    private boolean holds(double multiple, boolean datagramEach)
            throws IOException, InterruptedException, ExecutionException {
        LiveTraffic traffic = new LiveTraffic();
        try (Watched monitor = new Watched(emptyScratch(), Protocol.TEXT, traffic::sentAt, "--record-limit", "300MB")) {
            traffic.send(monitor.outlet, WARM_UP_SECONDS, Math.min(multiple, 1), datagramEach);
            double behind =
                    traffic.send(monitor.outlet, Math.min(seconds, LONGEST_TRIAL_SECONDS), multiple, datagramEach);
            Result result = monitor.stop();
            long lost = traffic.packets() - result.packets();
            String outcome = "held";
            if (lost > 0) {
                outcome = "lost frames";
            } else if (behind > MOST_BEHIND_SECONDS) {
                outcome = "the sender fell behind";
            } else if (result.millisAt(0.5) > 1000 * MOST_BEHIND_SECONDS) {
                outcome = "the monitor fell behind";
            }
            // After a loss the monitor's packet numbers are no longer the sender's.
            Object latency = lost > 0 ? "" : result.millisAt(0.99);
            Figures.row(outcome, multiple, Math.round(multiple * LiveTraffic.LINE_RATE), lost, latency);
            return outcome.equals("held");
        }
    }

    private String replay() throws IOException {
        List<String> command =
                new ArrayList<>(List.of("./vespec", "replay", Watched.SPEC, "--summary", "--format=jsonl"));
        scratchFiles().stream()
                .map(Path::toString)
                .filter(name -> name.endsWith(".pcapng"))
                .forEach(command::add);
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    /** A summary up to the end of its list of rules. */
    private static String ruleCounts(String summary) {
        return summary.substring(0, summary.indexOf(']'));
    }

    private Path emptyScratch() throws IOException {
        for (Path file : scratchFiles()) {
            Files.delete(file);
        }
        return scratch;
    }

    private List<Path> scratchFiles() throws IOException {
        try (Stream<Path> files = Files.list(scratch)) {
            return files.sorted().toList();
        }
    }

    private static void sleep(double seconds) throws InterruptedException {
        Thread.sleep(Math.round(1000 * seconds));
    }
}
