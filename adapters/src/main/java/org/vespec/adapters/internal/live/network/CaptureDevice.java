package org.vespec.adapters.internal.live.network;

import java.io.EOFException;
import java.io.IOException;
import java.sql.Timestamp;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.pcap4j.core.BpfProgram.BpfCompileMode;
import org.pcap4j.core.NotOpenException;
import org.pcap4j.core.PcapHandle;
import org.pcap4j.core.PcapHandle.TimestampPrecision;
import org.pcap4j.core.PcapNativeException;
import org.pcap4j.core.PcapNetworkInterface.PromiscuousMode;
import org.pcap4j.core.PcapStat;
import org.pcap4j.core.Pcaps;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.SourceTraits;
import org.vespec.adapters.internal.live.LiveInput;
import org.vespec.adapters.internal.live.clock.CaptureClock;
import org.vespec.adapters.internal.live.clock.Timing;
import org.vespec.adapters.internal.live.device.AvailablePort;
import org.vespec.adapters.internal.live.device.DeviceListener;
import org.vespec.adapters.internal.live.device.InputDevice;
import org.vespec.adapters.internal.live.device.Loss;
import org.vespec.adapters.internal.pcap.LinkDecoder;

/** A network interface, captured through libpcap. All use of Pcap4J is here. */
public final class CaptureDevice implements InputDevice {
    private static final int BUFFER_BYTES = 64 << 20;

    /** Each frame takes a slot of this size in the kernel's buffer, so it is no larger than needed. */
    private static final int LONGEST_MVB_FRAME = 512;

    private static final int LONGEST_JUMBO_FRAME = 9300;
    private static final int READ_MILLIS = 200;

    /** Reading a full buffer takes longer than this, so no drop goes unnoticed. */
    private static final long DROP_CHECK_NANOS = 5_000_000;

    private final String name;
    private final String filter;
    private final int udpPort;
    private final boolean wholeFrames;
    private final int bufferBytes;

    /**
     * Captures MVB frames of Ethernet type 0xC001, unless there is a port or frames are wanted whole.
     *
     * @param filter a BPF expression that narrows the choice, or empty
     * @param udpPort take the payloads from or to this port; 0 for none
     */
    public CaptureDevice(String name, String filter, int udpPort, boolean wholeFrames) {
        this(name, filter, udpPort, wholeFrames, BUFFER_BYTES);
    }

    CaptureDevice(String name, String filter, int udpPort, boolean wholeFrames, int bufferBytes) {
        this.name = name;
        this.udpPort = udpPort;
        this.wholeFrames = wholeFrames;
        this.bufferBytes = bufferBytes;
        String kind = udpPort != 0 ? "udp port " + udpPort : wholeFrames ? "" : "ether proto 0xc001";
        this.filter = kind.isEmpty() || filter.isBlank() ? kind + filter : kind + " and (" + filter + ")";
    }

