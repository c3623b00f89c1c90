package org.vespec.adapters.internal.pcap;

import static org.vespec.adapters.internal.io.Words.getUnsignedShortBigEndian;

import org.vespec.adapters.internal.io.MalformedException;

/** Finds a UDP datagram in an IPv4 or IPv6 packet. */
final class Udp {
    static final int NONE = -1;
    static final int HEADER_BYTES = 8;

    private static final int PROTOCOL = 17;
    private static final int IPV4_HEADER_BYTES = 20;
    private static final int IPV6_HEADER_BYTES = 40;
    private static final int HOP_BY_HOP = 0;
    private static final int ROUTING = 43;
    private static final int FRAGMENT = 44;
    private static final int DESTINATION_OPTIONS = 60;

    private Udp() {}

    /** Where the header of a whole datagram from or to the port starts, or {@link #NONE}. */
    static int find(byte[] frame, int ip, int end, int port) throws MalformedException {
        int version = ip + IPV4_HEADER_BYTES <= end ? frame[ip] >> 4 & 15 : 0;
        if (version == 4) {
            int fragment = getUnsignedShortBigEndian(frame, ip + 6);
            int headerBytes = (frame[ip] & 15) * 4;
            return frame[ip + 9] != PROTOCOL || (fragment & 0x1fff) != 0 || headerBytes < IPV4_HEADER_BYTES
                    ? NONE
                    : datagram(frame, ip + headerBytes, end, port, (fragment & 0x2000) != 0);
        }
        return version == 6 ? findInIpv6(frame, ip, end, port) : NONE;
    }

    static int payloadBytes(byte[] frame, int udp) {
        return getUnsignedShortBigEndian(frame, udp + 4) - HEADER_BYTES;
    }

    private static int findInIpv6(byte[] frame, int ip, int end, int port) throws MalformedException {
        int next = frame[ip + 6];
        int at = ip + IPV6_HEADER_BYTES;
        boolean fragmented = false;
        while (next != PROTOCOL && at + 8 <= end) {
            int header = next;
            next = frame[at];
            if (header == HOP_BY_HOP || header == ROUTING || header == DESTINATION_OPTIONS) {
                at += 8 + 8 * (frame[at + 1] & 0xff);
            } else if (header == FRAGMENT && getUnsignedShortBigEndian(frame, at + 2) < 8) {
                fragmented = (frame[at + 3] & 1) != 0;
                at += 8;
            } else {
                return NONE;
            }
        }
        return datagram(frame, at, end, port, fragmented);
    }

    private static int datagram(byte[] frame, int udp, int end, int port, boolean fragmented)
            throws MalformedException {
        if (udp + 4 > end
                || getUnsignedShortBigEndian(frame, udp) != port && getUnsignedShortBigEndian(frame, udp + 2) != port) {
            return NONE;
        }
        if (fragmented) {
            throw new MalformedException("this UDP datagram is split into IP fragments, which are not put together");
        }
        if (udp + HEADER_BYTES > end
                || payloadBytes(frame, udp) < 0
                || udp + HEADER_BYTES + payloadBytes(frame, udp) > end) {
            throw new MalformedException("the frame does not hold the whole of its UDP datagram");
        }
        return udp;
    }
}
