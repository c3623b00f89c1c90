package org.vespec.viewer.internal.history;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * What a run of entries of a track amounts to. An invalid sample is NaN.
 *
 * @param start the time of the first entry
 * @param end the time of the last
 * @param min of the valid values; above {@code max} if there is none
 * @param longestPause between two of the entries
 */
public record Digest(
        long start, long end, long count, double min, double max, double last, boolean hasInvalid, long longestPause) {
    static final int BYTES = 7 * Long.BYTES + 1;

    static Digest of(long time, double value) {
        return Double.isNaN(value)
                ? new Digest(time, time, 1, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, value, true, 0)
                : new Digest(time, time, 1, value, value, value, false, 0);
    }

    static Digest of(List<Digest> consecutive) {
        return consecutive.stream().reduce(Digest::then).orElseThrow();
    }

    Digest then(Digest later) {
        return new Digest(
                start,
                later.end,
                count + later.count,
                Math.min(min, later.min),
                Math.max(max, later.max),
                later.last,
                hasInvalid || later.hasInvalid,
                Math.max(later.start - end, Math.max(longestPause, later.longestPause)));
    }

    void write(ByteBuffer to) {
        to.putLong(start).putLong(end).putLong(count);
        to.putDouble(min).putDouble(max).putDouble(last);
        to.put((byte) (hasInvalid ? 1 : 0)).putLong(longestPause);
    }

    static Digest read(ByteBuffer from) {
        return new Digest(
                from.getLong(),
                from.getLong(),
                from.getLong(),
                from.getDouble(),
                from.getDouble(),
                from.getDouble(),
                from.get() != 0,
                from.getLong());
    }
}
