package org.vespec.analysis.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.mvb.Mvb;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.explain.FaultyPlaces;
import org.vespec.analysis.internal.explain.ShownViolation;
import org.vespec.analysis.internal.explain.VerdictNotes;
import org.vespec.analysis.internal.explain.ViolationGroup;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.RuleDetails;

/** Keeps the violations worth showing: the first at each place, the first of later bursts, and some from a flood. */
final class KeptExamples implements RunListener {
    /** A violation, with the signals around it and what the source says of it. */
    record Example(ShownViolation witness, List<SignalExcerpt> signals, String note) {}

    private static final int FIRST_OF_RULE = 3;
    private static final int BURSTS_OF_GROUP = 8;
    private static final int MOST_KEPT = 2000;

    /** A place that fails so often may be the worst, however late it shows up, so it has a reserve. */
    private static final long FLOOD = 64;

    private static final int MOST_FLOODS = 1000;

    private final Explainer explainer;
    private final Charts charts;
    private final @Nullable VerdictNotes notes;
    private final Map<ViolationGroup, List<Example>> examples = new HashMap<>();
    private final Map<ViolationGroup, Example> lateExamples = new HashMap<>();
    private int kept;
    private long damaged;
    private long afterLoss;

    KeptExamples(Explainer explainer, Charts charts, @Nullable VerdictNotes notes) {
        this.explainer = explainer;
        this.charts = charts;
        this.notes = notes;
    }

    @Override
    public void beforeBatch(PacketBatch batch, long firstPacket) {
        if (explainer.isMvb()) {
            countFlags(batch.bytes, batch.offsets, batch.lengths, batch.count);
        }
    }

    private void countFlags(byte[] bytes, int[] offsets, int[] lengths, int count) {
        for (int i = 0; i < count; i++) {
            if (lengths[i] > 0 && (bytes[offsets[i]] & (Mvb.DAMAGED | Mvb.LOST_BEFORE)) != 0) {
                damaged += Mvb.isDamaged(bytes, offsets[i]) ? 1 : 0;
                afterLoss += (bytes[offsets[i]] & Mvb.LOST_BEFORE) != 0 ? 1 : 0;
            }
        }
    }

    /** What the frames themselves say of losses, a sentence each. */
    List<String> losses() {
        List<String> losses = new ArrayList<>();
        if (damaged > 0) {
            losses.add("Frames marked as damaged: " + Counts.grouped(damaged) + ".");
        }
        if (afterLoss > 0) {
            losses.add("Places where the source lost frames: " + Counts.grouped(afterLoss) + ".");
        }
        return losses;
    }

    @Override
    public void onVerdict(Verdict verdict) {
        if (!verdict.isViolation()) {
            return;
        }
        ViolationGroup group = explainer.group();
        long count = group.count();
        if (isEarlyExample(verdict.rule().violations(), group)) {
            List<Example> ofGroup = new ArrayList<>(of(group));
            ofGroup.add(example(verdict));
            examples.put(group, ofGroup);
            kept++;
        } else if (count >= FLOOD
                && (count & Long.highestOneBit(count) / 2 - 1) == 0
                && (lateExamples.size() < MOST_FLOODS || lateExamples.containsKey(group))) {
            // At 64, 96, 128, 192 and so on, so the one that stays is from the last third.
            lateExamples.put(group, example(verdict));
        }
    }

    private boolean isEarlyExample(long ofRule, ViolationGroup group) {
        return ofRule == 1
                || kept < MOST_KEPT
                        && (ofRule <= FIRST_OF_RULE
                                || group.startsBurst() && of(group).size() < BURSTS_OF_GROUP);
    }

    /** The launcher's jvm.options names this method. */
    private Example example(Verdict verdict) {
        ShownViolation witness = explainer.growingWitness(verdict);
        return new Example(witness, charts.excerpts(witness.rule), notes == null ? "" : notes.noteOn(verdict));
    }

    private List<Example> of(ViolationGroup group) {
        return examples.getOrDefault(group, List.of());
    }

    FaultyPlaces suspects() {
        return explainer.suspects();
    }

    /** One for each of the rule's worst places, and further ones if there is room. */
    List<Example> examples(RuleDetails rule, int most) {
        List<Example> chosen = new ArrayList<>();
        List<Example> further = new ArrayList<>();
        for (ViolationGroup group : suspects().of(rule)) {
            boolean isChosen = false;
            List<Example> all = new ArrayList<>(of(group));
            Example late = lateExamples.get(group);
            if (late != null) {
                all.add(late);
            }
            for (Example example : all) {
                boolean isStray =
                        example.witness().origin.packet() < group.began().packet();
                (isChosen || isStray ? further : chosen).add(example);
                isChosen |= !isStray;
            }
        }
        chosen.addAll(further);
        return chosen.subList(0, Math.min(most, chosen.size()));
    }
}
