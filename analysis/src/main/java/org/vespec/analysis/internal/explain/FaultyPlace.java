package org.vespec.analysis.internal.explain;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.mvb.PortReplies;
import org.vespec.analysis.internal.result.Moment;
import org.vespec.analysis.internal.text.Counts;

/** One port, device or key, with its violations of all rules. The natural order puts the worst first. */
public final class FaultyPlace implements Comparable<FaultyPlace> {
    private static final int NAMED_RULES = 3;

    private final List<ViolationGroup> groups;
    private final PortReplies.@Nullable PortSilence silence;
    private ViolationGroup clearest;
    private boolean isExplained = true;
    private long count;
    private Moment began;
    private Moment last;

    /** The groups are of one place, a rule each. */
    FaultyPlace(List<ViolationGroup> groups, RecorderExcuses excuses) {
        this.groups = groups;
        clearest = groups.get(0);
        began = clearest.began();
        last = clearest.last();
        for (ViolationGroup group : groups) {
            add(group, excuses.explains(group));
        }
        silence = excuses.silenceOf(port());
        if (silence != null && began.isTimed()) {
            // Among the recorder's strays, no rule's first violation dates the silence.
            began = new Moment(silence.packet(), silence.start());
        }
    }

    /** What the recorder explains neither dates the trouble nor stands for it, unless it is all there is. */
    private void add(ViolationGroup group, boolean isExcused) {
        count += group.count();
        last = group.last().packet() > last.packet() ? group.last() : last;
        if (isExplained && !isExcused) {
            isExplained = false;
            clearest = group;
            began = group.began();
        } else if (isExplained == isExcused) {
            double gain = group.onset().evidence() - clearest.onset().evidence();
            clearest = gain > 0 || gain == 0 && group.count() > clearest.count() ? group : clearest;
            began = group.began().compareTo(began) < 0 ? group.began() : began;
        }
    }

    /** The violations that belong to nothing in particular are "elsewhere". */
    public String where() {
        return clearest.where().isEmpty() ? "elsewhere" : clearest.where();
    }

    int port() {
        return clearest.port();
    }

    public long count() {
        return count;
    }

    /** The earliest over the place's rules. A silence begins at the last reply. */
    public Moment began() {
        return began;
    }

    public Moment last() {
        return last;
    }

    /** Whether a poor recorder explains all its violations. */
    public boolean isExplained() {
        return isExplained;
    }

    /** Whether only timed rules over signals failed here, as they also do for want of samples, and nothing else shows. */
    boolean mayRestOnLosses() {
        for (ViolationGroup group : groups) {
            if (group.rule().signals().isEmpty()
                    || !group.rule().hasTimeBounds()
                    || group.onset().evidence() > 0) {
                return false;
            }
        }
        return silence == null;
    }

    /** A silence of the port that stands out from the losses of a poor recorder, or null. */
    PortReplies.@Nullable PortSilence silence() {
        return silence;
    }

    /** The group that says best when the trouble began. */
    ViolationGroup clearest() {
        return clearest;
    }

    /** A few words on the violations that may not be the train's, or empty. */
    public String remark() {
        if (isExplained) {
            return "may be the recorder's";
        }
        long earlier = clearest.onset().earlier();
        return earlier > 0 ? Counts.grouped(earlier) + " of them before it began" : "";
    }

    public String rules() {
        List<String> names = new ArrayList<>();
        for (ViolationGroup group : groups) {
            names.add(group.rule().name());
        }
        return Counts.firstOf(names, NAMED_RULES);
    }

    @Override
    public int compareTo(FaultyPlace other) {
        if (isExplained != other.isExplained) {
            return isExplained ? 1 : -1;
        }
        return count != other.count ? Long.compare(other.count, count) : began.compareTo(other.began);
    }
}
