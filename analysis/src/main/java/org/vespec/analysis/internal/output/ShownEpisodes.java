package org.vespec.analysis.internal.output;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.vespec.analysis.internal.explain.Episode;
import org.vespec.analysis.internal.explain.ShownViolation;
import org.vespec.runtime.internal.RuleDetails;

/** The episodes whose first violation has been printed, and whose count is still to come. */
final class ShownEpisodes {
    /** On a live source, an episode is over after two periods of the slowest port without a violation. */
    private static final long QUIET_NANOS = 2_100_000_000L;

    private record Shown(int rule, String name, int mark) {}

    private final HeldText text;
    private final Map<Episode, Shown> open = new LinkedHashMap<>();
    private final Map<Integer, Long> reported = new HashMap<>();

    /** What has been counted of each episode, since one that seemed over may go on and be shown again. */
    private final Map<Episode, Long> counted = new WeakHashMap<>();

    private long nextLook;

    ShownEpisodes(HeldText text) {
        this.text = text;
    }

    /** Call it where the count belongs. */
    void add(RuleDetails rule, ShownViolation violation) {
        String name = rule.name() + (violation.where.isEmpty() ? "" : " at " + violation.where);
        open.putIfAbsent(violation.episode, new Shown(rule.index(), name, text.mark()));
    }

    void reportEnded(long now) {
        if (now >= nextLook) {
            nextLook = now + QUIET_NANOS / 8;
            report(now - QUIET_NANOS);
        }
    }

    void reportAll() {
        text.out().flush();
        report(Long.MAX_VALUE);
    }

    private void report(long decidedBy) {
        for (Iterator<Map.Entry<Episode, Shown>> entries = open.entrySet().iterator(); entries.hasNext(); ) {
            Map.Entry<Episode, Shown> entry = entries.next();
            if (entry.getKey().decidedAt() <= decidedBy) {
                report(entry.getKey(), entry.getValue());
                entries.remove();
            }
        }
    }

    private void report(Episode episode, Shown shown) {
        reported.put(shown.rule(), violationsOf(shown.rule()) + episode.count() - counted.getOrDefault(episode, 0L));
        counted.put(episode, episode.count());
        if (episode.count() == 1) {
            return;
        }
        if (text.isHolding()) {
            text.insert(shown.mark(), "    episode: " + episode);
        } else {
            text.out().line(shown.name() + ": from packet " + episode.first().packet() + ", " + episode);
        }
    }

    /** How many violations of the rule with this index the reported episodes hold. */
    long violationsOf(int rule) {
        return reported.getOrDefault(rule, 0L);
    }
}
