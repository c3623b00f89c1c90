package org.vespec.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files that a release wrote must work in every later one. Never make the files of a released format anew: add a folder
 * for the next format.
 */
class StoredFilesTest {
    private static final Path STORED = Path.of("src/test/resources/stored");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "format-1/monitor.jar",
                "format-1/everything.vespec",
                "format-2/monitor.jar",
                "format-2/everything.vespec"
            })
    void givesTheVerdictsThatItGaveWhenItWasStored(String monitor) throws IOException {
        Call call = Call.vespec(
                "replay", STORED.resolve(monitor), STORED.resolve("format-1/recording.pcapng"), "--format", "jsonl");

        assertThat(call.records().stream().filter(record -> record.has("property")))
                .map(StoredFilesTest::keptFields)
                .containsExactlyElementsOf(
                        Files.readAllLines(STORED.resolve(monitor).resolveSibling("verdicts.txt")));
        assertThat(call.err()).contains("everything.vespec:8: error: java.lang.ArrayIndexOutOfBoundsException");
    }

    private static String keptFields(JsonNode record) {
        return Stream.of("type", "property", "packet", "time", "origin", "key", "text")
                .filter(record::has)
                .map(field -> record.get(field).asText())
                .collect(Collectors.joining(" "));
    }
}
