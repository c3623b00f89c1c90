package org.vespec.analysis.internal.explain;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.RuleDetails;
import org.vespec.runtime.internal.SignalInfo;

/** Groups the violations of a run, and finds their packets. It must be listed before the listeners that ask it. */
public final class Explainer implements RunListener {
    /** How far back a witness finds its origin: 3.4 s of a full bus, and some 13 s of a usual one. */
    static final int FAR = 1 << 17;

    /** What a neighbour needs to find its poll. */
    private static final int MARGIN = ShownViolation.NEIGHBOURS + 3;

    /** So many packets at the start of an input tell whether it is an MVB. */
    private static final int SAMPLE = 256;

    private final boolean showsPackets;
    private final List<ShownViolation> unfinished = new ArrayList<>();
    private PacketHistory history = new PacketHistory(0);
    private int reach;
    private List<SignalInfo> signals = List.of();
    private @Nullable RuleGroups[] ofRule = new RuleGroups[0];
    private InputInfo input = InputInfo.NONE;
    private int sampled;
    private int frames;
    private boolean isMvb;
    private long startTime;
    private long lastPacket;
    private @Nullable ViolationGroup latest;
    private @Nullable FaultyPlaces suspects;

    /** Showing packets costs a copy of the traffic; grouping alone costs nothing until a rule fails. */
    public Explainer(boolean showsPackets) {
        this.showsPackets = showsPackets;
    }

    @Override
    public void onStart(Engine engine) {
        signals = engine.signals();
        ofRule = new RuleGroups[engine.rules().size()];
        reach = RuleGroups.NEAR;
        for (RuleDetails rule : engine.ruleDetails()) {
            reach = showsPackets && rule.isEach() ? FAR : reach;
        }
        history = new PacketHistory(reach + MARGIN);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A new object is what marks the next file.
    public void beforeBatch(PacketBatch batch, long firstPacket) {
        if (batch.input != input) {
            input = batch.input;
            sampled = 0;
            frames = 0;
        }
        for (int i = 0; i < batch.count && sampled < SAMPLE; i++) {
            sampled++;
            frames += FrameText.isFrame(batch.bytes, batch.offsets[i], batch.lengths[i]) ? 1 : 0;
            isMvb = 4 * frames >= 3 * sampled;
        }
        if (firstPacket == 1 && batch.count > 0) {
            startTime = batch.times[0];
        }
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
                verdict.time());
        latest = group;
    }

    /** Whether the packets of the current input are MVB frames. */
    public boolean isMvb() {
        return isMvb;
    }

    /** The group of the violation that is being reported. */
    public ViolationGroup group() {
        if (latest == null) {
            throw new IllegalStateException("no violation has been reported");
        }
        return latest;
    }

    /** The violation that is being reported, with its packets up to the decision. */
    public ShownViolation witness(Verdict verdict) {
        ShownViolation witness = new ShownViolation(verdict, group(), input.timed());
        witness.collect(history, verdict.packet() - reach - ShownViolation.NEIGHBOURS, verdict.packet(), isMvb);
        return witness;
    }

    /** As {@link #witness}, and the packets after the decision are added as they come. */
    public ShownViolation growingWitness(Verdict verdict) {
        ShownViolation witness = witness(verdict);
        unfinished.add(witness);
        return witness;
    }

    /** Call it once the run has ended. */
    public FaultyPlaces suspects() {
        if (suspects == null) {
            List<ViolationGroup> all = new ArrayList<>();
            for (RuleGroups groups : ofRule) {
                if (groups != null) {
                    groups.addTo(all);
                }
            }
            suspects = new FaultyPlaces(all, lastPacket, startTime);
        }
        return suspects;
    }
}
