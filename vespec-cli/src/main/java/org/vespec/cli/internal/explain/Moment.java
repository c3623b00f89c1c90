package org.vespec.cli.internal.explain;

import org.vespec.cli.internal.console.Counts;
import org.vespec.cli.internal.console.Times;

/** A packet's number, with its time or {@link #NO_TIME}. */
public record Moment(long packet, long time) implements Comparable<Moment> {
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
        return Times.isDate(time) ? Times.moment(time) : Times.seconds(time) + " s";
    }

    /** Cut to microseconds, so that a column of them lines up. */
    @Override
    public String toString() {
        return isTimed() ? Times.moment(time - time % 1000) : "packet " + Counts.grouped(packet);
    }
}
