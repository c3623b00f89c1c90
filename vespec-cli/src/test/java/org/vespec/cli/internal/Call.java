package org.vespec.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.vespec.cli.internal.console.Console;

/** A finished call of the command: {@code Call.vespec("replay", spec, log).status()}. */
public record Call(int status, String out, String err) {
    /** The root of the checkout. */
    public static final Path ROOT = Path.of("").toAbsolutePath().getParent();

    /** Keeps compiled specs out of the home folder of whoever runs the tests. */
    public static final Map<String, String> ENVIRONMENT = Map.of(
            "VESPEC_CACHE",
            ROOT.resolve("vespec-cli/target/test-cache-" + System.nanoTime()).toString());

    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** Runs in this process. An argument is a string, a path or a number. */
    public static Call vespec(Object... arguments) {
        return with(new byte[0], ENVIRONMENT, arguments);
    }

    public static Call with(byte[] standardInput, Map<String, String> environment, Object... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        var in = new ByteArrayInputStream(standardInput);
        // The readers of recordings take "-" from System.in.
        InputStream before = System.in;
        System.setIn(in);
        try {
            int status = Cli.run(new Console(in, out, err, environment, false), strings(arguments));
            return new Call(status, out.toString(UTF_8), err.toString(UTF_8));
        } finally {
            System.setIn(before);
        }
    }

    public static String[] strings(Object... arguments) {
        return Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    }

    /** Standard output as JSON lines; fails if a line is anything else. */
    public List<JsonNode> records() {
        return out.lines().map(Call::parse).toList();
    }

    public List<JsonNode> records(String type) {
        return records().stream()
                .filter(record -> record.path("type").asText().equals(type))
                .toList();
    }

    /** The last JSON line. */
    public JsonNode summary() {
        List<JsonNode> records = records();
        return records.get(records.size() - 1);
    }

    public static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException e) {
            throw new AssertionError("not JSON: " + json, e);
        }
    }
}
