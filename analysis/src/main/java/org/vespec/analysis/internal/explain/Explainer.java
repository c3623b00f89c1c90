package org.vespec.analysis.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.result.Moment;
import org.vespec.analysis.internal.result.PlaceCount;
import org.vespec.analysis.internal.result.RuleSummary;
import org.vespec.analysis.internal.result.RunTotals;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunState;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.RuleDetails;
import org.vespec.runtime.internal.SignalInfo;

/** Groups the violations of a run, and finds their packets. It must be listed before the listeners that ask it. */
public final class Explainer implements RunListener {
    /** How far back an origin can be shown: 3.4 s of a full bus, and some 13 s of a usual one. */
    private static final int FAR = 1 << 17;

    /** What a neighbour needs to find its poll. */
    private static final int MARGIN = ShownViolation.NEIGHBOURS + 5;

    private final boolean showsPackets;
    private final List<ShownViolation> unfinished = new ArrayList<>();
    private @Nullable RunState run;
    private PacketHistory history = new PacketHistory(0, 0, List.of());
    private int reach;
    private List<SignalInfo> signals = List.of();
    private @Nullable RuleGroups[] ofRule = new RuleGroups[0];
    private InputInfo input = InputInfo.NONE;
    private boolean isMvb;
    private long lastPacket;
    private @Nullable ViolationGroup latest;
    private @Nullable FaultyPlaces places;

    /** Showing packets costs a copy of the traffic; grouping alone costs nothing until a rule fails. */
    public Explainer(boolean showsPackets) {
        this.showsPackets = showsPackets;
    }

    @Override
    public void onStart(RunState started) {
        run = started;
        Engine engine = started.engine();
        signals = engine.signals();
        ofRule = new RuleGroups[engine.rules().size()];
        reach = RuleGroups.NEAR;
        for (RuleDetails rule : engine.ruleDetails()) {
            reach = showsPackets && rule.isEach() ? FAR : reach;
        }
        history = new PacketHistory(reach + MARGIN, started.replyWindow(), signals);
    }

    @Override
    public void beforeBatch(PacketBatch batch, long firstPacket) {
        input = batch.input;
        isMvb = Objects.requireNonNull(run).isMvb();
        history.begin(batch, firstPacket);
        lastPacket = firstPacket + batch.count - 1;
    }

    @Override
    public void afterBatch(PacketBatch batch) {
        for (int i = unfinished.size() - 1; i >= 0; i--) {
            if (unfinished.get(i).collect(history, 0, lastPacket, isMvb)) {
                unfinished.remove(i);
            }
        }
        history.end();
    }

    @Override
    public void onVerdict(Verdict verdict) {
        if (!verdict.isViolation()) {
            return;
        }
        RuleDetails rule = (RuleDetails) verdict.rule();
        RuleGroups groups = ofRule[rule.index()];
        if (groups == null) {
            groups = new RuleGroups(rule, signals);
            ofRule[rule.index()] = groups;
        }
        ViolationGroup group = groups.groupOf(verdict, history, isMvb);
        long time = rule.isEach() ? verdict.originTime() : verdict.time();
        group.add(
                rule.isEach() ? verdict.origin() : verdict.packet(),
                input.timed() ? time : Moment.NO_TIME,
                verdict.time(),
                verdict.failedPart(),
                groups.isSeparate(group));
        latest = group;
    }

    /** The group of the violation that is being reported. */
    public ViolationGroup group() {
        if (latest == null) {
            throw new IllegalStateException("no violation has been reported");
        }
        return latest;
    }

    /** The violation that is being reported, with its packets up to the decision. */
    public ShownViolation show(Verdict verdict) {
        ShownViolation violation = new ShownViolation(
                verdict, group(), input, Objects.requireNonNull(run).note());
        violation.collect(history, verdict.packet() - reach - ShownViolation.NEIGHBOURS, verdict.packet(), isMvb);
        return violation;
    }

    /** As {@link #show}, and the packets after the decision are added as they come. */
    public ShownViolation showGrowing(Verdict verdict) {
        ShownViolation violation = show(verdict);
        unfinished.add(violation);
        return violation;
    }

    /** Where the violations of the run are, once it has ended. */
    public FaultyPlaces places(RunSummary summary) {
        if (places == null) {
            List<ViolationGroup> all = new ArrayList<>();
            for (RuleGroups groups : ofRule) {
                if (groups != null) {
                    groups.addTo(all);
                }
            }
            places = new FaultyPlaces(all, summary);
        }
        return places;
    }

    /** The totals of the run, with the places of each rule. */
    public RunTotals totals(RunSummary summary) {
        List<RuleSummary> rules = new ArrayList<>();
        for (RuleSummary rule : summary.totals().rules()) {
            List<PlaceCount> counts = new ArrayList<>();
            for (ViolationGroup group : places(summary).ofRule(rules.size())) {
                counts.add(new PlaceCount(group.where(), group.count(), group.began(), group.last()));
            }
            rules.add(rule.withPlaces(counts));
        }
        return summary.totals().withRules(rules);
    }
}
