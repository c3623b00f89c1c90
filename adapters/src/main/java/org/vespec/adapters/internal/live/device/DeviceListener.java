package org.vespec.adapters.internal.live.device;

import java.util.List;
import org.vespec.adapters.internal.live.clock.Timing;
import org.vespec.runtime.internal.InputInfo;

/** What a connection reports, on the thread that reads it. Bytes are valid during the call only. */
public interface DeviceListener {
    /**
     * Says what the packets are, before the first of them. Later calls can add to what the source cannot show.
     *
     * @param timing of the packets that follow
     * @param traits as the sender states them; their name is not used
     */
    void describe(Timing timing, InputInfo traits);

    default void describe(String format, Timing timing, List<String> blindSpots) {
        describe(timing, new InputInfo("", format, true, 0, blindSpots));
    }

    /** The source is text, whose first lines may be noise and must not decide whether it has times. */
    void expectStrayLines();

    /** A poll and its reply, which arrived as one and get one time. */
    void telegram(byte[] poll, byte[] reply, int replyLength);

    /** A packet without a time; it gets that of its arrival. */
    void packet(byte[] bytes, int offset, int length);

    /** A packet with a time in nanoseconds on the sender's clock. */
    void packet(long time, byte[] bytes, int offset, int length);

    /** The sender's clock shows this time, and it has sent every earlier packet. */
    void senderClock(long time);

    /** A device with {@link Timing#UPTIME} says that it has had nothing to send for this many nanoseconds more. */
    void keptAlive(long nanos);

    /** Something was lost between the last packet and the next. */
    void lost(Loss kind, long count);

    /** The kernel dropped packets somewhere behind those that it still holds. All are in doubt until {@link #caughtUp}. */
    void lostAhead(long count);

    /** Every packet from before the kernel's drops, if there were any, has been handed over. */
    void caughtUp();

    /** A line could not be read, which is a loss and an error in the input. */
    void unreadable(String place, String cause);

    /** Input that holds no packet and hides none; {@code what} is a plural phrase for the summary. */
    void skipped(String what, long count);

    /** Something that the user should read now. It follows the device's name. */
    void notice(String text);
}
