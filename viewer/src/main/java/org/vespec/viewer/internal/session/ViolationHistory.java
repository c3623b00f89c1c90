package org.vespec.viewer.internal.session;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.explain.ShownViolation;
import org.vespec.runtime.Verdict;
import org.vespec.viewer.internal.history.BlockStore;
import org.vespec.viewer.internal.history.SampleTrack;

/**
 * The time of every violation, and for a bounded number of episodes the first violation in full: the earliest of a
 * recording, and the latest of a live run.
 */
public final class ViolationHistory {
    static final int MOST_OF_RULE = 200;
    private static final int MOST = 5000;

    /** Once a live rule has its fill, this keeps a flood from costing an explanation for each violation. */
    private static final long LIVE_SPACING = TimeAxis.SECOND / 20;

    private final BlockStore store;
    private final boolean keepsLatest;
    private final SampleTrack all;
    private final Map<String, OfRule> rules = new HashMap<>();
    private final Map<String, ShownViolation> kept = new LinkedHashMap<>();

    private static final class OfRule {
        final SampleTrack times;
        final Deque<String> kept = new ArrayDeque<>();
        long keptAt;

        OfRule(BlockStore store) {
            times = new SampleTrack(store);
        }
    }

    ViolationHistory(BlockStore store, boolean keepsLatest) {
        this.store = store;
        this.keepsLatest = keepsLatest;
        all = new SampleTrack(store);
    }

    /** It stays the same when the recording is checked again, so that a link to a violation lasts. */
    public static String idOf(ShownViolation violation) {
        return violation.rule + "@" + violation.origin.packet() + "-" + violation.decision.packet();
    }

    void add(Verdict verdict, long position, Explainer explainer) {
        OfRule rule = rules.computeIfAbsent(verdict.rule().name(), name -> new OfRule(store));
        rule.times.add(position, 1);
        all.add(position, 1);
        boolean isFull = rule.kept.size() == MOST_OF_RULE || kept.size() >= MOST && !rule.kept.isEmpty();
        if (!explainer.group().startsEpisode() || isFull && (!keepsLatest || position - rule.keptAt < LIVE_SPACING)) {
            return;
        }
        if (isFull) {
            kept.remove(rule.kept.removeFirst());
        }
        ShownViolation violation = explainer.show(verdict);
        if (kept.putIfAbsent(idOf(violation), violation) == null) {
            rule.kept.add(idOf(violation));
        }
        rule.keptAt = position;
    }

    /** In the order in which they were reported. */
    public Collection<ShownViolation> kept() {
        return kept.values();
    }

    public @Nullable ShownViolation find(String id) {
        return kept.get(id);
    }

    /** Of one rule, or of all if the name is empty. */
    public SampleTrack times(String rule) {
        OfRule one = rules.get(rule);
        return rule.isEmpty() ? all : one == null ? new SampleTrack(store) : one.times;
    }
}