    /** The interfaces that libpcap knows. */
    public static List<AvailablePort> list() throws IOException {
        try {
            return Pcaps.findAllDevs().stream()
                    .map(found -> new AvailablePort(
                            found.getName(),
                            Objects.requireNonNullElse(found.getDescription(), found.isLoopBack() ? "loopback" : "")))
                    .toList();
        } catch (PcapNativeException e) {
            throw new IOException("the network interfaces cannot be listed: " + e.getMessage(), e);
        } catch (LinkageError e) {
            throw missingLibrary(e);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Connection open(DeviceListener listener) throws IOException {
        PcapHandle handle;
        try {
            handle = new PcapHandle.Builder(name)
                    .snaplen(isSniffer() ? LONGEST_MVB_FRAME : LONGEST_JUMBO_FRAME)
                    .promiscuousMode(PromiscuousMode.PROMISCUOUS)
                    .timeoutMillis(READ_MILLIS)
                    .immediateMode(true)
                    .bufferSize(bufferBytes)
                    .timestampPrecision(TimestampPrecision.NANO)
                    .build();
        } catch (PcapNativeException e) {
            throw new IOException(name + ": " + explain(String.valueOf(e.getMessage())), e);
        } catch (LinkageError e) {
            throw missingLibrary(e);
        }
        try {
            handle.setFilter(filter, BpfCompileMode.OPTIMIZE);
            return new Capture(handle, listener);
        } catch (PcapNativeException | NotOpenException e) {
            handle.close();
            throw new IOException(name + ": the filter '" + filter + "' cannot be used: " + e.getMessage(), e);
        }
    }

    /** Adds advice to what libpcap says. */
    static String explain(String cause) {
        String lower = cause.toLowerCase(Locale.ROOT);
        if (lower.contains("permi")) {
            return "no permission to capture; run vespec with sudo, or as a service with"
                    + " AmbientCapabilities=CAP_NET_RAW (" + cause + ")";
        }
        return cause + (lower.contains("not up") ? "; bring it up" : "; 'vespec list' shows the interfaces");
    }

    private static IOException missingLibrary(LinkageError cause) {
        return new IOException(
                "libpcap cannot be loaded; install it ('sudo apt install libpcap0.8', or Npcap on Windows), and see that"
                        + " the temporary folder allows execution",
                cause);
    }

    private boolean isSniffer() {
        return udpPort == 0 && !wholeFrames;
    }

    private final class Capture implements Connection {
        private final PcapHandle handle;
        private final DeviceListener listener;
        private final LinkDecoder decoder;
        private final SourceTraits traits = new SourceTraits(name, "MVB over Ethernet");
        private long checkedAt = System.nanoTime() - DROP_CHECK_NANOS;
        private int drops;

        /** When drops were last noticed; packets captured after that lie behind the gap. */
        private long droppedUntil = Long.MAX_VALUE;

        private final CaptureClock clock = new CaptureClock(LiveInput.date(), System.nanoTime());

        Capture(PcapHandle handle, DeviceListener listener) {
            this.handle = handle;
            this.listener = listener;
            decoder = new LinkDecoder(
                    wholeFrames ? LinkDecoder.USER0 : handle.getDlt().value(), udpPort);
            if (isSniffer()) {
                listener.describe("MVB over Ethernet", Timing.SENDER, List.of());
            } else {
                listener.describe(wholeFrames ? "network frames" : "UDP payloads", Timing.CAPTURE, List.of());
            }
        }

        @Override
        public boolean read() throws IOException {
            try {
                byte[] frame = handle.getNextRawPacketEx();
                Timestamp stamp = handle.getTimestamp();
                deliver(frame, TimeUnit.SECONDS.toNanos(stamp.getTime() / 1000) + stamp.getNanos());
                return true;
            } catch (TimeoutException quiet) {
                return true;
            } catch (EOFException | NotOpenException closed) {
                return false;
            } catch (PcapNativeException e) {
                throw new IOException(e.getMessage(), e);
            }
        }

        private void deliver(byte[] frame, long stamp) throws PcapNativeException, NotOpenException {
            long before = System.nanoTime();
            long wall = LiveInput.date();
            long now = System.nanoTime();
            clock.observe(before, wall, now);
            long time = clock.steady(stamp, now);
            if (time >= droppedUntil) {
                droppedUntil = Long.MAX_VALUE;
                listener.caughtUp();
            }
            if (now - checkedAt >= DROP_CHECK_NANOS) {
                checkedAt = now;
                checkDrops(clock.steadyNow(now));
            }
            try {
                boolean isPacket = decoder.decode(time, frame, 0, frame.length, handle.getOriginalLength());
                if (decoder.lostFrames() > 0) {
                    listener.lost(Loss.SEQUENCE, decoder.lostFrames());
                }
                if (isPacket) {
                    if (isSniffer()) {
                        decoder.describe(traits);
                        listener.describe(Timing.SENDER, traits.current());
                    }
                    listener.packet(decoder.time(), decoder.bytes(), decoder.offset(), decoder.length());
                } else {
                    listener.skipped(LinkDecoder.OTHER_TRAFFIC, 1);
                }
            } catch (MalformedException e) {
                listener.unreadable(name, e.reason());
            }
        }

        private void checkDrops(long now) throws PcapNativeException, NotOpenException {
            PcapStat statistics = handle.getStats();
            // The counters have 32 bits, and wrap.
            int total = (int) (statistics.getNumPacketsDropped() + statistics.getNumPacketsDroppedByIf());
            if (total != drops) {
                listener.lostAhead(Integer.toUnsignedLong(total - drops));
                drops = total;
                droppedUntil = now;
            }
        }

        @Override
        public void close() throws IOException {
            try {
                // On Linux a read ignores its time-out while nothing arrives, and closing waits for the read.
                handle.breakLoop();
                handle.close();
            } catch (NotOpenException e) {
                throw new IOException(e);
            }
        }
    }
}
