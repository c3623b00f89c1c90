package org.vespec.cli.internal.options;

import java.io.IOException;
import java.util.Map;
import org.vespec.analysis.internal.spec.LoadedSpec;
import org.vespec.cli.internal.console.Console;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A mixin: the spec as the first parameter, and its constants. */
public final class SpecOptions {
    @Parameters(index = "0", paramLabel = "SPEC", description = "The spec.")
    String file = "";

    @Mixin
    ConstantOptions constants = new ConstantOptions();

    public String file() {
        return file;
    }

    public Map<String, String> constants() {
        return constants.values();
    }

    /** Compiles the spec or finds it compiled. Errors are printed, and end the command. */
    public LoadedSpec load(Console console) throws IOException {
        return console.specs().load(file, constants());
    }
}
