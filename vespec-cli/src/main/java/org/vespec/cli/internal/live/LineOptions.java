package org.vespec.cli.internal.live;

import static org.vespec.analysis.internal.text.UserException.require;

import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.live.device.HostAndPort;
import org.vespec.adapters.internal.live.device.Protocol;
import org.vespec.adapters.internal.live.serial.SerialLine;
import org.vespec.analysis.internal.text.UserException;
import picocli.CommandLine.Option;

/** A mixin: the serial line or UDP port that {@code monitor} reads and {@code play} writes. */
final class LineOptions {
    @Option(names = "--serial", paramLabel = "DEVICE", description = "A serial port; 'vespec list' shows them.")
    @Nullable
    String serial;

    @Option(
            names = "--udp",
            paramLabel = "[HOST:]PORT",
            converter = Converters.Port.class,
            description = "A UDP port, on loopback unless a host is named.")
    @Nullable
    HostAndPort udp;

    @Option(
            names = "--protocol",
            paramLabel = "ppp|text|raw",
            description = "UART-PPP frames (serial), packet-log lines, or one packet a datagram. On UDP, 'monitor'"
                    + " expects raw and 'play' sends text unless told otherwise.")
    @Nullable
    Protocol protocol;

    @Option(names = "--baud", paramLabel = "N", description = "The speed of the serial port. Default: 115200.")
    @Nullable
    Integer baud;

    int baud() {
        require(baud == null || serial != null, "--baud goes with --serial");
        require(baud == null || baud > 0, "--baud must be above zero");
        return baud == null ? SerialLine.DEFAULT_BAUD : baud;
    }

    Protocol serialProtocol(@Nullable Protocol usual) {
        Protocol chosen = protocol != null ? protocol : usual;
        if (chosen == null || chosen == Protocol.RAW) {
            throw new UserException("--serial needs --protocol ppp or --protocol text");
        }
        return chosen;
    }

    Protocol udpProtocol(Protocol usual) {
        require(protocol != Protocol.PPP, "--udp takes --protocol raw or --protocol text");
        return protocol != null ? protocol : usual;
    }
}
