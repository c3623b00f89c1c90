package org.vespec.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Uses the install archive as a user would: unpacked into a path with spaces, and called through a link. */
@DisabledOnOs(OS.WINDOWS)
@DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "-Dquick makes no archive")
class InstallIT {
    private static final String NAME = "vespec-" + System.getProperty("vespec.version");
    private static final Path TARGET = Call.ROOT.resolve("vespec-cli/target");
    private static final String DOORS = "./vespec replay specs/doors.vespec logs/doors.log";
    private static final String VERDICT = "DoorsShut: violation at packet 23";

    @TempDir
    static Path folder;

    @BeforeAll
    static void unpack() {
        Call call = run("""
                set -e
                mkdir 'my tools' && tar -xzf "$1" -C 'my tools'
                ln -s "my tools/$2" installed
                for part in bin/vespec specs logs; do ln -s "my tools/$2/$part" .; done
                ./vespec --version
                """, TARGET.resolve(NAME + ".tar.gz"), NAME);
        assertThat(call).isEqualTo(new Call(0, NAME.replaceFirst("-", " ") + "\n", ""));
    }

    private static Call run(String script, Object... arguments) {
        return Shell.run(folder, script, arguments);
    }

    private static void assertFindsTheFault(Call call) {
        assertThat(call.err()).isEmpty();
        assertThat(call.out()).contains(VERDICT);
        assertThat(call.status()).isEqualTo(1);
    }

    @Test
    void replaysAShippedSpecWithTheLibrary() {
        assertFindsTheFault(run(DOORS));
    }

    @Test
    void needsNoHomeThatItCanWrite() {
        // Not even root can make a folder where a file stands.
        assertFindsTheFault(run("mkdir locked; : >locked/.cache; HOME=$PWD/locked " + DOORS));
        assertFindsTheFault(run("unset HOME; " + DOORS));
    }

    @Test
    void takesNamesWithSpacesAndAccentsInAnyLocale() {
        assertFindsTheFault(run("""
                cp logs/doors.log 'Tür *.log'; cp specs/doors.vespec 'Tür 1.vespec'
                LC_ALL=C ./vespec replay 'Tür 1.vespec' 'Tür *.log'
                """));
    }

    @Test
    void runsThatStartTogetherShareAnEmptyCache() {
        Call call = run("export VESPEC_CACHE=$PWD/raced; for n in 1 2 3; do " + DOORS + " >raced$n & done; wait; "
                + "cmp raced1 raced2 && cmp raced1 raced3 && ls raced/specs && cat raced1");

        assertThat(call.err()).isEmpty();
        assertThat(call.out()).containsOnlyOnce(".monitor").contains(VERDICT);
    }

    @Test
    void ofFirstRunsThatStartTogetherOneMakesTheStartUpArchive() {
        Call call = run("""
        set -e
        mkdir fresh && tar -xzf "$1" -C fresh && cd fresh/*
        for n in 1 2 3 4; do bin/vespec --version >../version$n & done; wait
        cat ../version* && ls -A lib/start-up
        """, TARGET.resolve(NAME + ".tar.gz"));

        assertThat(call.err()).isEmpty();
        assertThat(call.out()).matches("(vespec .*\n){4}made-\\w+\n");
    }

    @Test
    void aJarNeedsNoCompiler() {
        String withoutCompiler = "export VESPEC_CACHE=$PWD/bare VESPEC_JAVA_OPTS='--limit-modules java.se'; ";
        assertThat(run("./vespec compile specs/doors.vespec --jar doors.jar").status())
                .isZero();

        assertFindsTheFault(run(withoutCompiler + "./vespec replay doors.jar logs/doors.log"));
        Call spec = run(withoutCompiler + DOORS);
        assertThat(spec.err()).contains("JDK").doesNotContain("Exception");
        assertThat(spec.status()).isEqualTo(2);
    }

    @Test
    void aClosedPipeEndsAnEndlessRunQuietly() {
        Call call = run("""
                echo 'each Long: length > 1' >long.vespec
                yes 00 2>/dev/null | { ./vespec replay long.vespec - --format jsonl; echo $? >status; } | head -n 1
                cat status
                """);

        assertThat(call.out().lines())
                .containsExactly(
                        "{\"type\":\"violation\",\"property\":\"Long\",\"packet\":1,\"origin\":1,\"severity\":\"error\"}",
                        "1");
        assertThat(call.err()).isEmpty();
    }

    @Test
    void aJvmThatCannotStartIsAnErrorAndNoViolation() {
        for (String setting : List.of("JAVA_HOME=/nowhere", "VESPEC_JAVA_OPTS=-Xnonsense")) {
            Call call = run(setting + " " + DOORS);
            assertThat(call.err()).startsWith("vespec: error: ");
            assertThat(call.status()).isEqualTo(2);
        }
    }

    @Test
    void bashCompletesEveryCommandOfTheHelpAndItsOptions() {
        assumeTrue(run("command -v bash").status() == 0);
        List<String> commands = run("./vespec --help | sed -n '/^Commands:/,/^$/s/^  \\([a-z][a-z]*\\) .*/\\1/p'")
                .out()
                .lines()
                .toList();

        assertThat(completions("''")).contains("replay").containsAll(commands);
        assertThat(completions("replay --ind")).containsExactly("--independent");
    }

    private static List<String> completions(String words) {
        String script = ". installed/completion/vespec.bash; COMP_WORDS=(vespec " + words + ");"
                + " COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); COMP_LINE=${COMP_WORDS[*]}; _complete_vespec;"
                + " printf '%s\\n' \"${COMPREPLY[@]}\"";
        return run("bash -c \"$1\"", script).out().lines().toList();
    }

    @Test
    void theZipHasAWindowsLauncherWithWindowsLineEnds() throws IOException {
        try (ZipFile zip = new ZipFile(TARGET.resolve(NAME + ".zip").toFile())) {
            byte[] launcher =
                    zip.getInputStream(zip.getEntry(NAME + "/bin/vespec.cmd")).readAllBytes();
            assertThat(launcher).isEqualTo(Files.readAllBytes(folder.resolve("installed/bin/vespec.cmd")));
            assertThat(launcher).asString().contains("\r\n").doesNotContainPattern("[^\r]\n");
        }
    }
}
