package org.vespec.analysis.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.result.Moment;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.RuleDetails;

/** Follows a run from input to input, and sees to it that no rule is judged on times that cannot show it. */
final class Inputs {
    private final Engine engine;
    private final SourceLog log;
    private final boolean isLive;
    private final List<InputInfo> seen = new ArrayList<>();
    private InputInfo current = InputInfo.NONE;
    private boolean awaitsFirstPacket = true;
    private @Nullable InputInfo lastTimed;
    private long startTime = Moment.NO_TIME;

    Inputs(Engine engine, SourceLog log, boolean isLive) {
        this.engine = engine;
        this.log = log;
        this.isLive = isLive;
    }

    /** A copy, as the page asks from another thread while the next input may begin. */
    List<InputInfo> seen() {
        return new ArrayList<>(seen);
    }

    InputInfo current() {
        return current;
    }

    long startTime() {
        return startTime;
    }

    /** Throws a {@link UserException} if the batch must not be checked. */
    @SuppressWarnings("ReferenceEquality") // A new object is what marks the next file.
    void admit(PacketBatch batch) {
        if (batch.input != current) {
            current = batch.input;
            awaitsFirstPacket = true;
            // A file's traits may be learnt late, and a device may be plugged in again and again.
            int last = seen.size() - 1;
            if (!isLive && last >= 0 && seen.get(last).name().equals(current.name())) {
                seen.set(last, current);
            } else if (!isLive || !seen.contains(current)) {
                seen.add(current);
            }
            setAsideFineRules();
        }
        if (awaitsFirstPacket && batch.count > 0) {
            awaitsFirstPacket = false;
            checkTimes(batch.times[0]);
        }
    }

    private void setAsideFineRules() {
        for (RuleDetails rule : engine.ruleDetails()) {
            if (!rule.isSetAside() && rule.finestBound() < current.timeUncertainty()) {
                rule.setAside();
                log.notice("rule " + rule.name() + " is set aside: it has a bound of "
                        + TimeText.duration(rule.finestBound()) + ", and the times of " + current.name()
                        + " are arrival times that may be off by " + TimeText.duration(current.timeUncertainty()));
            }
        }
    }

    private void checkTimes(long firstTime) {
        RuleDetails rule = ruleWithBounds();
        if (!current.timed()) {
            if (rule != null) {
                throw new UserException(current.name() + " has no times, but " + needsTimes(rule));
            }
            return;
        }
        if (rule != null && !isLive && lastTimed != null && firstTime < engine.time()) {
            throw new UserException(current.name() + " starts at " + TimeText.moment(firstTime) + ", before "
                    + lastTimed.name() + " ended at " + TimeText.moment(engine.time()) + ", and " + needsTimes(rule)
                    + "; give the files in the order of their times, or check each on its own with --independent");
        }
        if (lastTimed == null) {
            startTime = firstTime;
        }
        lastTimed = current;
    }

    private static String needsTimes(RuleDetails rule) {
        return "rule " + rule.name() + " (" + rule.place() + ") has time bounds";
    }

    private @Nullable RuleDetails ruleWithBounds() {
        for (RuleDetails rule : engine.ruleDetails()) {
            if (rule.hasTimeBounds() && !rule.isSetAside()) {
                return rule;
            }
        }
        return null;
    }
}
