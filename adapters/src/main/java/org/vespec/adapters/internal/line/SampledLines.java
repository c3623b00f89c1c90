package org.vespec.adapters.internal.line;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.io.Excerpts;
import org.vespec.adapters.internal.io.MalformedException;
import org.vespec.adapters.internal.io.PacketDelivery;
import org.vespec.adapters.internal.io.Timestamps;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.runtime.internal.PacketBatch;

/**
 * Makes packets of the probes of a logic analyser. Unless probes are named, line A is the first with frames, and line B
 * the next that shows the same bus.
 */
public final class SampledLines implements PacketDelivery.Place {
    public static final long MIN_SAMPLE_RATE = 2L * Mvb.BITS_PER_SECOND;

    /** A frame has been decoded by so long after its start. */
    private static final long DECODING_NANOS = 2_000_000;

    /** A probe is judged on its frames of so long. */
    private static final long SAMPLE_NANOS = 100_000_000;

    /** With so many edges and no frame, a probe beside a known line is taken for something else. */
    private static final long EDGES_OF_NOISE = 1_000_000;

    /** So many damaged frames show a line, though not one of them is sound. */
    private static final long DAMAGED_FRAMES_OF_A_LINE = 1000;

    private static final long NOTABLE_SILENCE = 10_000_000;

    private final String name;
    private final PacketDelivery delivery;
    private final List<Probe> probes = new ArrayList<>();
    private final double nanosPerSample;
    private final boolean isChosenByUser;
    private final List<String> otherBuses = new ArrayList<>();
    private @Nullable Probe lineA;
    private @Nullable Probe lineB;
    private long origin;
    private long lastFrameTime;
    private long lastBurstTime = Long.MIN_VALUE;
    private long lostBursts;

    /**
     * @param names of all probes, by their numbers
     * @param sampleRate how many of the reader's sample numbers make a second
     * @param wanted the name or number of a probe, or of two with a comma between them; null to find the lines
     */
    public SampledLines(
            String name,
            SortedMap<Integer, String> names,
            long sampleRate,
            @Nullable String wanted,
            PacketDelivery delivery)
            throws MalformedException {
        this.name = name;
        this.delivery = delivery;
        delivery.traits.setSampleRate(sampleRate);
        nanosPerSample = 1e9 / sampleRate;
        isChosenByUser = wanted != null;
        for (int number : wanted == null ? List.copyOf(names.keySet()) : numbersOf(wanted, names)) {
            probes.add(new Probe(String.valueOf(names.get(number)), number, sampleRate));
        }
        if (isChosenByUser) {
            lineA = probes.get(0);
            lineB = probes.size() > 1 ? probes.get(1) : null;
        }
    }

    private static List<Integer> numbersOf(String wanted, SortedMap<Integer, String> names) throws MalformedException {
        int comma = wanted.indexOf(',');
        if (comma < 0 || names.containsValue(wanted)) {
            return List.of(numberOf(wanted, names));
        }
        int a = numberOf(wanted.substring(0, comma).strip(), names);
        int b = numberOf(wanted.substring(comma + 1).strip(), names);
        return a == b ? List.of(a) : List.of(a, b);
    }

    private static int numberOf(String probe, SortedMap<Integer, String> names) throws MalformedException {
        for (Map.Entry<Integer, String> entry : names.entrySet()) {
            if (entry.getValue().equalsIgnoreCase(probe)) {
                return entry.getKey();
            }
        }
        if (probe.matches("\\d{1,3}") && names.containsKey(Integer.valueOf(probe))) {
            return Integer.parseInt(probe);
        }
        throw new MalformedException(
                "it has no probe " + Excerpts.quote(probe) + "; its probes are " + String.join(", ", names.values()));
    }

    /** Those whose levels are wanted. */
    public List<Probe> probes() {
        return probes;
    }

    /** The time of sample 0. */
    public void setOrigin(long time) {
        origin = time;
    }

    /** All levels before this sample have been given. Hands on the frames that can no longer be overtaken. */
    public void advance(PacketBatch batch, long sample) {
        for (Probe probe : probes) {
            probe.advance(sample);
        }
        long now = Math.round(sample * nanosPerSample);
        long undecided = choose(now - SAMPLE_NANOS, DAMAGED_FRAMES_OF_A_LINE);
        merge(batch, Math.min(undecided, now) - DECODING_NANOS);
    }

    /** The capture stops before this sample, and not for any fault of the bus. */
    public void cut(PacketBatch batch, long sample) {
        for (Probe probe : probes) {
            probe.end(sample);
        }
        choose(Long.MAX_VALUE, Long.MAX_VALUE);
        choose(Long.MAX_VALUE, 1);
        merge(batch, Long.MAX_VALUE);
        report();
    }

