package org.vespec.adapters.internal.mvb;

import org.jspecify.annotations.Nullable;

/** When each port answered, so that a result can say which ports never came, and when one fell silent. */
public final class PortReplies {
    /** The replies of one port that has answered. Times are nanoseconds, and packets count from 1. */
    public static final class Replies {
        private final long firstTime;
        private long count = 1;
        private long lastTime;
        private long lastPacket;
        private long shortestGap = Long.MAX_VALUE;
        private PortSilence longest = new PortSilence(0, 0, 0);

        private Replies(long packet, long time) {
            firstTime = time;
            lastTime = time;
            lastPacket = packet;
        }

        private void add(long packet, long time) {
            long gap = time - lastTime;
            if (gap > longest.length()) {
                longest = new PortSilence(lastPacket, lastTime, gap);
            }
            if (gap > 0) {
                shortestGap = Math.min(shortestGap, gap);
            }
            count++;
            lastTime = time;
            lastPacket = packet;
        }

        public long count() {
            return count;
        }

        public long firstTime() {
            return firstTime;
        }

        public long lastTime() {
            return lastTime;
        }

        /** The port's period, if two replies in a row were ever seen; {@code Long.MAX_VALUE} after a single reply. */
        public long shortestGap() {
            return shortestGap;
        }

        /** From the last reply to the end of the run. */
        public PortSilence lastSilence(long end) {
            return new PortSilence(lastPacket, lastTime, end - lastTime);
        }

        public PortSilence longestSilence(long end) {
            return end - lastTime > longest.length() ? lastSilence(end) : longest;
        }
    }

    /** A time without a reply, after the reply with this number and time. */
    public record PortSilence(long packet, long start, long length) {}

    private final @Nullable Replies[] ports = new Replies[Mvb.LAST_ADDRESS + 1];

    PortReplies() {}

    void add(int port, long packet, long time) {
        Replies replies = ports[port];
        if (replies == null) {
            ports[port] = new Replies(packet, time);
        } else {
            replies.add(packet, time);
        }
    }

    /** Null if the port has not answered, or there is no such port. */
    public @Nullable Replies of(long port) {
        return port >= 0 && port < ports.length ? ports[(int) port] : null;
    }
}
