package org.vespec.cli.specs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.cli.internal.Call;

/**
 * Compiles every {@code vespec} block of the README and the docs. If a {@code log} block and a {@code verdicts} block
 * follow it, the replay must give those verdicts. A block with a file name after its language can be imported by the
 * examples of its page, as can the shipped specs.
 */
class DocExamplesTest {
    @TempDir
    static Path scratch;

    @TestFactory
    List<DynamicTest> everyExampleDoesWhatItsPageSays() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page :
                Stream.concat(filesIn("", ".md"), filesIn("docs", ".md")).toList()) {
            tests.addAll(testsOf(page));
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static Stream<Path> filesIn(String folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(Call.ROOT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(ending)).sorted().toList().stream();
        }
    }

    private static List<DynamicTest> testsOf(Path page) throws IOException {
        List<Block> blocks = Block.allOf(page);
        Path folder = folderWithShippedSpecs();
        List<DynamicTest> tests = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            String name = page.getFileName() + ":" + block.line();
            Path file = folder.resolve(block.fileName().isEmpty() ? "line-" + block.line() : block.fileName());
            Files.writeString(file, block.text());
            if (block.language().equals("vespec")) {
                tests.add(DynamicTest.dynamicTest(name, () -> compiles(file)));
            } else if (block.language().equals("verdicts")) {
                assertThat(blocks.subList(i - 2, i))
                        .as(name)
                        .extracting(Block::language)
                        .containsExactly("vespec", "log");
                Block spec = blocks.get(i - 2);
                Block log = blocks.get(i - 1);
                tests.add(DynamicTest.dynamicTest(name, () -> replays(name, spec, log, block, folder)));
            }
        }
        return tests;
    }

    /** They can be imported with or without "specs/". */
    private static Path folderWithShippedSpecs() throws IOException {
        Path folder = Files.createTempDirectory(scratch, "page");
        Path below = Files.createDirectory(folder.resolve("specs"));
        for (Path spec : filesIn("specs", ".vespec").toList()) {
            Files.copy(spec, folder.resolve(spec.getFileName()));
            Files.copy(spec, below.resolve(spec.getFileName()));
        }
        return folder;
    }

    private static void compiles(Path spec) {
        Call call = Call.vespec("check", spec);
        assertThat(call.status()).as(call.err()).isZero();
    }

    private static void replays(String name, Block spec, Block log, Block expected, Path folder) {
        Verdicts verdicts = Verdicts.of(folder.resolve("line-" + spec.line()), folder.resolve("line-" + log.line()));
        List<String> actual = new ArrayList<>(verdicts.reported());
        if (expected.text().contains(" pending")) {
            actual.addAll(verdicts.pending());
        }
        assertThat(actual).as(name).isEqualTo(expected.text().lines().toList());
        assertThat(verdicts.warnings()).as(name).isEmpty();
    }
}
