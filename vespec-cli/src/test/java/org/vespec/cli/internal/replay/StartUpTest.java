package org.vespec.cli.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Shell;

/**
 * A plain replay of a cached spec keeps away from what the start-up archive cannot hold ready: picocli's reflection, and
 * the method handles behind a lambda or a record's own equals. docs/performance.md has what each costs.
 */
class StartUpTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"text", "jsonl"})
    void aPlainReplayLoadsNothingThatIsSlowToStart(String format) throws IOException {
        // The cache goes by the jars beside the first entry of the class path, and a build may be adding to those.
        String replay = """
                for run in compiling cached; do
                  "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -Xlog:class+load:file=$run.txt -cp "$PWD/none:$1" org.vespec.cli.Main \\
                    replay "$2/specs/doors.vespec" "$2/logs/doors.log" --format $3
                done
                """;
        Call call = Shell.run(folder, replay, System.getProperty("java.class.path"), Call.ROOT, format);

        assertThat(call.status()).as(call.err()).isEqualTo(1);
        List<String> loaded = Files.readAllLines(folder.resolve("cached.txt"));
        assertThat(loaded).anyMatch(line -> line.contains("RuleJudge"));
        assertThat(loaded.stream()
                        .filter(Pattern.compile(
                                        " (picocli\\.|org\\.vespec\\S*\\$\\$Lambda|org\\.vespec\\.(gen|lang)\\.|java\\.lang\\.runtime\\.ObjectMethods)")
                                .asPredicate()))
                .isEmpty();
    }
}
