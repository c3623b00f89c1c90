package org.vespec.runtime.generated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vespec.runtime.internal.Breach;
import org.vespec.runtime.internal.Requirement;

/** A {@code require} rule. Generated code judges it; this keeps its margins, and puts its violations into words. */
public final class SentenceRule extends PlannedRule implements Requirement {
    private static final long NONE = -1;

    private final Kind kind;
    private final Map<Long, String> stateNames = new HashMap<>();

    /** Both by step. */
    private long[] limits = {};

    private long[] slowest = {};
    private long dropped;
    private boolean trueFromStart;

    private int failedStep;

    /** Of the latest violation: the ends of its window, or for {@code goes} the two states. */
    private long from;

    private long to;

    /** The kind is {@code STRETCH}, {@code TRANSITIONS} or {@code CHECKS}. */
    public SentenceRule(PlannedMonitor monitor, String name, String formula, String place, String kind) {
        super(monitor, name, formula, place);
        this.kind = Kind.valueOf(kind);
    }

    /** Gives the time limit of a step, by rising step. Step 0 is a tolerance. */
    public void limitStep(int step, long nanoseconds) {
        int known = limits.length;
        limits = Arrays.copyOf(limits, step + 1);
        slowest = Arrays.copyOf(slowest, step + 1);
        Arrays.fill(limits, known, step + 1, NONE);
        Arrays.fill(slowest, known, step + 1, NONE);
        limits[step] = nanoseconds;
    }

    public void nameState(long value, String name) {
        stateNames.put(value, name);
    }

    /** A step with a limit was met after this time, or a stretch ended within its tolerance. */
    public void noteMargin(int step, long nanoseconds) {
        slowest[step] = Math.max(slowest[step], nanoseconds);
    }

    public void noteDropped() {
        dropped++;
    }

    public void noteTrueFromStart() {
        trueFromStart = true;
    }

    /** Describes the violation that is reported next. */
    public void noteWindow(int step, long start, long end) {
        failedStep = step;
        from = start;
        to = end;
    }

    /** The same for {@code goes}. */
    public void noteChange(long before, long after) {
        noteWindow(0, before, after);
    }

    @Override
    public Breach breach() {
        String words = super.reason(verdict.cause());
        if (kind != Kind.TRANSITIONS) {
            return new Breach(words, failedStep, monitor.shown(from), monitor.shown(to));
        }
        String change = words + " went from " + nameOf(from) + " to " + nameOf(to) + ", which no arrow allows";
        return new Breach(change, 0, verdict.time(), verdict.time());
    }

    private String nameOf(long state) {
        return stateNames.getOrDefault(state, Long.toString(state));
    }

    @Override
    String reason(int failure) {
        return breach().explanation();
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public long checks() {
        return held() + violations();
    }

    @Override
    public long dropped() {
        return dropped;
    }

    @Override
    public boolean wasTrueFromStart() {
        return trueFromStart;
    }

    @Override
    public List<Margin> margins() {
        List<Margin> margins = new ArrayList<>();
        for (int step = 0; step < limits.length; step++) {
            if (limits[step] != NONE) {
                margins.add(new Margin(step, isSetAside() ? NONE : slowest[step], limits[step]));
            }
        }
        return margins;
    }
}
