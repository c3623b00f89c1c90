package org.vespec.adapters.internal.pcap;

import java.util.zip.CRC32;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.SourceTraits;
import org.vespec.adapters.internal.io.Words;
import org.vespec.adapters.internal.mvb.Mvb;

/**
 * Finds the packet in a captured frame of one interface: the frame itself, an MVB frame in Ethernet type 0xC001, or a
 * UDP payload. Once an MVB frame has been seen, the interface's other frames are other traffic.
 */
public final class LinkDecoder {
    public static final int ETHERNET = 1;
    public static final int USER0 = 147;

    /** The phrase with which to count the frames that {@link #decode} passes over. */
    public static final String OTHER_TRAFFIC = "frames of other traffic skipped";

    private static final int BSD_LOOPBACK = 0;
    private static final int OPENBSD_LOOPBACK = 108;
    private static final int LINUX_COOKED = 113;
    private static final int LINUX_COOKED_2 = 276;
    private static final int RAW_IP = 101;
    private static final int RAW_IPV4 = 228;
    private static final int RAW_IPV6 = 229;

    /** What libpcap calls raw IP on a live interface, on most systems and on OpenBSD. */
    private static final int LIVE_RAW_IP = 12;

    private static final int LIVE_RAW_IP_OPENBSD = 14;

    private static final int TYPE_IPV4 = 0x0800;
    private static final int TYPE_IPV6 = 0x86dd;
    private static final int TYPE_MVB = 0xc001;
    private static final int TYPE_UNKNOWN = -1;
    /** By how much the times that a kernel gives two datagrams may differ from those of the frames in them. */
    public static final long CAPTURE_JITTER = 10_000_000;

    private final int linkType;
    private final int udpPort;
    private final MvbOverEthernet mvb = new MvbOverEthernet();
    private boolean carriesMvb;
    private boolean expectsMvb;
    private boolean lastWasMvb;

    /** The bytes of a checksum at the end of each frame; -1 if the capture does not say. */
    private int checksumBytes = -1;

    /** Where the network layer starts in the frame that {@link #etherType} saw last. */
    private int payload;

    private byte[] bytes = new byte[0];
    private int offset;
    private int length;
    private long time;

    /** @param udpPort 0 unless the packets are the UDP payloads from or to this port */
    public LinkDecoder(int linkType, int udpPort) {
        this.linkType = linkType;
        this.udpPort = udpPort;
    }

    /**
     * Decodes a frame. The packet is valid until the next call, and may lie in the frame's own array.
     *
     * @param wireLength the frame's length before the capture cut it
     * @return false if the frame is other traffic
     */
    public boolean decode(long captureTime, byte[] frame, int at, int captured, int wireLength)
            throws MalformedException {
        if (udpPort != 0 && linkType != USER0) {
            return decodeUdp(captureTime, frame, at, at + captured);
        }
        boolean isMvb = isMvb(frame, at, captured);
        lastWasMvb = false;
        carriesMvb |= isMvb;
        if (!isMvb && !isPlain() && !takesFramesWhole()) {
            return false;
        }
        if (captured < wireLength) {
            throw new MalformedException("the capture kept only " + captured + " of this frame's " + wireLength
                    + " bytes; record with a larger snapshot length");
        }
        if (!isMvb) {
            return found(captureTime, frame, at, captured);
        }
        if (checksumBytes < 0) {
            checksumBytes = linkType == ETHERNET && endsInChecksum(frame, at, captured) ? Integer.BYTES : 0;
        }
        int size = mvb.decode(frame, payload, at + captured - checksumBytes);
        lastWasMvb = true;
        return size > 0 && found(mvb.time(), mvb.packet(), 0, size);
    }

    /** Some network cards pass the checksum on, and not every program then says so. */
    private static boolean endsInChecksum(byte[] frame, int at, int captured) {
        CRC32 crc = new CRC32();
        crc.update(frame, at, captured - Integer.BYTES);
        return (int) crc.getValue() == Words.getInt(frame, at + captured - Integer.BYTES);
    }

