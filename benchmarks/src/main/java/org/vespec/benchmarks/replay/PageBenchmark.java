package org.vespec.benchmarks.replay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vespec.benchmarks.Figures;
import org.vespec.benchmarks.PageClient;

/** {@code PageBenchmark SCRATCH [DURATION...]}, on Linux: {@code view} on a simulated bus with 5,000 signals. */
public final class PageBenchmark {
    private static final int RULES = 500;
    private static final int TURNS = 3;
    private static final int PLOTS = 8;
    private static final int ZOOMS = 100;

    private record Turn(
            long packets, double replay, double opening, long peakMb, long scratchMb, List<Double> zoomMillis) {}

    private PageBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path scratch = Path.of(arguments[0]);
        Path spec = LargeSpec.write(scratch.resolve("large.vespec"), LargeSpec.portBytes(), RULES);
        Figures.heading(
                "Recording",
                "Packets",
                "Replay, s",
                "Opening, s",
                "Ratio",
                "Peak MB",
                "Scratch MB",
                "Zoom, median ms",
                "Slowest ms");
        for (String duration :
                arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : List.of("1h", "10h")) {
            Path bus = scratch.resolve("bus.pcap");
            LargeSpec.simulate(scratch, "1s", bus);
            // Both forms of the spec are compiled beforehand.
            Program replay = Program.of(scratch, "./vespec", "replay", spec, bus, "--summary");
            replay.run();
            Program.of(scratch, "./vespec", "export", spec, bus, "-o", scratch.resolve("signals.csv"))
                    .run();
            LargeSpec.simulate(scratch, duration, bus);
            List<Turn> turns = new ArrayList<>();
            while (turns.size() < TURNS) {
                turns.add(measure(scratch, spec, bus, replay.run().seconds()));
            }
            print(duration, turns);
            Files.delete(bus);
        }
    }

    private static void print(String duration, List<Turn> turns) {
        List<Double> zooms =
                turns.stream().flatMap(turn -> turn.zoomMillis.stream()).toList();
        Figures.row(
                duration,
                turns.get(0).packets,
                Figures.median(turns.stream().map(Turn::replay).toList()),
                Figures.median(turns.stream().map(Turn::opening).toList()),
                Figures.median(
                        turns.stream().map(turn -> turn.opening / turn.replay).toList()),
                Collections.max(turns.stream().map(Turn::peakMb).toList()),
                turns.get(0).scratchMb,
                Figures.median(zooms),
                Collections.max(zooms));
    }

    private static Turn measure(Path scratch, Path spec, Path bus, double replaySeconds)
            throws IOException, InterruptedException {
        Path errors = scratch.resolve("errors");
        ProcessBuilder builder =
                new ProcessBuilder("./vespec", "view", spec.toString(), bus.toString()).redirectError(errors.toFile());
        builder.environment().put("VESPEC_CACHE", scratch.resolve("cache").toString());
        builder.environment().put("TMPDIR", scratch.toString());
        long start = System.nanoTime();
        Process view = builder.start();
        try {
            while (view.isAlive() && !Files.readString(errors).contains("ready")) {
                Thread.sleep(20);
            }
            PageClient page = new PageClient(Files.readString(errors));
            String run = page.ask("api/run");
            for (; !run.contains("\"phase\":\"done\""); run = page.ask("api/run")) {
                page.ask("api/rules");
                Thread.sleep(400);
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            List<Double> millis = zoom(page, PageClient.number("end", run));
            return new Turn(
                    (long) PageClient.number("packets", run),
                    replaySeconds,
                    seconds,
                    ofProcess(view, "status", "VmHWM") >> 10,
                    ofProcess(view, "io", "wchar") >> 20,
                    millis);
        } finally {
            view.destroy();
            view.waitFor();
        }
    }

    /** Each zoom is to another place, at a scale from the whole recording to a millionth of it. */
    private static List<Double> zoom(PageClient page, double end) throws IOException, InterruptedException {
        String signals = Pattern.compile("\"name\":\"(\\w+Byte0)\"")
                .matcher(page.ask("api/signals?search=byte0"))
                .results()
                .limit(PLOTS)
                .map(found -> "&signal=" + found.group(1))
                .collect(Collectors.joining());
        Random random = new Random(1);
        List<Double> millis = new ArrayList<>();
        for (int i = 0; i < ZOOMS; i++) {
            double width = end / Math.pow(2, i % 21);
            double from = random.nextDouble() * (end - width);
            long start = System.nanoTime();
            String plots = page.ask("api/plots?columns=1000&from=" + from + "&to=" + (from + width) + signals);
            millis.add((System.nanoTime() - start) / 1e6);
            if (plots.split("\"isSignal\"").length != PLOTS + 1) {
                throw new IOException("not every signal was plotted: " + plots);
            }
        }
        return millis;
    }

    private static long ofProcess(Process process, String file, String field) throws IOException {
        return Files.readAllLines(Path.of("/proc/" + process.pid(), file)).stream()
                .filter(line -> line.startsWith(field + ":"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .findFirst()
                .orElseThrow();
    }
}
