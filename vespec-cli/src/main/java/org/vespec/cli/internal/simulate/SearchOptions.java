package org.vespec.cli.internal.simulate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A mixin: {@code --explore} and the options that go with it. */
final class SearchOptions {
    static final int USUAL_DEPTH = 2;

    @Option(
            names = "--explore",
            paramLabel = "SPEC",
            description = "Search for the fewest lost or delayed frames that break each rule of this spec.")
    @Nullable
    String spec;

    @Option(
            names = "--depth",
            paramLabel = "K",
            description = "With --explore: disturb at most K frames in a run (default: " + USUAL_DEPTH + ").")
    @Nullable
    Integer depth;

    @Option(names = "--rule", paramLabel = "NAME", description = "With --explore: try to break only this rule.")
    List<String> rules = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "With --explore: give a constant of the spec another value.")
    Map<String, String> constants = new LinkedHashMap<>();

    /** Whether an option was given that means nothing without a spec. */
    boolean lacksSpec() {
        return spec == null && (depth != null || !rules.isEmpty() || !constants.isEmpty());
    }
}
