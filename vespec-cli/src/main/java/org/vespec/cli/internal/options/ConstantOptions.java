package org.vespec.cli.internal.options;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** A mixin: other values for the constants of a spec. */
public final class ConstantOptions {
    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Give a constant of the spec another value.")
    Map<String, String> values = new LinkedHashMap<>();

    public Map<String, String> values() {
        return values;
    }
}
