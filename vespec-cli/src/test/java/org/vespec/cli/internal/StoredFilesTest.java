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
    private static final Path FORMAT_1 = Path.of("src/test/resources/stored/format-1");

    @ParameterizedTest
    @ValueSource(strings = {"monitor.jar", "everything.vespec"})
    void givesTheVerdictsThatItGaveWhenItWasStored(String monitor) throws IOException {
        Call call = Call.vespec(
                "replay", FORMAT_1.resolve(monitor), FORMAT_1.resolve("recording.pcapng"), "--format", "jsonl");

        assertThat(call.records().stream().filter(record -> record.has("property")))
                .map(StoredFilesTest::keptFields)
                .containsExactlyElementsOf(Files.readAllLines(FORMAT_1.resolve("verdicts.txt")));
        assertThat(call.err()).contains("everything.vespec:8: error: java.lang.ArrayIndexOutOfBoundsException");
    }

    private static String keptFields(JsonNode record) {
        return Stream.of("type", "property", "packet", "time", "origin", "key", "text")
                .filter(record::has)
                .map(field -> record.get(field).asText())
                .collect(Collectors.joining(" "));
    }
}
