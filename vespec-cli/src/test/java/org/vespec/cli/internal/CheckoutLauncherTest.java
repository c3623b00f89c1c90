package org.vespec.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./vespec} builds. A script stands in for Maven, and makes a program that prints its arguments. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutLauncherTest {
    private static final String MAVEN = """
            #!/bin/sh
            echo building
            echo "$*" >>"$HOME/builds"
            sleep "${BUILD_SECONDS:-0}"
            [ -z "$BROKEN" ] || exit 1
            mkdir -p vespec-cli/target/vespec/lib fleet/target
            echo 'printf "%s|" "$@"' >vespec-cli/target/vespec/lib/launch.sh
            touch vespec-cli/target/built
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void checkOut() {
        Samples.write(folder.resolve("tools/mvn"), MAVEN);
        Samples.write(folder.resolve("a clone/module/src/main/A.java"), "");
        Shell.run(
                folder,
                "chmod +x tools/mvn; cp \"$1\" 'a clone'; ln -s 'a clone/vespec' v",
                Call.ROOT.resolve("vespec"));
    }

    private Call run(String script) {
        return Shell.run(folder, "PATH=$PWD/tools:$PATH; " + script);
    }

    private int builds() throws IOException {
        return Files.readAllLines(folder.resolve("builds")).size();
    }

    @Test
    void buildsOnceAndKeepsTheBuildOutOfStandardOutput() throws IOException {
        Call call = run("./v 'a b' '*'; 'a clone/vespec' c");
        assertThat(call.out()).isEqualTo("a b|*|c|");
        assertThat(call.err()).contains("\nbuilding\n");
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void buildsAgainAfterASourceIsChangedOrRemoved() throws IOException {
        String age = "find 'a clone' -exec touch -t 202001010000 {} +; ";
        run("./v; " + age + "./v");
        assertThat(builds()).isEqualTo(1);
        run("echo x >'a clone/module/src/main/A.java'; ./v");
        assertThat(builds()).isEqualTo(2);
        run(age + "rm 'a clone/module/src/main/A.java'; ./v");
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void buildsTheFleetModuleOnlyForItsCommand() throws IOException {
        run("./v replay; ./v fleet; ./v fleet; ./v replay");
        assertThat(Files.readAllLines(folder.resolve("builds")))
                .extracting(line -> line.replaceAll(".* -pl (\\S+) .*", "$1"))
                .containsExactly("vespec-cli", "fleet");
    }

    @Test
    void twoStartsShareOneBuild() throws IOException {
        assertThat(run("export BUILD_SECONDS=1; ./v a & ./v a; wait").out()).isEqualTo("a|a|");
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void aFailedBuildGivesStatusTwoAndIsTriedAgain() {
        assertThat(run("BROKEN=yes ./v a").status()).isEqualTo(2);
        assertThat(run("./v a").out()).isEqualTo("a|");
    }
}
