package org.vespec.cli.internal.live;

import static org.vespec.analysis.internal.text.UserException.require;

import java.io.IOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.adapters.internal.live.device.HostAndPort;
import org.vespec.adapters.internal.live.device.InputDevice;
import org.vespec.adapters.internal.live.device.PluginDevice;
import org.vespec.adapters.internal.live.device.Protocol;
import org.vespec.adapters.internal.live.device.StreamDevice;
import org.vespec.adapters.internal.live.io4edge.Io4edgeDevice;
import org.vespec.adapters.internal.live.network.CaptureDevice;
import org.vespec.adapters.internal.live.network.UdpDevice;
import org.vespec.adapters.internal.live.serial.SerialDevice;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.options.InputOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A mixin: the one source of a live run. */
final class SourceOptions {
    @Mixin
    LineOptions line = new LineOptions();

    @Option(
            names = "--interface",
            paramLabel = "NAME",
            description = "A network interface: MVB frames of Ethernet type 0xC001, UDP payloads with --udp-port, or"
                    + " whole frames with --protocol raw.")
    @Nullable
    String networkInterface;

    @Option(names = "--filter", paramLabel = "BPF", description = "Capture only what also passes this filter.")
    String filter = "";

    @Option(
            names = "--io4edge",
            paramLabel = "HOST[:PORT]",
            converter = Converters.Io4edgeHost.class,
            description = "The MVB sniffer of a ci4rail io4edge module.")
    @Nullable
    HostAndPort io4edge;

    @Option(
            names = "--adapter",
            paramLabel = "NAME[:ADDRESS]",
            description = "An adapter from a jar on VESPEC_CLASSPATH.")
    @Nullable
    String adapter;

    @Mixin
    InputOptions input = new InputOptions();

    /** Checks the options, and opens nothing. */
    InputDevice device(Console console, @Nullable String standardInput) throws IOException {
        ReadOptions reading = input.readOptions();
        check(reading, standardInput);
        int baud = line.baud();
        if (line.serial != null) {
            return new SerialDevice(line.serial, baud, line.serialProtocol(null));
        }
        if (line.udp != null) {
            return new UdpDevice(line.udp, line.udpProtocol(Protocol.RAW));
        }
        if (networkInterface != null) {
            boolean wholeFrames = line.protocol == Protocol.RAW && reading.udpPort() == 0;
            require(line.protocol == null || line.protocol == Protocol.RAW, "--interface takes only --protocol raw");
            return new CaptureDevice(networkInterface, filter, reading.udpPort(), wholeFrames);
        }
        require(line.protocol == null, "--protocol goes with --serial, --udp or --interface");
        if (io4edge != null) {
            return new Io4edgeDevice(io4edge);
        }
        return adapter != null
                ? PluginDevice.named(adapter)
                : new StreamDevice("standard input", console.in(), reading);
    }

    private void check(ReadOptions reading, @Nullable String standardInput) {
        require(
                standardInput == null || standardInput.equals("-"),
                "'" + standardInput + "' is no live source; 'vespec replay' checks a file, and - is standard input");
        require(
                Stream.of(standardInput, line.serial, line.udp, networkInterface, io4edge, adapter)
                                .filter(Objects::nonNull)
                                .count()
                        == 1,
                "name one source: --serial, --interface, --udp, --io4edge, --adapter, or - for standard input");
        require(filter.isEmpty() || networkInterface != null, "--filter goes with --interface");
        require(
                reading.udpPort() == 0 || networkInterface != null || standardInput != null,
                "--udp-port goes with --interface or standard input; --udp listens on a port");
        require(
                reading.format() == null && reading.probe() == null || standardInput != null,
                "--input-format and --probe go with standard input");
    }
}
