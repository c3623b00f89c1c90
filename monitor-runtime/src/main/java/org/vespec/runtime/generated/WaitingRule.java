package org.vespec.runtime.generated;

/**
 * An {@code each} rule with one future operator that stands under no past one, such as {@code Poll => o Reply}. The
 * rest of the formula is known at the origin, so only origins whose verdict hangs on the operator are kept.
 */
public final class WaitingRule extends EachRule {
    /** In place of a part: the operand holds. */
    private static final int HOLDS = -1;

    private final OpenOrigins origins = keep(new OpenOrigins(this));
    private long low;
    private long high;
    private int part;
    private Cause timeout = Cause.TIMED_OUT;

    /** No later than the deadline of the oldest origin. */
    private long deadline = Long.MAX_VALUE;

    public WaitingRule(MonitorBase monitor, String name, String formula, String place) {
        super(monitor, name, formula, place);
    }

    /** Says that the operator is {@code o[from, to]}, and which part is to blame when it decides a violation. */
    public void waitsForNext(long from, long to, int blamedPart) {
        waitsUntil(from, to, blamedPart);
        timeout = Cause.NOTHING_FOLLOWED;
    }

    /** The same for {@code U[from, to]}. */
    public void waitsUntil(long from, long to, int blamedPart) {
        low = from;
        high = to;
        part = blamedPart;
    }

    /** Makes the current packet an origin that satisfies the rule only if the operator turns out as wanted. */
    public void await(int key, boolean wanted) {
        origins.add(key, monitor.packets(), monitor.time(), wanted);
        deadline = Math.min(deadline, Numbers.later(monitor.time(), high));
    }

    public boolean isWaiting(int key) {
        return origins.oldestOf(key) != OpenOrigins.NONE;
    }

    /**
     * Steps {@code o} for a key that is waiting, before {@link #await}.
     *
     * @param falsePart the part that makes the operand false at this packet, or -1 if it holds
     */
    public void next(int key, int falsePart) {
        int origin = origins.oldestOf(key);
        if (monitor.time() - origins.time(origin) < low) {
            decide(origin, false, part, Cause.TOO_EARLY);
        } else if (falsePart == HOLDS) {
            decide(origin, true, part, Cause.LATER);
        } else {
            decide(origin, false, falsePart, origins.wanted(origin) && falsePart != part ? Cause.AT_NEXT : Cause.LATER);
        }
    }

    /** Steps {@code U}, after {@link #await}. */
    public void until(int key, boolean left, boolean right) {
        for (int origin = origins.oldestOf(key); origin != OpenOrigins.NONE; origin = origins.oldestOf(key)) {
            boolean met = right && monitor.time() - origins.time(origin) >= low;
            if (!met && left) {
                return;
            }
            decide(origin, met, part, origins.packet(origin) == monitor.packets() ? Cause.AT_ORIGIN : Cause.LATER);
        }
    }

    @Override
    public void passDeadlines() {
        if (monitor.time() > deadline) {
            expire();
        }
    }

    private void expire() {
        deadline = Long.MAX_VALUE;
        for (int origin = origins.oldest(); origin != OpenOrigins.NONE && !isSetAside(); origin = origins.oldest()) {
            if (monitor.time() - origins.time(origin) <= high) {
                deadline = Numbers.later(origins.time(origin), high);
                return;
            }
            decide(origin, false, part, timeout);
        }
    }

    private void decide(int origin, boolean value, int blamedPart, Cause cause) {
        origins.remove(origin);
        if (value != origins.wanted(origin)) {
            refuted(origins.key(origin), origins.packet(origin), origins.time(origin), blamedPart, cause);
        }
    }

    @Override
    long deadline() {
        return deadline;
    }

    @Override
    public long pending() {
        return origins.size();
    }
}
