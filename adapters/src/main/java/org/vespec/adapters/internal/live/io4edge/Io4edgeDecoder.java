package org.vespec.adapters.internal.live.io4edge;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.vespec.adapters.internal.live.device.DeviceListener;
import org.vespec.adapters.internal.live.device.Loss;
import org.vespec.adapters.internal.live.device.TelegramSplitter;
import org.vespec.adapters.internal.live.device.Timing;
import org.vespec.adapters.internal.live.io4edge.Io4edgeMessages.Bucket;
import org.vespec.adapters.internal.live.io4edge.Io4edgeMessages.Telegram;
import org.vespec.adapters.internal.mvb.Mvb;

/** Turns the buckets of one io4edge stream into packets, and finds the gaps in it. */
public final class Io4edgeDecoder {
    /** The shortest that the device allows. It also bounds how long a bucket is held back. */
    static final int KEEP_ALIVE_MILLIS = 100;

    /** A century, which leaves room to move the time to today's date. */
    private static final long LONGEST_UPTIME_MICROS = TimeUnit.DAYS.toMicros(36_500);

    private final DeviceListener intake;
    private final TelegramSplitter telegrams;
    private boolean started;
    private int sequence;

    /** Of the last telegram; 0 if it had none, or if a loss since then has been counted already. */
    private long number;

    public Io4edgeDecoder(DeviceListener intake) {
        this.intake = intake;
        telegrams = new TelegramSplitter(intake);
        intake.describe(
                "io4edge", Timing.UPTIME, List.of(Mvb.REPLY_DELAYS, Mvb.DAMAGED_FRAMES, "replies without a poll"));
    }

    public void accept(byte[] message) {
        Bucket bucket;
        try {
            bucket = Io4edgeMessages.parse(message).bucket();
        } catch (IOException corrupt) {
            lose(Loss.BAD_FRAME, 1);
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
            lose(Loss.SEQUENCE, missing);
        }
        started = true;
        sequence = bucket.sequence();
        if (bucket.telegrams().isEmpty()) {
            intake.keptAlive(TimeUnit.MILLISECONDS.toNanos(KEEP_ALIVE_MILLIS));
        }
        bucket.telegrams().forEach(this::deliver);
    }

    private void deliver(Telegram telegram) {
        if (!isPossible(telegram)) {
            lose(Loss.BAD_FRAME, 1);
            return;
        }
        if (telegram.followsLoss()) {
            lose(Loss.DEVICE, 1);
        } else if (number > 0 && telegram.number() > number + 1) {
            lose(Loss.SEQUENCE, telegram.number() - number - 1);
        }
        number = telegram.number();
        long time = TimeUnit.MICROSECONDS.toNanos(telegram.micros());
        int line = telegram.isLineB() ? Mvb.LINE_B : 0;
        telegrams.poll(time, line, telegram.fCode(), telegram.address());
        if (telegram.isAnswered() && telegram.data().length > 0) {
            telegrams.reply(time, line, telegram.data(), 0, telegram.data().length);
        }
    }

    private static boolean isPossible(Telegram telegram) {
        return Long.compareUnsigned(telegram.micros(), LONGEST_UPTIME_MICROS) <= 0
                && Integer.compareUnsigned(telegram.fCode(), TelegramSplitter.LAST_F_CODE) <= 0
                && Integer.compareUnsigned(telegram.address(), TelegramSplitter.LAST_ADDRESS) <= 0
                && telegram.data().length <= Mvb.MAX_DATA_BYTES;
    }

    private void lose(Loss kind, long count) {
        intake.lost(kind, count);
        number = 0;
    }
}
