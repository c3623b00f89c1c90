package org.vespec.analysis.internal.run;

import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.io.LossWindows;
import org.vespec.adapters.internal.live.LiveInput;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.RuleDetails;

/** Finds the reason to doubt a verdict: frames were lost beside it, or the recorder loses them all along. */
public final class VerdictNotes {
    public static final String NEAR_LOSS = "next to a loss: the source may have missed frames that this rests on";
    private static final String POOR_CAPTURE =
            "poor capture quality: the recorder may have missed frames that this rests on";

    /** Without times, a loss is near if it is within so many packets of the origin. */
    public static final int UNTIMED_REACH = 64;

    private final LossWindows losses = new LossWindows();
    private final @Nullable LiveInput live;

    /** For each rule, whether a frame that is missing can break it. */
    private final boolean[] awaitsFrames;

    private boolean hasLosses;
    private PacketBatch batch = new PacketBatch(0, 0);
    private long firstPacket;
    private long lastLossBeforeBatch = Long.MIN_VALUE;
    private long lastLoss = Long.MIN_VALUE;
    private long besideLoss;
    private String note = "";

    VerdictNotes(Engine engine, PacketSource source) {
        awaitsFrames = new boolean[engine.rules().size()];
        for (RuleDetails rule : engine.ruleDetails()) {
            awaitsFrames[rule.index()] = rule.hasTimeBounds() || rule.asksForNextPacket();
        }
        live = source instanceof LiveInput input ? input : null;
    }

    void beforeBatch(PacketBatch next, long number) {
        batch = next;
        firstPacket = number;
        lastLossBeforeBatch = lastLoss;
        if (!next.losses.isEmpty()) {
            hasLosses = true;
            lastLoss = number + next.losses.length() - 1;
        }
        losses.add(next);
    }

    void onVerdict(Verdict verdict, boolean isCapturePoor) {
        if (hasLosses && isNearLoss(verdict) || live != null && live.isNearLoss(verdict)) {
            besideLoss += verdict.isViolation() ? 1 : 0;
            note = NEAR_LOSS;
        } else {
            note = isCapturePoor && verdict.isViolation() && awaitsFrames[((RuleDetails) verdict.rule()).index()]
                    ? POOR_CAPTURE
                    : "";
        }
    }

    private boolean isNearLoss(Verdict verdict) {
        if (batch.input.timed()) {
            return losses.isNear(verdict);
        }
        int index = batch.losses.previousSetBit((int) (verdict.packet() - firstPacket));
        long loss = index < 0 ? lastLossBeforeBatch : firstPacket + index;
        return loss >= (verdict.origin() > 0 ? verdict.origin() : verdict.packet()) - UNTIMED_REACH;
    }

    /** On the latest verdict, or empty. */
    String note() {
        return note;
    }

    long violationsBesideLoss() {
        return besideLoss;
    }
}
