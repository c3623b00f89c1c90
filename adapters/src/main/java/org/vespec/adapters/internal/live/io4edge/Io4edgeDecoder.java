package org.vespec.adapters.internal.live.io4edge;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.vespec.adapters.internal.live.clock.Timing;
import org.vespec.adapters.internal.live.device.DeviceListener;
import org.vespec.adapters.internal.live.device.Loss;
import org.vespec.adapters.internal.live.device.TelegramSplitter;
import org.vespec.adapters.internal.live.io4edge.Io4edgeMessages.Bucket;
import org.vespec.adapters.internal.live.io4edge.Io4edgeMessages.Telegram;
import org.vespec.adapters.internal.mvb.Mvb;

/** Turns the buckets of one io4edge stream into packets, and finds the gaps in it. */
public final class Io4edgeDecoder {
    /** The shortest that the device allows. It also bounds how long a bucket is held back. */
    static final int KEEP_ALIVE_MILLIS = 100;

    /** A century, which leaves room to move the time to today's date. */
    private static final long LONGEST_UPTIME_MICROS = TimeUnit.DAYS.toMicros(36_500);

    private final DeviceListener listener;
    private final TelegramSplitter telegrams;
    private boolean started;
    private int sequence;

    /** Of the last telegram; 0 if it had none. */
    private long number;

    /** Since that telegram: the buckets that are missing, and the telegrams or buckets that were counted as corrupt. */
    private long missingBuckets;

    private long corrupt;

    public Io4edgeDecoder(DeviceListener listener) {
        this.listener = listener;
        telegrams = new TelegramSplitter(listener);
        listener.describe(
                "io4edge", Timing.UPTIME, List.of(Mvb.REPLY_DELAYS, Mvb.DAMAGED_FRAMES, "replies without a poll"));
    }

    public void accept(byte[] message) {
        Bucket bucket;
        try {
            bucket = Io4edgeMessages.parse(message).bucket();
        } catch (IOException notProtobuf) {
            loseCorrupt();
            started = false;
            return;
        }
        if (bucket != null) {
            accept(bucket);
        }
    }

    void accept(Bucket bucket) {
        // The difference survives the counter's wrap.
        int missing = bucket.sequence() - sequence - 1;
        if (started && missing > 0) {
            // How many telegrams they held shows only in the number of the next one.
            missingBuckets += missing;
            listener.lost(Loss.SEQUENCE, missing);
        }
        started = true;
        sequence = bucket.sequence();
        if (bucket.telegrams().isEmpty()) {
            listener.keptAlive(TimeUnit.MILLISECONDS.toNanos(KEEP_ALIVE_MILLIS));
        }
        bucket.telegrams().forEach(this::deliver);
    }

    private void deliver(Telegram telegram) {
        if (!isPossible(telegram)) {
            loseCorrupt();
            return;
        }
        boolean isNumbered = number > 0 && telegram.number() > number;
        long uncounted = isNumbered ? telegram.number() - number - 1 - missingBuckets - corrupt : 0;
        if (telegram.followsLoss()) {
            listener.lost(Loss.DEVICE, Math.max(1, uncounted));
        } else if (uncounted > 0) {
            listener.lost(Loss.SEQUENCE, uncounted);
        }
        number = telegram.number();
        missingBuckets = 0;
        corrupt = 0;
        telegrams.timed(
                TimeUnit.MICROSECONDS.toNanos(telegram.micros()),
                telegram.isLineB() ? Mvb.LINE_B : 0,
                telegram.fCode(),
                telegram.address(),
                telegram.data(),
                telegram.isAnswered() ? telegram.data().length : 0);
    }

    private static boolean isPossible(Telegram telegram) {
        return Long.compareUnsigned(telegram.micros(), LONGEST_UPTIME_MICROS) <= 0
                && Integer.compareUnsigned(telegram.fCode(), Mvb.LAST_FCODE) <= 0
                && Integer.compareUnsigned(telegram.address(), Mvb.LAST_ADDRESS) <= 0
                && telegram.data().length <= Mvb.MAX_DATA_BYTES;
    }

    private void loseCorrupt() {
        listener.lost(Loss.BAD_FRAME, 1);
        corrupt++;
    }
}
