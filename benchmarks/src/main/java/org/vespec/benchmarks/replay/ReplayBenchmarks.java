package org.vespec.benchmarks.replay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vespec.benchmarks.Figures;

/** The arguments are the name of a benchmark, and an empty scratch folder with room for 5 GB. */
public final class ReplayBenchmarks {
    private static final Path PEERS = Path.of("benchmarks", "peers").toAbsolutePath();
    private static final Path SPEC = PEERS.resolve("telegrams.vespec");
    private static final double LINE_RATE = 38_462;

    private final Path scratch;

    private ReplayBenchmarks(Path scratch) {
        this.scratch = scratch;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        ReplayBenchmarks benchmarks = new ReplayBenchmarks(Path.of(arguments[1]));
        switch (arguments[0]) {
            case "c" -> benchmarks.against("hand-written C", benchmarks.peer("by_hand.c"), List.of("pcap", "log"));
            case "copilot" -> benchmarks.against("Copilot", benchmarks.copilot(), List.of("pcap"));
            case "regular" -> benchmarks.regular();
            case "target-c" -> benchmarks.targetC();
            case "card" -> benchmarks.card();
            case "outputs" -> benchmarks.outputs();
            case "specs" -> benchmarks.specs();
            default -> throw new IllegalArgumentException(arguments[0]);
        }
    }

    private Program replay(Object spec, Path recording) {
        return Program.of(scratch, "./vespec", "replay", spec, recording, "--format", "jsonl");
    }

    private Program peer(String checker) throws IOException, InterruptedException {
        Path binary = scratch.resolve(checker + ".run");
        Program.of(scratch, "gcc", "-O2", "-I" + scratch, "-DCHECKER=\"" + checker + "\"")
                .with("-o", binary, PEERS.resolve("reader.c"))
                .run();
        return Program.of(scratch, binary);
    }

    private Program copilot() throws IOException, InterruptedException {
        Program.of(scratch, "env", "-C", scratch, "runghc", PEERS.resolve("Telegrams.hs"))
                .run();
        return peer("by_copilot.c");
    }

    private void against(String name, Program peer, List<String> formats) throws IOException, InterruptedException {
        Figures.heading("Recording", "Packets", "vespec, s", name + ", s", "Ratio", "Peak memory, MB");
        for (long packets : List.of(SyntheticLog.PAPER_PACKETS, 10 * SyntheticLog.PAPER_PACKETS)) {
            for (String format : formats) {
                Path log = SyntheticLog.write(scratch.resolve("synthetic." + format), packets);
                Program ours = replay(SPEC, log).with("--summary");
                String counts = numbers("violations", ours.output());
                if (!counts.equals(peer.with(log).output())) {
                    throw new IllegalStateException(name + " does not agree with the counts " + counts);
                }
                Program.Comparison result = ours.against(peer.with(log));
                Figures.row(
                        format,
                        packets,
                        result.seconds(),
                        result.baselineSeconds(),
                        result.ratio(),
                        result.megabytes());
                Files.delete(log);
            }
        }
    }

    /** The C checks the three rules whatever the spec, so it is one yardstick for all. */
    private void regular() throws IOException, InterruptedException {
        Path log = RegularBus.write(scratch.resolve("regular.pcap"));
        Program peer = peer("by_hand.c").with(log);
        System.out.println("Packets: " + RegularBus.PACKETS);
        Figures.heading("Spec", "vespec, s", "Hand-written C, s", "Ratio", "Peak memory, MB");
        for (String name : List.of(
                SPEC.toString(), "specs/mvb-link.vespec", "specs/mvb-messages.vespec", "specs/mvb-mastership.vespec")) {
            Program ours = replay(name, log).with("--summary");
            String counts = numbers("violations", ours.output());
            if (!counts.matches("0( 0)*")) {
                throw new IllegalStateException(name + " finds violations on a healthy bus: " + counts);
            }
            Program.Comparison result = ours.against(peer);
            Figures.row(
                    Path.of(name).getFileName().toString(),
                    result.seconds(),
                    result.baselineSeconds(),
                    result.ratio(),
                    result.megabytes());
        }
        Files.delete(log);
    }

