package org.vespec.cli.specs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vespec.cli.internal.Call;

/** A replay's results, one a line, in the form that the docs use. */
record Verdicts(List<String> reported, List<String> pending, String warnings) {
    static Verdicts of(Path spec, Path log, String... options) {
        List<Object> arguments = new ArrayList<>(List.of("replay", spec, log, "--format", "jsonl"));
        arguments.addAll(List.of(options));
        Call call = Call.vespec(arguments.toArray());
        assertThat(call.status()).as(call.err()).isIn(0, 1);

        List<String> reported = new ArrayList<>();
        for (JsonNode record : call.records()) {
            String type = record.path("type").asText();
            String rule = record.path("property").asText() + ": ";
            if (type.equals("message")) {
                reported.add(rule + "prints " + record.path("text").asText());
            } else if (type.equals("violation") || type.equals("validation")) {
                reported.add(rule + type + " at packet " + record.path("packet").asLong() + field(record, "origin")
                        + field(record, "key"));
            }
        }
        List<String> pending = new ArrayList<>();
        for (JsonNode rule : call.summary().path("properties")) {
            if (rule.path("pending").asLong() > 0) {
                pending.add(rule.path("name").asText() + ": " + rule.path("pending") + " pending");
            }
        }
        return new Verdicts(reported, pending, call.err());
    }

    private static String field(JsonNode record, String name) {
        return record.has(name) ? ", " + name + " " + record.path(name).asText() : "";
    }
}
