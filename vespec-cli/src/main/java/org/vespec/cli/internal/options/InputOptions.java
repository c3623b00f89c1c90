package org.vespec.cli.internal.options;

import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.Format;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.analysis.internal.text.UserException;
import picocli.CommandLine.Option;

/** A mixin: how recordings are read. */
public final class InputOptions {
    @Option(
            names = "--input-format",
            paramLabel = "FORMAT",
            description = "log, csv, pcap, pcapng, sr or vcd. Without this, the content tells.")
    @Nullable
    String format;

    @Option(
            names = "--udp-port",
            paramLabel = "N",
            description = "From a network capture, take the payloads of the UDP datagrams from or to this port.")
    @Nullable
    Integer udpPort;

    @Option(
            names = "--probe",
            paramLabel = "NAME",
            description = "The probe of a logic analyser that holds the line, or A,B for both lines. Default: found.")
    @Nullable
    String probe;

    public ReadOptions readOptions() {
        if (udpPort != null && (udpPort < 1 || udpPort > 0xffff)) {
            throw new UserException("--udp-port must be from 1 to 65535, not " + udpPort);
        }
        try {
            return new ReadOptions(format == null ? null : Format.named(format), udpPort == null ? 0 : udpPort, probe);
        } catch (IllegalArgumentException e) {
            throw new UserException("--input-format: " + e.getMessage(), e);
        }
    }
}
