package org.vespec.runtime.generated;

/** An {@code each} rule of format 1. This class itself serves those that look only at the present and the past. */
public class EachRule extends RuleBase {
    private String[] parts = {};
    private boolean hasTimeBounds;
    private long finestBound = Long.MAX_VALUE;
    private boolean setAside;

    public EachRule(MonitorBase monitor, String name, String formula, String place) {
        super(monitor, name, formula, place);
    }

    /** Gives the texts of the parts that a violation can be blamed on. */
    public final void parts(String... texts) {
        parts = texts;
    }

    public final void timed(long finest) {
        hasTimeBounds = true;
        finestBound = finest;
        monitor.requireTimes();
    }

    /** State for {@code (*)[low, high]}. */
    public final Previously previously(long low, long high) {
        return keep(new Previously(low, high));
    }

    /** State for {@code S[0, high]}. */
    public final SinceWithin sinceWithin(long high) {
        return keep(new SinceWithin(high));
    }

    /** State for {@code S[low, inf]}. */
    public final SinceAtLeast sinceAtLeast(long low) {
        return keep(new SinceAtLeast(low));
    }

    /** State for {@code S[low, high]}. */
    public final SinceBetween sinceBetween(long low, long high) {
        return keep(new SinceBetween(this, low, high));
    }

    /** State for {@code previous(...)}. */
    public final PreviousValue previousValue() {
        return keep(new PreviousValue());
    }

    /** Reports that the rule is false at the current packet. */
    public final void violate(int key, int part) {
        refuted(key, monitor.packets(), monitor.time(), part, Cause.AT_ORIGIN);
    }

    @Override
    final void refuted(int key, long origin, long originTime, int part, Cause cause) {
        verdict.setKey(key);
        verdict.setOrigin(origin, originTime);
        verdict.set(true, part, cause.ordinal());
        report();
    }

    @Override
    final String failedPart(int part) {
        return parts[part];
    }

    @Override
    final String reason(int cause) {
        return Cause.values()[cause].words();
    }

    @Override
    final boolean isDeadline(int cause) {
        return Cause.values()[cause].isDeadline();
    }

    @Override
    public long pending() {
        return 0;
    }

    @Override
    public final boolean isEach() {
        return true;
    }

    @Override
    public final boolean hasTimeBounds() {
        return hasTimeBounds;
    }

    @Override
    public final long finestBound() {
        // A lower bound of 1 ns only means "later".
        return finestBound > 1 ? finestBound : Long.MAX_VALUE;
    }

    @Override
    public final long endedMonitors() {
        return 0;
    }

    @Override
    public final long endedAt() {
        return 0;
    }

    @Override
    public final void setAside() {
        setAside = true;
    }

    @Override
    public final boolean isSetAside() {
        return setAside;
    }
}
