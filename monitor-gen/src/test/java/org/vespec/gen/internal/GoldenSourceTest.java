package org.vespec.gen.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What an assessor reads. After a wanted change, review the file that the failure names and copy it over the old. */
class GoldenSourceTest {
    private static final Path FOLDER = Path.of("src/test/resources/golden");

    @Test
    void theGeneratedJavaIsAsReviewed() throws IOException {
        CompileOptions options = new CompileOptions("train", Map.of("TopSpeed", "120"), false);
        String spec = Files.readString(FOLDER.resolve("doors.vespec")).replace("\r\n", "\n");
        String source = SpecCompiler.compile("doors.vespec", spec, options)
                .monitor()
                .source()
                .replaceFirst("by vespec .*\\. Change", "by vespec VERSION. Change");
        Path actual =
                Files.writeString(Files.createDirectories(Path.of("target")).resolve("DoorsMonitor.txt"), source);

        assertThat(actual).hasSameTextualContentAs(FOLDER.resolve("DoorsMonitor.txt"));
    }
}
