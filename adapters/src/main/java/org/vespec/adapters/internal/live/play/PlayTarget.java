package org.vespec.adapters.internal.live.play;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import org.vespec.adapters.internal.live.device.HostAndPort;
import org.vespec.adapters.internal.live.device.Protocol;
import org.vespec.adapters.internal.live.network.UdpDevice;
import org.vespec.adapters.internal.live.serial.SerialLine;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketSink;

/** Where {@code play} sends packets. They may be held back until the next flush. */
public abstract class PlayTarget implements PacketSink, Flushable, Closeable {
    /** The most that IPv4 allows. */
    private static final int LONGEST_DATAGRAM = 65_507;

    /** Takes a datagram, or bytes for a serial line. */
    interface Wire {
        void send(byte[] bytes, int offset, int length) throws IOException;
    }

    final Wire wire;
    private final Closeable line;

    /** Packets that the protocol could not carry. */
    long skipped;

    PlayTarget(Wire wire, Closeable line) {
        this.wire = wire;
        this.line = line;
    }

    public static PlayTarget udp(HostAndPort endpoint, Protocol protocol) throws IOException {
        InetSocketAddress address = endpoint.resolve();
        // Not connected, so that a monitor may start late or restart without ending the sender.
        DatagramChannel channel = UdpDevice.channelFor(address);
        Wire wire = (bytes, offset, length) -> {
            if (length > LONGEST_DATAGRAM) {
                throw new IOException("a packet is too long for a UDP datagram");
            }
            try {
                channel.send(ByteBuffer.wrap(bytes, offset, length), address);
            } catch (IOException e) {
                throw new IOException("cannot send to " + endpoint + ": " + e.getMessage(), e);
            }
        };
        return protocol == Protocol.TEXT ? new TextPlayTarget(wire, channel, true) : new Raw(wire, channel);
    }

    public static PlayTarget serial(String name, int baud, Protocol protocol) throws IOException {
        SerialLine line = SerialLine.open(name, baud);
        return protocol == Protocol.TEXT
                ? new TextPlayTarget(line::write, line, false)
                : new PppPlayTarget(line::write, line);
    }

    public final long skipped() {
        return skipped;
    }

    /** The traits of the packets that follow. Without it they count as exactly timed. */
    void describe(InputInfo input) throws IOException {}

    /** The recording has reached this time with no further packet. */
    void clock(long time) throws IOException {}

    /** No packet will follow. */
    void finish() throws IOException {}

    @Override
    public void flush() throws IOException {}

    @Override
    public final void close() throws IOException {
        line.close();
    }

    private static final class Raw extends PlayTarget {
        Raw(Wire wire, Closeable line) {
            super(wire, line);
        }

        @Override
        public void write(long time, byte[] bytes, int offset, int length) throws IOException {
            wire.send(bytes, offset, length);
        }
    }
}