    /** The capture ends before this sample, which is its last clock reading: a bus that has died is silent until then. */
    public void end(PacketBatch batch, long sample) throws IOException {
        cut(batch, sample);
        if (lineA == null || lineA.decoder.frames + (lineB == null ? 0 : lineB.decoder.frames) == 0) {
            throw new IOException("there is no MVB frame on "
                    + (probes.size() > 1 ? "any probe" : "probe " + probes.get(0).name)
                    + "; check the wiring and the sample rate");
        }
        long time = Math.round(sample * nanosPerSample);
        // A line that is garbled up to the end was not silent, and no frame is left to carry the mark of that loss.
        if (lastBurstTime < Math.max(lastFrameTime, time - DECODING_NANOS)
                || time - lastFrameTime > Timestamps.SECOND) {
            delivery.clock(batch, onClock(time));
        }
        if (time - lastFrameTime > NOTABLE_SILENCE) {
            delivery.listener.notice(
                    name + ": the last " + (time - lastFrameTime) / 1_000_000 + " ms of the capture hold no frame");
        }
    }

    /** Judges the probes with a frame before the horizon, and gives the time of the first frame of those left. */
    private long choose(long horizon, long enoughDamagedFrames) {
        long undecided = Long.MAX_VALUE;
        for (Probe probe : probes) {
            undecided = isCandidate(probe, enoughDamagedFrames) ? Math.min(undecided, probe.nextTime()) : undecided;
        }
        for (Probe probe : probes) {
            if (undecided < horizon && isCandidate(probe, enoughDamagedFrames)) {
                judge(probe);
            } else if (isUnjudged(probe)
                    && lineA != null
                    && probe.decoder.frames == 0
                    && probe.edges() > EDGES_OF_NOISE) {
                probe.drop();
            }
        }
        return undecided < horizon ? Long.MAX_VALUE : undecided;
    }

    private boolean isUnjudged(Probe probe) {
        return probe.isWanted() && !probe.equals(lineA) && !probe.equals(lineB);
    }

    private boolean isCandidate(Probe probe, long enoughDamagedFrames) {
        FrameDecoder decoder = probe.decoder;
        return isUnjudged(probe) && (decoder.frames > decoder.damagedFrames || decoder.frames >= enoughDamagedFrames);
    }

    private void judge(Probe probe) {
        if (lineA == null) {
            lineA = probe;
        } else if (lineB == null && probe.decoder.frames > probe.decoder.damagedFrames && probe.isTwinOf(lineA)) {
            lineB = probe;
        } else {
            otherBuses.add(probe.name);
            probe.drop();
        }
    }

    private void merge(PacketBatch batch, long horizon) {
        Probe a = lineA;
        Probe b = lineB;
        if (a == null) {
            return;
        }
        batch.input = delivery.traits.current();
        while (Math.min(a.nextTime(), b == null ? Long.MAX_VALUE : b.nextTime()) < horizon) {
            if (b != null && b.nextTime() < a.nextTime()) {
                deliver(batch, b, a, Mvb.LINE_B);
            } else {
                deliver(batch, a, b, 0);
            }
        }
        a.compact();
        if (b != null) {
            b.compact();
        }
    }

    private void deliver(PacketBatch batch, Probe line, @Nullable Probe other, int flag) {
        PacketBatch frames = line.decoder.output;
        int index = line.take();
        long time = frames.times[index];
        if (frames.lengths[index] > 0) {
            lastFrameTime = time;
            frames.bytes[frames.offsets[index]] |= (byte) flag;
            delivery.add(batch, onClock(time), frames.bytes, frames.offsets[index], frames.lengths[index], this);
        } else if (other == null || !other.hasFrameAt(time)) {
            delivery.markLoss();
            lastBurstTime = time;
            lostBursts++;
        }
    }

    private long onClock(long time) {
        return origin + Math.min(time, Long.MAX_VALUE - origin);
    }

    private void report() {
        if (lineA == null) {
            return;
        }
        long bursts = lostBursts + lineA.decoder.burstsBeforeFrames;
        if (bursts > 0) {
            delivery.listener.counted("frames lost as bursts without a start delimiter", bursts);
        }
        if (lineA.decoder.cutFrames > 0) {
            delivery.listener.counted("frames cut off by the end of a capture skipped", lineA.decoder.cutFrames);
        }
        if (!isChosenByUser && probes.size() > 1) {
            delivery.listener.notice(name + ": read probe " + lineA.name
                    + (lineB == null ? ", the first with MVB frames" : " as line A and " + lineB.name + " as line B")
                    + (otherBuses.isEmpty() ? "" : ", and left out the frames on " + String.join(", ", otherBuses))
                    + "; --probe chooses another");
        }
    }

    @Override
    public String place() {
        return name;
    }
}
