package org.vespec.cli.internal.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.analysis.internal.text.OutputFormat;

/**
 * The options of one call, checked.
 *
 * @param release of vespec
 * @param cluster null for an embedded one
 * @param parallelism 0 for all that there is
 * @param longestGap nanoseconds
 */
public record FleetRequest(
        String release,
        String spec,
        Map<String, String> constants,
        String archive,
        String output,
        @Nullable ClusterAddress cluster,
        int parallelism,
        long longestGap,
        int mostDetails,
        ReadOptions reading,
        OutputFormat format,
        boolean isStrict) {

    /** Of a JobManager's REST port. */
    public record ClusterAddress(String host, int port) {}

    public @Nullable String formatName() {
        return reading.format() == null ? null : reading.format().key();
    }

    /** Those that another command needs in order to judge a recording alike. */
    public List<String> viewOptions() {
        List<String> options = new ArrayList<>();
        constants.forEach((name, value) -> options.add("--set=" + name + "=" + value));
        if (reading.format() != null) {
            options.add("--input-format=" + formatName());
        }
        if (reading.udpPort() != 0) {
            options.add("--udp-port=" + reading.udpPort());
        }
        if (reading.probe() != null) {
            options.add("--probe=" + reading.probe());
        }
        return options;
    }
}
