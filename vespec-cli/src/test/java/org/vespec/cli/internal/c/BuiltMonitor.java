package org.vespec.cli.internal.c;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Shell;

/** A spec that has been compiled to C, and from there to the host program under the sanitizers. */
record BuiltMonitor(Path spec, Path folder) {
    static final String WARNINGS = "-std=c99 -pedantic -Wall -Wextra -Werror";

    private static final String SANITIZERS =
            "-fsanitize=address,undefined,float-cast-overflow,float-divide-by-zero -fno-sanitize-recover=all";

    /** What only a replay can know, from its readers and its survey of the bus. */
    private static final List<String> REPLAY_ONLY = List.of("counts", "remarks", "quality");

    static Path write(Path scratch, String name, String text) {
        try {
            return Files.writeString(scratch.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Only the C files. */
    static BuiltMonitor generate(Path scratch, Path spec, String... options) {
        Path folder = scratch.resolve(spec.getFileName() + ".c");
        Call call =
                Call.vespec(Stream.concat(Stream.of("compile", spec, "--target", "c", "-o", folder), Stream.of(options))
                        .toArray());
        assertThat(call.status()).as(call.err()).isZero();
        return new BuiltMonitor(spec, folder);
    }

    static BuiltMonitor of(Path scratch, Path spec) {
        return generate(scratch, spec).build("");
    }

    BuiltMonitor build(String flags) {
        Shell.require(folder, "gcc");
        // The host program has the monitor in it.
        return shell("gcc " + WARNINGS + " " + SANITIZERS + " " + flags + " -o monitor main.c");
    }

    /** The script must succeed, and say nothing. */
    BuiltMonitor shell(String script) {
        Call call = Shell.run(folder, script);
        assertThat(call.out() + call.err()).as(script).isEmpty();
        assertThat(call.status()).as(script).isZero();
        return this;
    }

    Call run(Path log, String... options) {
        Call call = Shell.run(
                folder,
                "ASAN_OPTIONS=exitcode=9 UBSAN_OPTIONS=exitcode=9 ./monitor $2 < \"$1\"",
                log,
                String.join(" ", options));
        assertThat(call.status()).as(call.err()).isBetween(0, 2);
        return call;
    }

    /** Checks that a replay and the host program say the same of a packet log, and returns what the latter said. */
    Call agreesOn(Path log) {
        Call java = Call.vespec("replay", spec, log, "--format", "jsonl");
        Call c = run(log);
        List<String> expected = comparable(java);
        List<String> actual = comparable(c);
        for (int line = 0; line < Math.min(expected.size(), actual.size()); line++) {
            assertThat(actual.get(line)).as("%s on %s", spec, log).isEqualTo(expected.get(line));
        }
        assertThat(actual.size()).as(java.err() + c.err()).isEqualTo(expected.size());
        assertThat(c.status()).as(java.err() + c.err()).isEqualTo(java.status());
        return c;
    }

    /** When one moment decides origins of several keys of a nested rule, their order may differ. */
    private static List<String> comparable(Call call) {
        List<JsonNode> records = new ArrayList<>(call.records());
        assertThat(records).as(call.err()).isNotEmpty();
        ObjectNode summary = (ObjectNode) records.remove(records.size() - 1);
        for (int from = 0, to = 0; from < records.size(); from = to) {
            while (to < records.size() && isSameMoment(records.get(from), records.get(to))) {
                to++;
            }
            records.subList(from, to)
                    .sort(Comparator.comparing(record -> record.path("key").asText()));
        }
        summary.remove(REPLAY_ONLY);
        summary.remove("properties").forEach(records::add);
        records.add(summary);
        return records.stream().map(BuiltMonitor::withoutSurvey).toList();
    }

    private static boolean isSameMoment(JsonNode one, JsonNode other) {
        return Stream.of("type", "property", "packet", "time")
                .allMatch(field -> one.path(field).equals(other.path(field)));
    }

    private static String withoutSurvey(JsonNode record) {
        return record.toString()
                .replaceAll(",\"note\":\"poor capture quality[^\"]*\"", "")
                .replaceAll("(\\(port 0x\\p{XDigit}+)[^)]*\\)", "$1)");
    }
}
