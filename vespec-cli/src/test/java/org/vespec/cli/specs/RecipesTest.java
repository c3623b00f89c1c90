package org.vespec.cli.specs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.cli.internal.Call;

/**
 * Runs each example that has a {@code table} and a {@code reasons} block. The whole table must give those violations,
 * and the part before its fault must test the rules that have them, and pass.
 */
class RecipesTest {
    private static final String FAULT = "# The fault\n";
    private static final Pattern VIOLATION =
            Pattern.compile("(?ms)^(\\w+)(?: \\[\\S+\\])?: violation.*?^ +reason: (.*?)$");

    @TempDir
    static Path folder;

    @TestFactory
    List<DynamicTest> everyRecipePassesAndFailsAsItsPageSays() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String page : List.of("requirements.md", "recipes.md")) {
            List<Block> blocks = Block.allOf(Call.ROOT.resolve("docs").resolve(page));
            for (int i = 0; i < blocks.size(); i++) {
                Block block = blocks.get(i);
                if (!block.fileName().isEmpty()) {
                    Files.writeString(folder.resolve(block.fileName()), block.text());
                } else if (block.language().equals("vespec")) {
                    List<Block> example = blocks.subList(i, i + 3);
                    String name = page + "-" + block.line();
                    tests.add(DynamicTest.dynamicTest(name, () -> run(name, example)));
                }
            }
        }
        assertThat(tests).hasSizeGreaterThan(20);
        return tests;
    }

    private static void run(String name, List<Block> example) throws IOException {
        assertThat(example).extracting(Block::language).containsExactly("vespec", "table", "reasons");
        String text = example.get(0).text();
        assertThat(text).as("Java").doesNotContain("Vars", "Events", "@");
        Path spec = Files.writeString(folder.resolve(name + ".vespec"), text);
        String table = example.get(1).text();
        List<String> reasons = example.get(2).text().lines().toList();

        String printed = replay(spec, table, 1, "--all").out();
        assertThat(VIOLATION.matcher(printed).results().map(found -> found.group(1) + ": " + found.group(2)))
                .isEqualTo(reasons);

        List<String> passed = new ArrayList<>();
        Call passing = replay(spec, table.substring(0, table.indexOf(FAULT)), 0, "--format=jsonl");
        for (JsonNode rule : passing.summary().path("properties")) {
            if (rule.path("result").asText().equals("passed")) {
                passed.add(rule.path("name").asText());
            }
        }
        assertThat(passed)
                .containsAll(reasons.stream()
                        .map(reason -> reason.substring(0, reason.indexOf(':')))
                        .toList());
    }

    private static Call replay(Path spec, String table, int status, String option) throws IOException {
        Call call = Call.vespec("replay", spec, Files.writeString(folder.resolve("try.csv"), table), option);
        assertThat(call.status()).as(call.err() + call.out()).isEqualTo(status);
        assertThat(call.err()).doesNotContain("warning");
        return call;
    }
}