    /** All three have the same reader, and their checker in the same file as that. */
    private void targetC() throws IOException, InterruptedException {
        Program.of(scratch, "./vespec", "compile", SPEC, "--target", "c", "-o", scratch)
                .run();
        Path log = SyntheticLog.write(scratch.resolve("synthetic.pcap"), SyntheticLog.PAPER_PACKETS);
        Program ours = peer("by_vespec.c").with(log);
        Files.delete(scratch.resolve("telegrams.c"));
        Files.delete(scratch.resolve("telegrams.h"));
        Figures.heading("Beside", "vespec's C, s", "The other, s", "Ratio");
        for (String name : List.of("hand-written C", "Copilot")) {
            Program other = (name.equals("Copilot") ? copilot() : peer("by_hand.c")).with(log);
            if (!ours.output().equals(other.output())) {
                throw new IllegalStateException(name + " does not agree with the counts " + ours.output());
            }
            Program.Comparison result = ours.against(other);
            Figures.row(name, result.seconds(), result.baselineSeconds(), result.ratio());
        }
    }

    /** QEMU counts instructions, so these figures do not depend on the machine. */
    private void card() throws IOException, InterruptedException {
        Path log = scratch.resolve("bus.log");
        Program.of(scratch, "./vespec", "simulate", "bus", "--duration", "3s", "--with", "ports=256", "-o", log)
                .run();
        List<String> figures = List.of(
                "frames",
                "bytes of flash",
                "bytes of state",
                "bytes of stack",
                "instructions a frame",
                "instructions for the slowest frame");
        Figures.heading(Stream.concat(Stream.of("Spec"), figures.stream()).toArray(String[]::new));
        for (String spec : List.of("mvb-link", "doors")) {
            Path folder = scratch.resolve(spec);
            Program.of(scratch, "./vespec", "compile", "specs/" + spec + ".vespec", "--target", "c", "-o", folder)
                    .run();
            String output =
                    Program.of(scratch, "examples/cortex-m/run.sh", folder, log).output();
            Figures.row(
                    spec,
                    figures.stream()
                            .map(name -> Long.valueOf(output.replaceAll("(?s).*" + name + ": (\\d+).*", "$1")))
                            .toArray());
        }
    }

    private void outputs() throws IOException, InterruptedException {
        Path log = SyntheticLog.write(scratch.resolve("synthetic.pcap"), SyntheticLog.PAPER_PACKETS);
        Program summary = replay(SPEC, log).with("--summary");
        System.out.println("Violations of each rule: " + numbers("violations", summary.output()));
        Figures.heading("Run", "s", "Over `--summary`", "Peak memory, MB");
        row("every violation as a JSON line", replay(SPEC, log).against(summary));
        row(
                "`--report`",
                summary.with("--report", scratch.resolve("report.html")).against(summary));
        // A cache that cannot be made makes every run a cold one.
        Program cold =
                Program.of(scratch, "env", "VESPEC_CACHE=/dev/null/none", "sh", "-c", "\"$@\"; [ $? = 1 ]", "sh");
        row(
                "cold: the spec is compiled first",
                cold.with(summary.command().toArray()).against(summary));
    }

    private static void row(String name, Program.Comparison result) {
        Figures.row(name, result.seconds(), result.ratio(), result.megabytes());
    }

    private void specs() throws IOException, InterruptedException {
        Path hour = scratch.resolve("hour.pcapng");
        LargeSpec.simulate(scratch, "1h", hour);
        SortedMap<Integer, Integer> portBytes = LargeSpec.portBytes();
        List<Path> specs = new ArrayList<>();
        for (int rules : List.of(1, 50, 500)) {
            String name = rules + "-rules-" + rules * LargeSpec.SIGNALS_PER_RULE + "-signals.vespec";
            specs.add(LargeSpec.write(scratch.resolve(name), portBytes, rules));
        }
        Program smallest = replay(specs.remove(0), hour).with("--summary");
        specs.add(0, Path.of("specs", "mvb-link.vespec"));
        long packets = Long.parseLong(numbers("packets", smallest.output()).split(" ")[0]);
        System.out.println("Packets: " + packets);
        Figures.heading("Spec", "Compiling, s", "Replay, s", "Over one rule", "Times line rate");
        for (Path spec : specs) {
            double compiling =
                    Program.of(scratch, "./vespec", "check", spec).run().seconds();
            Program.Comparison result = replay(spec, hour).with("--summary").against(smallest);
            long timesLineRate = Math.round(packets / result.seconds() / LINE_RATE);
            Figures.row(spec.getFileName().toString(), compiling, result.seconds(), result.ratio(), timesLineRate);
        }
    }

    /** The values of a field wherever it stands in a summary, down to its list of rules. */
    private static String numbers(String field, String summary) {
        int rules = summary.indexOf("\"properties\"");
        String part = field.equals("packets") ? summary : summary.substring(rules, summary.indexOf(']', rules));
        return Pattern.compile('"' + field + "\":(\\d+)")
                .matcher(part)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.joining(" "));
    }
}
