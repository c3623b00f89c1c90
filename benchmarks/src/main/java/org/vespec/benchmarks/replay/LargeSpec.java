package org.vespec.benchmarks.replay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.simulator.internal.Scenarios;

/** A spec of many rules, each over ten signals of its own. Every rule is put to the test, and none can fail. */
final class LargeSpec {
    static final int SIGNALS_PER_RULE = 10;

    private static final List<String> FORMS = List.of(
            "%1$s >= 0 => %2$s <= 2550",
            "%1$s >= 0 => <>[0ms, 5s] %2$s <= 2550",
            "abs(%1$s - previous(%1$s)) <= 255 /\\ %2$s >= 0",
            "%1$s >= 0 => [*][0ms, 2s] %2$s <= 2550");

    private static final String PORTS = "1000";

    private LargeSpec() {}

    /** Records the simulated bus that the spec is for. */
    static void simulate(Path scratch, String duration, Path file) throws IOException, InterruptedException {
        Program.of(
                        scratch,
                        "./vespec",
                        "simulate",
                        "bus",
                        "--duration",
                        duration,
                        "--with",
                        "ports=" + PORTS,
                        "-o",
                        file)
                .run();
    }

    /** The size of each port of that bus. */
    static SortedMap<Integer, Integer> portBytes() throws IOException {
        SortedMap<Integer, Integer> portBytes = new TreeMap<>();
        Scenarios.named("bus").plan().with("ports", PORTS).run((time, bytes, offset, length) -> {
            if (!Mvb.isSlave(bytes, offset) && Mvb.fcode(bytes, offset) <= 4) {
                portBytes.put(Mvb.address(bytes, offset), Mvb.replyBytes(Mvb.fcode(bytes, offset)));
            }
        });
        return portBytes;
    }

    /** Every byte of the ports, given with their sizes, is a signal. */
    static Path write(Path file, SortedMap<Integer, Integer> portBytes, int rules) throws IOException {
        List<String> names = new ArrayList<>();
        StringBuilder spec = new StringBuilder("import mvb;\nSignals{\n");
        portBytes.forEach((port, bytes) -> {
            for (int at = 0; at < bytes && names.size() < rules * SIGNALS_PER_RULE; at++) {
                names.add("Port" + port + "Byte" + at);
                spec.append(
                        "Port%1$dByte%2$d{ Port: %1$d; Offset: %3$d; Type: UNSIGNED8; }\n".formatted(port, at, 8 * at));
            }
        });
        spec.append("}\nProperties{\n");
        for (int rule = 0; rule < rules; rule++) {
            List<String> own = names.subList(rule * SIGNALS_PER_RULE, (rule + 1) * SIGNALS_PER_RULE);
            String sum = own.stream().skip(1).collect(Collectors.joining(" + ", "(", ")"));
            spec.append("each R" + rule + ": " + FORMS.get(rule % FORMS.size()).formatted(own.get(0), sum) + "\n");
        }
        return Files.writeString(file, spec.append("}\n"));
    }
}
