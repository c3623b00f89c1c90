package org.vespec.runtime;

import java.util.List;

/**
 * A compiled spec. It starts no thread and is not thread-safe: the listener runs inside the call that decides a
 * verdict. Feeding a packet allocates nothing unless the spec's own Java does, or a table grows.
 */
public interface Monitor {
    /**
     * Checks the packet in {@code bytes[offset, offset + length)}, which is neither changed nor kept.
     *
     * @param time nanoseconds since any fixed moment, not negative; a time that runs backwards is held at the latest
     * @throws MonitorLimitException if a rule has too many keys or open windows; the monitor is then unusable
     */
    void accept(long time, byte[] bytes, int offset, int length);

    /** Checks a packet that fills the array. */
    default void accept(long time, byte[] packet) {
        accept(time, packet, 0, packet.length);
    }

    /**
     * Checks a packet that has no time.
     *
     * @throws IllegalStateException if a rule has time bounds
     */
    void accept(byte[] packet);

    /** Says that no packet earlier than {@code time} will follow, so that deadlines pass on a silent bus. */
    void advanceTo(long time);

    /** How many packets were accepted. */
    long packets();

    /** The rules as declared, with counts that stay current. */
    List<Rule> rules();
}
