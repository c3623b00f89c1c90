package org.vespec.fleet.internal.job;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.flink.core.fs.Path;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.CompiledSpec;
import org.vespec.analysis.RecordedTraffic;
import org.vespec.fleet.internal.result.ResultFolder;

/**
 * All that a worker needs. The spec is compiled, so it needs no JDK.
 *
 * @param release of vespec
 * @param longestGap nanoseconds between two files of one run
 * @param mostDetails how many violations of a rule a run lists
 * @param udpPort 0 for none
 */
public record JobSetup(
        CompiledSpec spec,
        String release,
        Path archive,
        ResultFolder results,
        long longestGap,
        int mostDetails,
        @Nullable String format,
        int udpPort,
        @Nullable String probe)
        implements Serializable {

    private static final Map<String, CompiledSpec> FIRST_COPIES = new ConcurrentHashMap<>();

    /** Each slot is sent a copy. All in a process use the first, so that the JIT compiler has one class to work on. */
    CompiledSpec sharedSpec() {
        return FIRST_COPIES.computeIfAbsent(spec.fingerprint(), fingerprint -> spec);
    }

    /** Results can be used again as long as this stays the same. */
    String fingerprint() {
        return Arrays.asList(spec.fingerprint(), release, longestGap, mostDetails, format, udpPort, probe)
                .toString();
    }

    RecordedTraffic traffic(List<String> labels, ArchiveStreams streams) {
        RecordedTraffic traffic = RecordedTraffic.of(labels, streams);
        traffic = format == null ? traffic : traffic.withFormat(format);
        traffic = udpPort == 0 ? traffic : traffic.withUdpPort(udpPort);
        return probe == null ? traffic : traffic.withProbe(probe);
    }
}
