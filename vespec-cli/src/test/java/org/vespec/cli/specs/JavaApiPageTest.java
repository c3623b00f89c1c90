package org.vespec.cli.specs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Shell;

/** Each program on the page of the Java API prints the block that follows it. */
class JavaApiPageTest {
    @TempDir
    Path folder;

    @Test
    void eachProgramPrintsWhatThePageSays() throws IOException {
        Call monitor = Call.vespec("compile", Call.ROOT.resolve("specs/doors.vespec"), "-o", folder);
        assertThat(monitor.status()).as(monitor.err()).isZero();
        List<Block> blocks = Block.allOf(Call.ROOT.resolve("docs/java-api.md"));
        String classPath = System.getProperty("java.class.path") + File.pathSeparator + folder;

        List<Block> programs =
                blocks.stream().filter(block -> block.language().equals("java")).toList();
        assertThat(programs).isNotEmpty();
        for (Block program : programs) {
            Path source = Files.writeString(folder.resolve(program.fileName()), program.text());
            assertThat(ToolProvider.getSystemJavaCompiler()
                            .run(
                                    null,
                                    null,
                                    null,
                                    Call.strings("-proc:none", "-cp", classPath, "-sourcepath", folder, source)))
                    .isZero();

            Call run = Shell.run(
                    folder,
                    "cd \"$1\" && \"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -cp \"$2\" \"$3\"",
                    Call.ROOT,
                    classPath,
                    program.fileName().replace(".java", ""));
            assertThat(run)
                    .isEqualTo(
                            new Call(0, blocks.get(blocks.indexOf(program) + 1).text(), ""));
        }
    }
}
