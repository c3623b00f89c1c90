package org.vespec.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;

/** Runs shell scripts for the tests of the launchers. */
public final class Shell {
    private Shell() {}

    /** Skips the test if a program is not installed; but in CI, which installs them all, fails it. */
    public static void require(Path folder, String program) {
        boolean isInstalled = run(folder, "command -v \"$1\"", program).status() == 0;
        if (!isInstalled && "true".equals(System.getenv("CI"))) {
            throw new AssertionError(program + " is not installed");
        }
        Assumptions.assumeTrue(isInstalled, program + " is not installed");
    }

    /** The script gets the arguments as {@code $1}, {@code $2}, ..., an empty input, and the folder as its home. */
    public static Call run(Path folder, String script, Object... arguments) {
        List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", script, "sh"));
        command.addAll(List.of(Call.strings(arguments)));
        try {
            Path out = Files.createTempFile(folder, ".out", "");
            Path err = Files.createTempFile(folder, ".err", "");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().keySet().removeIf(name -> name.matches("VESPEC_.*|XDG_.*|.*JAVA.*_OPTIONS"));
            builder.environment().put("HOME", folder.toString());
            builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
            Process process = builder.start();
            process.getOutputStream().close();
            if (!process.waitFor(5, TimeUnit.MINUTES)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
                throw new AssertionError("no end to: " + script);
            }
            return new Call(process.exitValue(), Files.readString(out), Files.readString(err));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
