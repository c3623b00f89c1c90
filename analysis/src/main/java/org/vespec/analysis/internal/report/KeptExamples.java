package org.vespec.analysis.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.explain.ShownViolation;
import org.vespec.analysis.internal.explain.ViolationGroup;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunState;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.RuleDetails;

/** Keeps the violations worth showing: the first at each place, the first of later episodes, and some from a flood. */
public final class KeptExamples implements RunListener {

    private static final int EPISODES_OF_GROUP = 8;
    private static final int MOST_KEPT = 2000;

    /** A place that fails so often may be the worst, however late it shows up, so it has a reserve. */
    private static final long FLOOD = 64;

    private static final int MOST_FLOODS = 1000;

    private final Explainer explainer;
    private final @Nullable Charts charts;
    private final Map<ViolationGroup, List<Example>> examples = new HashMap<>();
    private final Map<ViolationGroup, Example> lateExamples = new HashMap<>();
    private int kept;

    /** The examples have no signals. */
    public KeptExamples(Explainer explainer) {
        this(explainer, null);
    }

    KeptExamples(Explainer explainer, @Nullable Charts charts) {
        this.explainer = explainer;
        this.charts = charts;
    }

    @Override
    public void onStart(RunState run) {
        run.engine().keepOriginValues();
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
                || kept < MOST_KEPT && group.startsEpisode() && of(group).size() < EPISODES_OF_GROUP;
    }

    /** The launcher's jvm.options names this method. */
    private Example example(Verdict verdict) {
        ShownViolation violation = explainer.showGrowing(verdict);
        return new Example(
                violation, charts == null ? List.of() : charts.excerpts((RuleDetails) verdict.rule(), violation));
    }

    private List<Example> of(ViolationGroup group) {
        return examples.getOrDefault(group, List.of());
    }

    /** One for each of the rule's worst places, and further ones if there is room. */
    public List<Example> of(RunSummary summary, int rule, int most) {
        List<Example> chosen = new ArrayList<>();
        List<Example> further = new ArrayList<>();
        for (ViolationGroup group : explainer.places(summary).ofRule(rule)) {
            boolean isChosen = false;
            List<Example> all = new ArrayList<>(of(group));
            Example late = lateExamples.get(group);
            if (late != null
                    && (all.isEmpty() || all.get(all.size() - 1).violation().episode != late.violation().episode)) {
                all.add(late);
            }
            for (Example example : all) {
                boolean isStray =
                        example.violation().origin.packet() < group.began().packet();
                (isChosen || isStray ? further : chosen).add(example);
                isChosen |= !isStray;
            }
        }
        chosen.addAll(further);
        return chosen.subList(0, Math.min(most, chosen.size()));
    }
}
