package org.vespec.cli.specs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.cli.internal.Call;

/** Follows the tutorial. An {@code output} block is what the command before it prints, with "..." for lines left out. */
class TutorialTest {
    @TempDir
    Path folder;

    @Test
    void eachStepPrintsWhatThePageShows() throws IOException {
        String printed = "";
        int compared = 0;
        for (Block block : Block.allOf(Call.ROOT.resolve("docs/tutorial.md"))) {
            if (block.language().equals("sh")) {
                for (String command : block.text().lines().toList()) {
                    printed = run(command);
                }
            } else if (block.language().equals("output")) {
                assertThat(printed).containsSubsequence(block.text().split("(?m)^\\.\\.\\.\\n"));
                compared++;
            } else {
                Files.writeString(folder.resolve(block.fileName()), block.text());
            }
        }
        assertThat(compared).isPositive();
    }

    private String run(String command) {
        Call call = Call.vespec(
                Arrays.stream(command.split(" ")).skip(1).map(this::argument).toArray());
        assertThat(call.status()).as(command + "\n" + call.err()).isLessThan(2);
        assertThat(call.err()).doesNotContain("warning");
        return call.out();
    }

    private Object argument(String word) {
        if (word.startsWith("specs/")) {
            return Call.ROOT.resolve(word);
        }
        return word.matches("[a-z]+\\.[a-z]+") ? folder.resolve(word) : word;
    }
}
