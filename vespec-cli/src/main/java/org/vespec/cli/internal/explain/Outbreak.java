package org.vespec.cli.internal.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The ports that began to fail at about one time, as those of one device do. The bus itself does not say whose they are. */
final class Outbreak {
    private static final String PORT = "port ";

    /** A little more than the longest period of a port. */
    private static final long PERIOD_NANOS = 1_050_000_000L;

    /** Among stray violations, an onset may be off by a few of the gaps that follow it. */
    private static final int UNSURE_GAPS = 6;

    /** A first violation that waited this many of the later gaps is news; a sooner one may be the start of noise. */
    private static final int QUIET_GAPS = 4;

    /** A port, and the stretch of time in which its trouble may have started. */
    private record Candidate(Suspect suspect, long from, long to, double weight, boolean isNews) {}

    private final List<Suspect> ranked;
    private final List<Candidate> candidates = new ArrayList<>();

    Outbreak(List<Suspect> ranked, long startTime) {
        this.ranked = ranked;
        for (Suspect suspect : ranked) {
            if (suspect.where().startsWith(PORT) && suspect.began().isTimed()) {
                candidates.add(candidate(suspect, startTime));
            }
        }
    }

    private static Candidate candidate(Suspect suspect, long startTime) {
        Group group = suspect.clearest();
        Onset onset = group.onset();
        long began = onset.moment().time();
        long gap = Math.max(0, group.last().time() - began) / Math.max(1, group.count() - onset.earlier() - 1);
        long slack = PERIOD_NANOS + (onset.earlier() > 0 ? UNSURE_GAPS * gap : 0);
        // A port that is reported for its silence fell silent somewhere between its last reply and the deadline.
        long to = Math.max(began + slack, onset.earlier() > 0 ? 0 : group.firstDecidedAt());
        boolean isNews = onset.evidence() > 0 || began - startTime >= QUIET_GAPS * gap;
        return new Candidate(suspect, began - slack, to, Math.max(1, onset.evidence()), isNews);
    }

    /** Empty if there is no such set, or it says no more than the first row of the table. */
    String sentence(int mostNamed) {
        List<Candidate> ports = members();
        if (ports.isEmpty() || ports.size() == 1 && ports.get(0).suspect().equals(ranked.get(0))) {
            return "";
        }
        List<String> addresses = new ArrayList<>();
        for (Candidate port : ports) {
            addresses.add(port.suspect().where().substring(PORT.length()));
        }
        if (ports.size() == 1) {
            return "Port " + addresses.get(0) + " began to fail at " + start(ports) + ".";
        }
        Collections.sort(addresses);
        int named = Math.min(addresses.size(), mostNamed);
        return ports.size() + " ports began to fail together, at " + start(ports) + ": "
                + String.join(", ", addresses.subList(0, named))
                + (named < addresses.size() ? " and " + (addresses.size() - named) + " more." : ".");
    }

    /** Those at the time that has the most evidence, if that is more than half of all. */
    private List<Candidate> members() {
        double total = 0;
        long latestFrom = Long.MIN_VALUE;
        long earliestTo = Long.MAX_VALUE;
        for (Candidate candidate : candidates) {
            total += candidate.weight();
            latestFrom = Math.max(latestFrom, candidate.from());
            earliestTo = Math.min(earliestTo, candidate.to());
        }
        if (latestFrom <= earliestTo) {
            return candidates;
        }
        List<Candidate> best = List.of();
        double bestWeight = total / 2;
        for (Candidate candidate : candidates) {
            double weight = 0;
            List<Candidate> members = candidate.isNews() ? newsAt(candidate.from()) : List.of();
            for (Candidate member : members) {
                weight += member.weight();
            }
            if (weight > bestWeight) {
                bestWeight = weight;
                best = members;
            }
        }
        return withoutBystanders(best);
    }

    private List<Candidate> newsAt(long time) {
        List<Candidate> members = new ArrayList<>();
        for (Candidate candidate : candidates) {
            if (candidate.isNews() && candidate.from() <= time && time <= candidate.to()) {
                members.add(candidate);
            }
        }
        return members;
    }

    /** A port that happened to lose a frame just then is none of those that went on failing. */
    private static List<Candidate> withoutBystanders(List<Candidate> ports) {
        long most = 0;
        for (Candidate port : ports) {
            most = Math.max(most, port.suspect().count());
        }
        List<Candidate> kept = new ArrayList<>();
        for (Candidate port : ports) {
            if (port.suspect().count() > 2 || most < 100) {
                kept.add(port);
            }
        }
        return kept;
    }

    private static Moment start(List<Candidate> ports) {
        Candidate surest = ports.get(0);
        Moment earliest = surest.suspect().began();
        Moment latest = earliest;
        boolean hasStrays = false;
        for (Candidate port : ports) {
            Moment began = port.suspect().began();
            surest = port.weight() > surest.weight() ? port : surest;
            earliest = began.time() < earliest.time() ? began : earliest;
            latest = began.time() > latest.time() ? began : latest;
            hasStrays |= port.suspect().clearest().onset().earlier() > 0;
        }
        Group group = surest.suspect().clearest();
        if (group.count() == 1 && group.firstDecidedAt() - group.first().time() > PERIOD_NANOS / 1000) {
            // These are the ports' last replies, so the trouble came after all of them.
            return latest;
        }
        return hasStrays ? surest.suspect().began() : earliest;
    }
}
