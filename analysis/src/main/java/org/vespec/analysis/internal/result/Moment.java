package org.vespec.analysis.internal.result;

import java.io.Serializable;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TimeText;

/** A packet's number, with its time or {@link #NO_TIME}. */
public record Moment(long packet, long time) implements Comparable<Moment>, Serializable {
    public static final long NO_TIME = -1;

    public boolean isTimed() {
        return time != NO_TIME;
    }

    @Override
    public int compareTo(Moment other) {
        return packet != other.packet ? Long.compare(packet, other.packet) : Long.compare(time, other.time);
    }

    /** The time to the nanosecond, or a dash. */
    public String exactTime() {
        if (!isTimed()) {
            return "-";
        }
        return TimeText.isDate(time) ? TimeText.moment(time) : TimeText.seconds(time) + " s";
    }

    /** Cut to microseconds, so that a column of them lines up. */
    @Override
    public String toString() {
        return isTimed() ? TimeText.moment(time - time % 1000) : "packet " + Counts.grouped(packet);
    }
}
