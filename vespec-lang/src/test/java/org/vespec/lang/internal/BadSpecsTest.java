package org.vespec.lang.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vespec.lang.internal.diagnostic.Diagnostic;

/** Each spec in {@code bad/} ends in comments, marked {@code //>}, that hold all its messages. */
class BadSpecsTest {
    private static final Path FOLDER = Path.of("src", "test", "resources", "bad");
    private static final String MARK = "//> ";

    static List<Path> badSpecs() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("badSpecs")
    void givesTheMessagesThatItCarries(Path file) throws IOException {
        List<String> expected = Files.readAllLines(file).stream()
                .filter(line -> line.startsWith(MARK))
                .map(line -> line.substring(MARK.length()))
                .toList();
        ReadResult result = SpecReader.read(file, Map.of());

        List<String> actual = new ArrayList<>();
        for (Diagnostic diagnostic : result.diagnostics()) {
            actual.add(diagnostic.render().lines().findFirst().orElseThrow());
            if (!diagnostic.hint().isEmpty()) {
                actual.add("    hint: " + diagnostic.hint());
            }
        }
        actual.replaceAll(line -> line.replace(FOLDER + File.separator, "")
                .replace("parts" + File.separator, "parts/")
                .replaceAll("(lib/mvb.vespec):\\d+", "$1")
                .replaceFirst("^" + file.getFileName() + ":", ""));
        assertThat(actual).isNotEmpty().isEqualTo(expected);
        assertThat(result.spec() == null)
                .isEqualTo(result.diagnostics().stream().anyMatch(Diagnostic::isError));
    }

    @Test
    void theCaretStandsUnderTheFaultAfterTabsAndAccents() {
        Diagnostic error = Specs.onlyError(Specs.read("Events{ Geöffnet = true; }\n\t[](Geöffnet => Geöfnet)"));

        assertThat(error.render()).isEqualTo("""
                test.vespec:2:17: error: unknown name 'Geöfnet'
                    \t[](Geöffnet => Geöfnet)
                    \t               ^~~~~~~
                    hint: did you mean 'Geöffnet'?""");
    }
}
