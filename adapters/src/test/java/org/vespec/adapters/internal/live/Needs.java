package org.vespec.adapters.internal.live;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Skips a test for want of a tool, except in CI, where that is a failure. */
public final class Needs {
    private Needs() {}

    public static void program(String name) {
        that(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
                name + " is not installed");
    }

    public static void that(boolean isPresent, String whatIsMissing) {
        if (!isPresent && "true".equals(System.getenv("CI"))) {
            throw new AssertionError(whatIsMissing);
        }
        assumeTrue(isPresent, whatIsMissing);
    }
}