    void setChecksumBytes(int count) {
        checksumBytes = count;
    }

    public byte[] bytes() {
        return bytes;
    }

    public int offset() {
        return offset;
    }

    public int length() {
        return length;
    }

    /** The capture's time, or the sniffer's own if the frame holds one. */
    public long time() {
        return time;
    }

    /** Whether the frames are of Ethernet type 0xC001, whose times come from the sniffer's clock. */
    public boolean carriesMvb() {
        return carriesMvb;
    }

    /** Adds what the frames so far have shown of their source. */
    public void describe(SourceTraits traits) {
        if (lastWasMvb) {
            mvb.describe(traits);
        } else if (udpPort != 0 && !isPlain() && length > 0 && Mvb.isShapedLikeFrame(bytes, offset, length)) {
            traits.stateStep(CAPTURE_JITTER);
        }
    }

    /** How many frames the sniffer shows to be missing before the last one, whether that was a packet or not. */
    public long lostFrames() {
        return lastWasMvb ? mvb.lostFrames() : 0;
    }

    /** The phrase with which to count those. */
    public String lossPhrase() {
        return mvb.lossPhrase();
    }

    /** Whether the frames are the packets, whatever they hold. */
    boolean isPlain() {
        return linkType == USER0;
    }

    /** Whether frames are taken whole, which they are only while no MVB frame is known of. */
    boolean takesFramesWhole() {
        return udpPort == 0 && !isPlain() && !carriesMvb && !expectsMvb;
    }

    /** Whether what this interface drops may have been packets. */
    boolean isOfInterest() {
        return udpPort != 0 || isPlain() || carriesMvb || !expectsMvb;
    }

    /** MVB frames are on their way, here or on another interface, so other frames are other traffic. */
    void expectMvb() {
        expectsMvb = true;
    }

    private boolean isCooked() {
        return linkType == LINUX_COOKED || linkType == LINUX_COOKED_2;
    }

    boolean isMvb(byte[] frame, int at, int captured) {
        return (linkType == ETHERNET || isCooked()) && etherType(frame, at, at + captured) == TYPE_MVB;
    }

    private boolean found(long packetTime, byte[] array, int at, int size) {
        time = packetTime;
        bytes = array;
        offset = at;
        length = size;
        return true;
    }

    private boolean decodeUdp(long captureTime, byte[] frame, int at, int end) throws MalformedException {
        int ip = switch (linkType) {
            case ETHERNET, LINUX_COOKED, LINUX_COOKED_2 -> {
                int type = etherType(frame, at, end);
                yield type == TYPE_IPV4 || type == TYPE_IPV6 ? payload : end;
            }
            case BSD_LOOPBACK, OPENBSD_LOOPBACK -> at + 4;
            case RAW_IP, RAW_IPV4, RAW_IPV6, LIVE_RAW_IP, LIVE_RAW_IP_OPENBSD -> at;
            default -> throw new MalformedException("--udp-port cannot look into link type " + linkType);
        };
        int udp = Udp.find(frame, ip, end, udpPort);
        return udp != Udp.NONE && found(captureTime, frame, udp + Udp.HEADER_BYTES, Udp.payloadBytes(frame, udp));
    }

    /** The type after any VLAN tags. */
    private int etherType(byte[] frame, int at, int end) {
        payload = at + (linkType == ETHERNET ? 14 : linkType == LINUX_COOKED ? 16 : 20);
        int typeAt = linkType == LINUX_COOKED_2 ? at : payload - 2;
        for (; payload <= end; typeAt = payload + 2, payload += 4) {
            int type = Words.getUnsignedShortBigEndian(frame, typeAt);
            if (type != 0x8100 && type != 0x88a8 && type != 0x9100) {
                return type;
            }
        }
        return TYPE_UNKNOWN;
    }
}
