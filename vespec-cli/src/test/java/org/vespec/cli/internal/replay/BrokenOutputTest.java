package org.vespec.cli.internal.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.cli.internal.Call;
import org.vespec.cli.internal.Cli;
import org.vespec.cli.internal.Samples;
import org.vespec.cli.internal.console.Console;

class BrokenOutputTest {
    @TempDir
    Path folder;

    /** The handler prints much, so that the output fails inside the spec's own Java. */
    private Call failingWith(String cause, String option) {
        OutputStream broken = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(cause);
            }
        };
        var err = new ByteArrayOutputStream();
        Path spec = Samples.specFile("each Calm: !High\n@violation{ print(\"x\".repeat(70_000)); }");
        Path log = Samples.write(folder.resolve("a.log"), "09\n".repeat(20));
        var console = new Console(InputStream.nullInputStream(), broken, err, Call.ENVIRONMENT, false);
        return new Call(Cli.run(console, Call.strings("replay", spec, log, option)), "", err.toString(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--all", "--summary", "--format=jsonl", "--independent"})
    void aClosedPipeEndsTheRunQuietly(String option) {
        assertThat(failingWith("Broken pipe", option)).isEqualTo(new Call(1, "", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--all", "--summary", "--format=jsonl", "--independent"})
    void aFullDiskIsSaidOnce(String option) {
        assertThat(failingWith("No space left on device", option))
                .isEqualTo(
                        new Call(2, "", "vespec: error: cannot write to standard output: No space left on device\n"));
    }
}
