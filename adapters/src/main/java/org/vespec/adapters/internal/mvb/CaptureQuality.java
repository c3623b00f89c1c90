package org.vespec.adapters.internal.mvb;

import org.vespec.runtime.internal.PacketBatch;

/**
 * Counts what tells a poor recorder from a faulty train. It takes the batches of an MVB, in order and one at a time,
 * and also lists in each the losses that its packets are marked with. Read the results after the last.
 */
public final class CaptureQuality {
    /** Below this, the sampling itself damages and loses frames. */
    public static final long SAFE_SAMPLE_RATE = 8_000_000;

    private final TelegramTracker telegrams;
    private final MissingReplies missingReplies = new MissingReplies();
    private final PortReplies portReplies = new PortReplies();
    private long frames;
    private long damaged;
    private long unpaired;
    private long markedLosses;
    private long losses;
    private long lowestSampleRate = Long.MAX_VALUE;

    /** The port whose poll was the latest frame, or -1. */
    private int awaited = -1;

    public CaptureQuality(TelegramTracker telegrams) {
        this.telegrams = telegrams;
    }

    public void add(PacketBatch batch) {
        telegrams.setInput(batch.input);
        if (batch.input.sampleRate() > 0) {
            lowestSampleRate = Math.min(lowestSampleRate, batch.input.sampleRate());
        }
        frames += batch.count;
        for (int next = 0; next < batch.count; ) {
            boolean isOtherPoll = add(batch, next) == TelegramTracker.Part.POLL && awaited < 0;
            next = isOtherPoll ? telegrams.passOtherPolls(batch, next + 1) : next + 1;
        }
    }

    private TelegramTracker.Part add(PacketBatch batch, int index) {
        int offset = batch.offsets[index];
        int length = batch.lengths[index];
        TelegramTracker.Part part = telegrams.next(batch.times[index], batch.bytes, offset, length);
        int flags = length == 0 ? 0 : batch.bytes[offset];
        if ((flags & (Mvb.LOST_BEFORE | Mvb.DAMAGED)) != 0) {
            addFlawed(batch, index, flags, part);
        }
        if (part == TelegramTracker.Part.REPLY && telegrams.fcode() <= Mvb.LAST_PORT_FCODE) {
            portReplies.add(telegrams.address(), frames - batch.count + index + 1, batch.times[index]);
        }
        if (part != TelegramTracker.Part.COPY) {
            if (awaited >= 0) {
                missingReplies.add(awaited, (flags & Mvb.SLAVE) == 0);
            }
            awaited = part == TelegramTracker.Part.POLL && telegrams.fcode() <= Mvb.LAST_PORT_FCODE
                    ? telegrams.address()
                    : -1;
            unpaired += part == TelegramTracker.Part.UNPAIRED ? 1 : 0;
        }
        return part;
    }

    private void addFlawed(PacketBatch batch, int index, int flags, TelegramTracker.Part part) {
        damaged += flags & Mvb.DAMAGED;
        if ((flags & Mvb.LOST_BEFORE) != 0) {
            losses++;
            markedLosses += batch.losses.get(index) ? 0 : 1;
            batch.losses.set(index);
        }
        if (part != TelegramTracker.Part.COPY && (flags & (Mvb.SLAVE | Mvb.LOST_BEFORE)) != Mvb.SLAVE) {
            // The reply may be what was lost or garbled.
            awaited = -1;
        }
    }

    public long frames() {
        return frames;
    }

    public long damagedFrames() {
        return damaged;
    }

    /** Undamaged slave frames that answer no known poll, so that no signal gets their values. */
    public long unpairedSlaveFrames() {
        return unpaired;
    }

    /** The places at which the recorder lost one frame or more. */
    public long losses() {
        return losses;
    }

    /** Those of the {@link #losses} that only a packet's mark told of, so that the source has not counted them. */
    public long lossesOnlyMarked() {
        return markedLosses;
    }

    /** The sample rate, if it is too low and frames were damaged or lost; else 0. */
    public long harmfulSampleRate() {
        return lowestSampleRate < SAFE_SAMPLE_RATE && damaged + losses > 0 ? lowestSampleRate : 0;
    }

    public PortReplies portReplies() {
        return portReplies;
    }

    public MissingReplies missingReplies() {
        return missingReplies;
    }

    /** Whether the evidence points at the recorder, so that every output should say so first. */
    public boolean isRecorderAtFault() {
        return harmfulSampleRate() > 0 || missingReplies.areAlike();
    }
}
