package org.vespec.analysis.internal.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.analysis.internal.traffic.Survey;
import org.vespec.analysis.internal.traffic.SurveyedPort;

/**
 * Finds the byte of a port that counts up at a steady rate. That is the lowest byte of a life counter of any width and
 * byte order, and it is all that a rule needs to see that the counter moves.
 */
public final class LifeCounters implements Survey.PortData {
    /** The rate is taken from a port's first replies; a standstill counts wherever it is. */
    private static final int KEPT_REPLIES = 200;

    /** A shorter rise may as well be a measurement's. */
    private static final int LEAST_STEPS = 16;

    /** For each poll. A counter runs at its device's cycle, which is within a few times the port's. */
    private static final double SLOWEST_RATE = 0.1;

    private static final double FASTEST_RATE = 64;

    /**
     * A life counter.
     *
     * @param offset of its lowest byte in the port's data
     * @param cycle nanoseconds for which replies have shown one value, at the most, and one period more
     */
    record Counter(int offset, double cycle) {}

    private record Reply(long time, byte[] data) {}

    private final @Nullable Watch[] watches = new Watch[FrameText.ADDRESSES];

    @Override
    public void accept(int address, long time, byte[] bytes, int offset, int length) {
        Watch watch = watches[address];
        if (watch == null) {
            watch = new Watch(length);
            watches[address] = watch;
        }
        if (length == watch.latest.length) {
            watch.add(time, bytes, offset);
        }
    }

    /** The steadiest counter of a periodic port. */
    Optional<Counter> of(SurveyedPort port) {
        Watch watch = watches[port.address()];
        if (watch == null || watch.latest.length != port.bytes()) {
            return Optional.empty();
        }
        double period = port.rhythm().period();
        Counter best = null;
        double leastUnevenness = Double.POSITIVE_INFINITY;
        for (int offset = 0; offset < watch.latest.length; offset++) {
            double unevenness = unevenness(watch.first, offset, period);
            if (unevenness < leastUnevenness && watch.longestStandstill[offset] <= 2 * period / SLOWEST_RATE) {
                leastUnevenness = unevenness;
                best = new Counter(offset, watch.longestStandstill[offset] + period);
            }
        }
        return Optional.ofNullable(best);
    }

    /** The mean error of a byte's steps against a steady rate, or infinity if it is no counter. */
    private static double unevenness(List<Reply> replies, int offset, double period) {
        List<int[]> steps = new ArrayList<>();
        for (int i = 1; i < replies.size(); i++) {
            long periods =
                    Math.round((replies.get(i).time() - replies.get(i - 1).time()) / period);
            if (periods >= 1 && periods <= 3) {
                int rise = replies.get(i).data()[offset] - replies.get(i - 1).data()[offset] & 0xff;
                steps.add(new int[] {(int) periods, rise});
            }
        }
        if (steps.size() < LEAST_STEPS) {
            return Double.POSITIVE_INFINITY;
        }
        // A counter that starts again before 256, such as one of four bits, falls now and then.
        double[] rates = steps.stream()
                .mapToDouble(step -> (double) step[1] / step[0])
                .sorted()
                .toArray();
        double median = rates[rates.length / 2];
        List<int[]> rising = steps.stream()
                .filter(step -> Math.abs(step[1] - median * step[0]) <= step[0])
                .toList();
        long risen = rising.stream().mapToLong(step -> step[1]).sum();
        double rate =
                (double) risen / rising.stream().mapToLong(step -> step[0]).sum();
        double[] errors = rising.stream()
                .mapToDouble(step -> Math.abs(step[1] - rate * step[0]))
                .filter(error -> error <= 1.1)
                .toArray();
        boolean neverCreepsBack = steps.stream().noneMatch(step -> step[1] > 0xff - 3);
        boolean isCounter = risen >= LEAST_STEPS
                && rate >= SLOWEST_RATE
                && rate <= FASTEST_RATE
                && errors.length >= 0.88 * steps.size()
                && neverCreepsBack;
        // Of two even counters the faster shows a standstill sooner.
        return isCounter ? Arrays.stream(errors).average().orElse(0) / rate : Double.POSITIVE_INFINITY;
    }

    private static final class Watch {
        final List<Reply> first = new ArrayList<>();
        final byte[] latest;
        final long[] changedAt;
        final long[] longestStandstill;

        Watch(int size) {
            latest = new byte[size];
            changedAt = new long[size];
            longestStandstill = new long[size];
        }

        void add(long time, byte[] bytes, int offset) {
            for (int i = 0; i < latest.length; i++) {
                if (first.isEmpty() || bytes[offset + i] != latest[i] || time < changedAt[i]) {
                    latest[i] = bytes[offset + i];
                    changedAt[i] = time;
                }
                longestStandstill[i] = Math.max(longestStandstill[i], time - changedAt[i]);
            }
            if (first.size() < KEPT_REPLIES) {
                first.add(new Reply(time, latest.clone()));
            }
        }
    }
}
