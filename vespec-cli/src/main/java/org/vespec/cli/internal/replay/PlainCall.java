package org.vespec.cli.internal.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.analysis.internal.output.Printing;
import org.vespec.analysis.internal.report.ReportFiles;
import org.vespec.analysis.internal.text.OutputFormat;

/**
 * Reads the commonest calls of {@code replay} without picocli, which takes as long to start as millions of packets
 * take to check. It reports no error and knows no help: whatever it is not sure of goes to picocli.
 */
public final class PlainCall {
    private PlainCall() {}

    /** Null unless the call is {@code replay SPEC FILE...} with no options but format, summary, all and report. */
    public static @Nullable Replay parse(String... arguments) {
        if (arguments.length == 0 || !arguments[0].equals("replay")) {
            return null;
        }
        List<String> names = new ArrayList<>();
        OutputFormat format = null;
        boolean summary = false;
        boolean all = false;
        String report = null;
        int next = 1;
        while (next < arguments.length) {
            String argument = arguments[next++];
            if (!argument.startsWith("-") || argument.equals("-")) {
                names.add(argument);
            } else if (argument.equals("--summary") && !summary) {
                summary = true;
            } else if (argument.equals("--all") && !all) {
                all = true;
            } else if (argument.equals("--format") && format == null && next < arguments.length) {
                format = format(arguments[next++]);
                if (format == null) {
                    return null;
                }
            } else if (argument.equals("--report") && report == null && next < arguments.length) {
                report = arguments[next++];
                if (report.startsWith("-")) {
                    return null;
                }
            } else {
                return null;
            }
        }
        if (names.size() < 2) {
            return null;
        }
        String spec = names.remove(0);
        Printing printing = new Printing(
                format == null ? OutputFormat.TEXT : format,
                summary,
                all,
                false,
                new ReportFiles(report, null, null, null, false));
        return new Replay(spec, Map.of(), names, ReadOptions.DEFAULT, printing);
    }

    private static @Nullable OutputFormat format(String name) {
        for (OutputFormat format : OutputFormat.values()) {
            if (format.toString().equals(name)) {
                return format;
            }
        }
        return null;
    }
}
