package org.vespec.runtime.generated;

import java.util.Map;
import org.vespec.runtime.internal.Inconclusive;

/**
 * A rule of a {@link PlannedMonitor}. Generated code judges it, and tells this object, which keeps the counts and the
 * timer, and reports the verdicts.
 */
public class PlannedRule extends DescribedRule {
    private final PlannedMonitor owner;
    private final KeyTimer timer = new KeyTimer();
    private final OriginValues originValues = new OriginValues();

    /** The monitor has been asked to let the timer run once the time is beyond this. */
    private long wakesAfter = Long.MAX_VALUE;

    private boolean setAside;
    private boolean resetAsked;
    private long excusedBefore;
    private long held;
    private boolean begun;
    private boolean restedOnUnknown;
    private boolean hadEmptyWindow;
    private long endedMonitors;
    private long endedAt;

    public PlannedRule(PlannedMonitor monitor, String name, String formula, String place) {
        super(monitor, name, formula, place);
        owner = monitor;
        timer.growTo(1);
        monitor.add(this);
    }

    /** Reports a violation, unless it is excused. The origin and its time are 0 if the rule has no origins. */
    public final void violate(int key, long origin, long originTime, int failure) {
        if (origin < excusedBefore) {
            restedOnUnknown = true;
        } else if (!setAside) {
            resetAsked = false;
            verdict.setKey(key);
            verdict.setOrigin(origin, originTime);
            verdict.set(true, failure, failure);
            report();
        }
    }

    public final void validate(int key) {
        resetAsked = false;
        verdict.setKey(key);
        verdict.set(false, 0, 0);
        report();
    }

    /** Runs the handlers with no verdict. */
    public final void leaveUndecided(int key) {
        resetAsked = false;
        verdict.setKey(key);
        monitor.runHandlers(index());
    }

    /** Whether a handler has called {@code _RESET()} since the last of those three. */
    public final boolean isReset() {
        return resetAsked;
    }

    /** Counts a key that a verdict has ended for good. */
    public final void end() {
        endedMonitors++;
        endedAt = monitor.packets();
    }

    /** Counts checks that were really put to the test, and held. */
    public final void hold(long checks) {
        held += checks;
    }

    /** Notes whether a check begins that is not counted as pending. */
    public final void noteBegun(boolean begins) {
        begun |= begins;
    }

    public final void noteUnknownValue() {
        restedOnUnknown = true;
    }

    public final void noteEmptyWindow() {
        hadEmptyWindow = true;
    }

    /** Says that the current packet is an origin whose verdict may come later. */
    public final void noteOrigin() {
        if (owner.keepsOriginValues()) {
            originValues.add(monitor.packets(), monitor.values().snapshot(slots()), pending() == 0);
        }
    }

    /** Drops every violation whose origin lies before the current packet. */
    public final void excuse() {
        excusedBefore = monitor.packets();
    }

    /** Has the rule expire for this key once the time is beyond this one, which replaces any other of the key. */
    public final void setTimer(int key, long time) {
        timer.set(key, time);
        if (time < wakesAfter) {
            wakesAfter = time;
            owner.wakeAfter(index(), time);
        }
    }

    public final void clearTimer(int key) {
        timer.set(key, Long.MAX_VALUE);
    }

    final void expireKeys() {
        for (int key = timer.takeDue(monitor.time()); key >= 0; key = timer.takeDue(monitor.time())) {
            owner.expire(index(), key);
        }
        wakesAfter = timer.first();
        owner.wakeAfter(index(), wakesAfter);
    }

    @Override
    final void useKeys(KeySet keys) {
        keys.attach(timer);
    }

    @Override
    final void refuted(int key, long origin, long originTime, int firstFailure, Cause cause) {
        violate(key, origin, originTime, firstFailure + (cause == Cause.AT_ORIGIN ? 0 : cause.isDeadline() ? 2 : 1));
    }

    @Override
    final Map<String, String> valuesAt(long origin) {
        ValueTable.Snapshot values = origin == monitor.packets() ? null : originValues.at(origin);
        return values == null ? Map.of() : monitor.values().describe(slots(), values);
    }

    @Override
    final void reset() {
        resetAsked = true;
    }

    @Override
    public final long pending() {
        return setAside ? 0 : owner.pending(index());
    }

    @Override
    public final long held() {
        return setAside ? 0 : held;
    }

    @Override
    public final boolean countsChecks() {
        return true;
    }

    @Override
    public final boolean wasTriggered() {
        return !setAside && (held > 0 || begun || restedOnUnknown || hadEmptyWindow || pending() > 0)
                || violations() + validations() > 0;
    }

    @Override
    public final Inconclusive whyUntested() {
        if (setAside) {
            return Inconclusive.SET_ASIDE;
        }
        if (owner.readsRows() && needsFrames()) {
            return Inconclusive.READS_FRAMES;
        }
        if (restedOnUnknown || hadEmptyWindow) {
            return hadEmptyWindow ? Inconclusive.EMPTY_WINDOW : Inconclusive.UNKNOWN_VALUE;
        }
        if (begun || pending() > 0) {
            return Inconclusive.PENDING;
        }
        return needsPremise() ? Inconclusive.PREMISE_NEVER_HELD : Inconclusive.NO_PACKET;
    }

    @Override
    public final long endedMonitors() {
        return endedMonitors;
    }

    @Override
    public final long endedAt() {
        return endedAt;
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
