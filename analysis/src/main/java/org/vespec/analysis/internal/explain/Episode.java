package org.vespec.analysis.internal.explain;

import org.vespec.analysis.internal.result.Moment;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TimeText;

/** Violations of one rule at one place that follow each other from one cause. It grows until the run of them ends. */
public final class Episode {
    private final Moment first;
    private long count;
    private long lastPacket;
    private long lastTime;
    private long decidedAt;

    Episode(Moment first) {
        this.first = first;
    }

    void reach(long violations, long packet, long time, long decided) {
        count = violations;
        lastPacket = packet;
        lastTime = time;
        decidedAt = decided;
    }

    public Moment first() {
        return first;
    }

    public long count() {
        return count;
    }

    /** When the latest violation was reported. */
    public long decidedAt() {
        return decidedAt;
    }

    /** {@code 38 violations in a row, until packet 80, time 2.400026 s}. */
    @Override
    public String toString() {
        return Counts.of(count, "violation") + " in a row, until packet " + lastPacket
                + (first.isTimed() ? ", time " + TimeText.moment(lastTime) : "");
    }
}
