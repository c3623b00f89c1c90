package org.vespec.cli.internal.options;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.vespec.analysis.internal.spec.LoadedSpec;
import org.vespec.cli.internal.console.Console;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A mixin: the spec as the first parameter, and its constants. */
public final class SpecOptions {
    @Parameters(index = "0", paramLabel = "SPEC", description = "The spec.")
    String file = "";

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Give a constant of the spec another value.")
    Map<String, String> constants = new LinkedHashMap<>();

    public String file() {
        return file;
    }

    public Map<String, String> constants() {
        return constants;
    }

    /** Compiles the spec or finds it compiled. Errors are printed, and end the command. */
    public LoadedSpec load(Console console) throws IOException {
        return console.specs().load(file, constants);
    }
}
