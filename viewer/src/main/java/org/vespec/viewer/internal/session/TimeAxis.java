package org.vespec.viewer.internal.session;

import org.vespec.analysis.internal.result.Moment;
import org.vespec.analysis.internal.text.TimeText;

/**
 * Places on the page's axis. The tracks count nanoseconds, and on input without times a second for each packet. The page
 * counts seconds from {@code origin}, as a double cannot hold nanoseconds since 1970.
 */
public record TimeAxis(boolean isTimed, long origin) {
    public static final long SECOND = 1_000_000_000;

    static TimeAxis startingAt(long time, boolean isTimed) {
        return new TimeAxis(isTimed, isTimed && TimeText.isDate(time) ? time - time % SECOND : 0);
    }

    public long position(long packet, long time) {
        return isTimed ? time : packet * SECOND;
    }

    public long position(Moment moment) {
        return position(moment.packet(), Math.max(0, moment.time()));
    }

    public double seconds(long position) {
        return (double) (position - origin) / SECOND;
    }

    /** Held within what a position can be. */
    public long ofSeconds(double seconds) {
        return origin + Math.max(-origin, Math.min(Long.MAX_VALUE - origin, Math.round(seconds * SECOND)));
    }

    public String text(long position) {
        return (isTimed ? new Moment(0, position) : new Moment(position / SECOND, Moment.NO_TIME)).toString();
    }

    /** How long ago something was. */
    public String age(long distance) {
        return isTimed ? TimeText.duration(distance) : distance / SECOND + " packets";
    }
}
