package org.vespec.fleet.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An archive of made-up logs in a folder, beside its spec and its results. Packet 01 asks, and 02 answers. */
public record SampleArchive(Path folder) {
    public static final String SPEC = """
            Vars{ Shared{ Kind{ Type: Integer; StartPos: 0; Length: 8; } } }
            each Answered: Kind == 1 => <>[0s, 2s] Kind == 2
            // No packet is of kind 9.
            each Known: Kind != 9
            each Rare: Kind == 7 => o Kind == 7
            """;

    private static final ObjectMapper JSON = new ObjectMapper();

    public Path spec() {
        return spec(SPEC);
    }

    public Path spec(String text) {
        return write(folder.resolve("rules.vespec"), text);
    }

    public Path root() {
        return folder.resolve("archive");
    }

    public Path results() {
        return folder.resolve("results");
    }

    /** The packets are split by commas. */
    public Path log(String label, String packets) {
        return write(root().resolve(label), packets.replace(", ", "\n") + "\n");
    }

    /** Each file below {@code runs}, by its path there. */
    public static Map<String, String> runFiles(Path results) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        Path runs = results.resolve("runs");
        try (Stream<Path> files = Files.walk(runs)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(runs.relativize(file).toString(), Files.readString(file));
            }
        }
        return contents;
    }

    public static List<JsonNode> records(String jsonLines) {
        return jsonLines.lines().map(SampleArchive::parse).toList();
    }

    public static JsonNode last(String jsonLines) {
        List<JsonNode> records = records(jsonLines);
        return records.get(records.size() - 1);
    }

    private static JsonNode parse(String line) {
        try {
            return JSON.readTree(line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
