package org.vespec.analysis.internal.explain;

import org.vespec.analysis.internal.result.Moment;
import org.vespec.runtime.internal.RuleDetails;

/** The violations of one rule at one port, device or key. Each counts at its origin. */
public final class ViolationGroup {
    static final int NO_PORT = -1;

    private final RuleDetails rule;
    private final String where;
    private final int port;
    private final EpisodeFinder episodes = new EpisodeFinder();
    private final RateChange rate = new RateChange();
    private long count;
    private long firstPacket = Long.MAX_VALUE;
    private long firstTime;
    private long firstDecidedAt;
    private long lastPacket;
    private long lastTime;

    private Onset onset = new Onset(new Moment(0, Moment.NO_TIME), 0, 0);

    ViolationGroup(RuleDetails rule, String where, int port) {
        this.rule = rule;
        this.where = where;
        this.port = port;
    }

    void add(long packet, long time, long decidedAt, String failedPart, boolean isSeparate) {
        episodes.add(packet, time, decidedAt, failedPart, isSeparate);
        if (packet < firstPacket) {
            firstPacket = packet;
            firstTime = time;
            firstDecidedAt = decidedAt;
        }
        if (packet >= lastPacket) {
            rate.add(packet, count, time);
            lastPacket = packet;
            lastTime = time;
        }
        count++;
    }

    /** Takes over the count of a group that there is no room for. */
    void absorb(ViolationGroup other) {
        count += other.count;
        if (other.firstPacket < firstPacket) {
            firstPacket = other.firstPacket;
            firstTime = other.firstTime;
        }
        if (other.lastPacket > lastPacket) {
            lastPacket = other.lastPacket;
            lastTime = other.lastTime;
        }
    }

    /** The run has ended after so many packets. */
    void finish(long packets) {
        onset = rate.onset(first(), count, packets);
    }

    public RuleDetails rule() {
        return rule;
    }

    /** Such as {@code port 0x518} or {@code Unit = 7}; empty if the violations belong to nothing in particular. */
    public String where() {
        return where;
    }

    public long count() {
        return count;
    }

    /** The one port that the violations are at, or {@link #NO_PORT}. */
    int port() {
        return port;
    }

    /** Whether the latest violation is the first of its episode. */
    public boolean startsEpisode() {
        return episodes.hasJustBegun();
    }

    /** That of the latest violation. */
    public Episode episode() {
        return episodes.follow();
    }

    public Moment first() {
        return new Moment(firstPacket, firstTime);
    }

    /** The time at which the first violation was reported. */
    long firstDecidedAt() {
        return firstDecidedAt;
    }

    public Moment last() {
        return new Moment(lastPacket, lastTime);
    }

    /** Once the run has ended: the violation from which they clearly came faster, or else the first. */
    public Moment began() {
        return onset.moment();
    }

    Onset onset() {
        return onset;
    }
}
