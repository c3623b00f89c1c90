package org.vespec.analysis.internal.explain;

import java.util.ArrayList;
import java.util.List;
import org.vespec.analysis.internal.text.Counts;

/** One port, device or key, with its violations of all rules. The natural order puts the worst first. */
public final class FaultyPlace implements Comparable<FaultyPlace> {
    private static final int NAMED_RULES = 3;

    private final List<ViolationGroup> groups = new ArrayList<>();
    private ViolationGroup clearest;
    private long count;
    private Moment last;

    FaultyPlace(ViolationGroup group) {
        clearest = group;
        last = group.last();
        add(group);
    }

    void add(ViolationGroup group) {
        groups.add(group);
        count += group.count();
        double gain = group.onset().evidence() - clearest.onset().evidence();
        clearest = gain > 0 || gain == 0 && group.count() > clearest.count() ? group : clearest;
        last = group.last().packet() > last.packet() ? group.last() : last;
    }

    /** Empty for the violations of one rule that belong to nothing in particular. */
    public String where() {
        return clearest.where();
    }

    /** One for each rule, as declared. */
    public List<ViolationGroup> groups() {
        return groups;
    }

    public long count() {
        return count;
    }

    public Moment began() {
        return clearest.began();
    }

    public Moment last() {
        return last;
    }

    /** The group that says best when the trouble began. */
    ViolationGroup clearest() {
        return clearest;
    }

    /** A few words on the violations before the trouble began, or empty. */
    public String strays() {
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
        return count != other.count ? Long.compare(other.count, count) : began().compareTo(other.began());
    }
}
