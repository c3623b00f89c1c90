package org.vespec.cli.internal.command;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A mixin: the spec as the first parameter, and its constants. */
public final class SpecOptions {
    @Parameters(index = "0", paramLabel = "SPEC", description = "The spec.")
    String file = "";

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Give a constant of the spec another value.")
    Map<String, String> constants = new LinkedHashMap<>();
}
