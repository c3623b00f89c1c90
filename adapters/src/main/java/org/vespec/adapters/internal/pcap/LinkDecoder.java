package org.vespec.adapters.internal.pcap;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.io.MalformedException;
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
    private static final List<String> CI4RAIL_BLIND_SPOTS = List.of(Mvb.REPLY_DELAYS, Mvb.DAMAGED_FRAMES);

    private final int linkType;
    private final int udpPort;
    private @Nullable MvbOverEthernet mvb;
    private boolean carriesMvb;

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
        if (carriesMvb && !isMvb) {
            return false;
        }
        carriesMvb = isMvb;
        if (captured < wireLength) {
            throw new MalformedException("the capture kept only " + captured + " of this frame's " + wireLength
                    + " bytes; record with a larger snapshot length");
        }
        if (!isMvb) {
            return found(captureTime, frame, at, captured);
        }
        if (mvb == null) {
            mvb = new MvbOverEthernet();
        }
        int size = mvb.decode(frame, payload, at + captured);
        return found(mvb.time(), mvb.packet(), 0, size);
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

    /** What the source of the last packet cannot show. */
    public List<String> blindSpots() {
        return mvb != null && mvb.isCi4rail() ? CI4RAIL_BLIND_SPOTS : List.of();
    }

    /** Whether the frames are the packets, whatever they hold. */
    boolean isPlain() {
        return linkType == USER0;
    }

    /** Whether frames are taken whole only because no MVB frame has come yet. */
    boolean isUndecided() {
        return udpPort == 0 && !carriesMvb && (linkType == ETHERNET || isCooked());
    }

    /** Looks at a frame that is still to come, so that other traffic before it is known as such. */
    void preview(byte[] frame, int at, int captured) {
        carriesMvb |= udpPort == 0 && isMvb(frame, at, captured);
    }

    private boolean isCooked() {
        return linkType == LINUX_COOKED || linkType == LINUX_COOKED_2;
    }

    private boolean isMvb(byte[] frame, int at, int captured) {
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
