package org.vespec.adapters.internal.live.network;

import java.io.IOException;
import java.net.BindException;
import java.net.Inet4Address;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.live.clock.Timing;
import org.vespec.adapters.internal.live.device.DeviceListener;
import org.vespec.adapters.internal.live.device.HostAndPort;
import org.vespec.adapters.internal.live.device.InputDevice;
import org.vespec.adapters.internal.live.device.Protocol;
import org.vespec.adapters.internal.live.device.TextLineDecoder;

/** A UDP port that receives one packet a datagram, or whole packet-log lines. */
public final class UdpDevice implements InputDevice {
    /** The system grants what it allows of this. */
    static final int WANTED_BUFFER = 16 << 20;

    private static final int LONGEST_DATAGRAM = 1 << 16;

    private static final int MOST_AT_ONCE = 128;

    /** After so many datagrams in one go, a short pause for the next ones costs less than being woken for each. */
    private static final int BUSY_DATAGRAMS = 4;

    private static final long BUSY_PAUSE_NANOS = 100_000;

    private final Protocol protocol;
    private final int wantedBuffer;
    private volatile HostAndPort endpoint;

    public UdpDevice(HostAndPort endpoint, Protocol protocol) {
        this(endpoint, protocol, WANTED_BUFFER);
    }

    UdpDevice(HostAndPort endpoint, Protocol protocol, int wantedBuffer) {
        this.endpoint = endpoint;
        this.protocol = protocol;
        this.wantedBuffer = wantedBuffer;
    }

    @Override
    public String name() {
        return "UDP " + endpoint;
    }

    /** Once open, with the port that the system chose for port 0. */
    public HostAndPort endpoint() {
        return endpoint;
    }

    @Override
    public Connection open(DeviceListener listener) throws IOException {
        InetSocketAddress address = endpoint.resolve();
        DatagramChannel channel = channelFor(address);
        try {
            channel.setOption(StandardSocketOptions.SO_RCVBUF, wantedBuffer);
            channel.bind(address).configureBlocking(false);
            endpoint = endpoint.withPort(channel.socket().getLocalPort());
            return new Receiver(channel, listener);
        } catch (IOException e) {
            channel.close();
            throw e instanceof BindException refused ? endpoint.explain("UDP", refused) : e;
        }
    }

    public static DatagramChannel channelFor(InetSocketAddress address) throws IOException {
        try {
            return DatagramChannel.open(
                    address.getAddress() instanceof Inet4Address
                            ? StandardProtocolFamily.INET
                            : StandardProtocolFamily.INET6);
        } catch (UnsupportedOperationException e) {
            throw new IOException("this computer has no IPv6; give an IPv4 address", e);
        }
    }

    private final class Receiver implements Connection {
        private final DatagramChannel channel;
        private final DeviceListener listener;
        private final Selector selector = Selector.open();
        private final ByteBuffer socketBuffer = ByteBuffer.allocateDirect(LONGEST_DATAGRAM);
        private final byte[] datagram = new byte[LONGEST_DATAGRAM];
        private final @Nullable TextLineDecoder lines;
        private final UdpDrops drops;
        private boolean isBusy;

        Receiver(DatagramChannel channel, DeviceListener listener) throws IOException {
            this.channel = channel;
            this.listener = listener;
            channel.register(selector, SelectionKey.OP_READ);
            drops = new UdpDrops(endpoint.port(), channel.getOption(StandardSocketOptions.SO_RCVBUF), listener);
            lines = protocol == Protocol.TEXT ? new TextLineDecoder(name(), listener, Timing.ARRIVAL) : null;
            if (lines == null) {
                listener.describe("UDP datagrams", Timing.ARRIVAL, List.of());
            }
        }

        /** Takes all that is waiting, so that the threads after this one are woken once for it. */
        @Override
        public boolean read() throws IOException {
            if (isBusy) {
                LockSupport.parkNanos(BUSY_PAUSE_NANOS);
            }
            int count = 0;
            while (count < MOST_AT_ONCE) {
                if (channel.receive(socketBuffer.clear()) != null) {
                    count++;
                    take(socketBuffer.position());
                    continue;
                }
                drops.onEmpty();
                if (count > 0) {
                    break;
                }
                try {
                    selector.select(key -> {});
                } catch (ClosedSelectorException e) {
                    return false;
                }
            }
            isBusy = count >= BUSY_DATAGRAMS && count < MOST_AT_ONCE;
            return true;
        }

        private void take(int length) {
            socketBuffer.get(0, datagram, 0, length);
            drops.onDatagram(length);
            if (lines != null) {
                lines.feed(datagram, 0, length);
                lines.endLine();
            } else if (TextLineDecoder.startsWithNote(datagram, length)) {
                listener.unreadable(name(), "this datagram is text from 'vespec play'; add --protocol text");
            } else if (length > 0) {
                listener.packet(datagram, 0, length);
            } else {
                listener.skipped("empty datagrams", 1);
            }
        }

        @Override
        public void close() throws IOException {
            try (channel) {
                selector.close();
            }
        }
    }
}
