package org.vespec.cli.internal.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vespec.analysis.internal.spec.SpecErrorsException;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.gen.internal.CompiledMonitor;
import org.vespec.gen.internal.SpecCompiler;
import org.vespec.gen.internal.c.CMonitor;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import picocli.CommandLine.Option;

/** The language of a compiled monitor, and for C the sizes of its tables. */
final class TargetOptions {
    private static final int LARGEST_CAPACITY = 1_000_000;
    private static final long MOST_BYTES = 1L << 30;
    private static final Pattern SETTING = Pattern.compile("(?:([^=]+)\\.)?([a-z]+)=([0-9]{1,9})");

    @Option(names = "--target", paramLabel = "java|c", description = "The language of the monitor (default: java).")
    String language = "java";

    @Option(
            names = "--capacity",
            paramLabel = "[RULE.]KIND=N",
            split = ",",
            description = "For C: the room for keys, in a queue, in a window or for a packet, as in keys=512.")
    List<String> settings = new ArrayList<>();

    boolean isC() {
        if (!language.equalsIgnoreCase("c") && !language.equalsIgnoreCase("java")) {
            throw new UserException("--target takes java or c, not '" + language + "'");
        }
        return language.equalsIgnoreCase("c");
    }

    Map<String, Integer> capacities() {
        if (!settings.isEmpty() && !isC()) {
            throw new UserException("--capacity is for --target c; a monitor in Java grows as it needs to");
        }
        List<String> kinds =
                Arrays.stream(CMonitor.Kind.values()).map(kind -> kind.of("")).toList();
        Map<String, Integer> capacities = new LinkedHashMap<>();
        for (String setting : settings) {
            Matcher parts = SETTING.matcher(setting.strip());
            if (!parts.matches() || !kinds.contains(parts.group(2))) {
                throw new UserException("--capacity takes KIND=N or RULE.KIND=N, where KIND is one of "
                        + String.join(", ", kinds) + "; '" + setting + "' is neither");
            }
            int size = Integer.parseInt(parts.group(3));
            if (size < 1 || size > LARGEST_CAPACITY) {
                throw new UserException(
                        "--capacity " + setting + ": N must be from 1 to " + Counts.grouped(LARGEST_CAPACITY));
            }
            capacities.put(parts.group().substring(0, parts.end(2)), size);
        }
        return capacities;
    }

    static CMonitor translate(CompiledMonitor monitor, Map<String, Integer> capacities) throws IOException {
        List<Diagnostic> errors = new ArrayList<>();
        CMonitor inC = SpecCompiler.inC(monitor, capacities, errors);
        if (inC == null) {
            throw new SpecErrorsException(
                    errors.stream().map(Diagnostic::render).collect(Collectors.joining("\n")));
        }
        if (!inC.unusedSettings().isEmpty()) {
            List<String> known = inC.capacities().stream()
                    .map(CMonitor.Capacity::setting)
                    .distinct()
                    .toList();
            throw new UserException(
                    "--capacity: this monitor has no " + inC.unusedSettings().get(0)
                            + (known.isEmpty() ? ", and needs no capacity" : "; it has " + Counts.firstOf(known, 12)));
        }
        if (inC.bytes() > MOST_BYTES) {
            throw new UserException(
                    "with these capacities the monitor would need more than 1 GB; lower them with --capacity");
        }
        return inC;
    }
}
