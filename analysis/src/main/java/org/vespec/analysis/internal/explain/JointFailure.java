package org.vespec.analysis.internal.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vespec.analysis.internal.result.Moment;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.traffic.FrameText;

/** The ports that began to fail at about one time, as those of one device do. The bus does not say whose they are. */
final class JointFailure {

    /** A little more than the longest period of a port. */
    static final long PERIOD_NANOS = 1_050_000_000L;

    private static final long SHORTEST_PERIOD_NANOS = 1_000_000;

    /** Among stray violations, an onset may be off by a few of the gaps that follow it. */
    private static final int UNSURE_GAPS = 6;

    /** A first violation that waited this many of the later gaps is news; a sooner one may be the start of noise. */
    private static final int QUIET_GAPS = 4;

    /** A port, and the stretch of time in which its trouble may have started. */
    private record Candidate(FaultyPlace place, long from, long to, double weight, boolean isNews) {}

    private final List<Candidate> candidates = new ArrayList<>();
    private final long startTime;
    private final RecorderExcuses excuses;
    private final List<Candidate> ports;

    JointFailure(List<FaultyPlace> ranked, long startTime, RecorderExcuses excuses) {
        this.startTime = startTime;
        this.excuses = excuses;
        for (FaultyPlace place : ranked) {
            if (place.port() != ViolationGroup.NO_PORT
                    && !place.isExplained()
                    && place.began().isTimed()) {
                candidates.add(candidate(place));
            }
        }
        ports = members();
    }

    /** In the order given. */
    List<FaultyPlace> places() {
        List<FaultyPlace> places = new ArrayList<>();
        for (Candidate port : ports) {
            places.add(port.place());
        }
        return places;
    }

    private Candidate candidate(FaultyPlace place) {
        if (place.silence() != null) {
            // The replies just before the port died may have been lost by the recorder.
            long lastReply = place.began().time();
            long slack = Math.max(PERIOD_NANOS, UNSURE_GAPS * excuses.periodOf(place.port()));
            return new Candidate(place, lastReply, lastReply + slack, RateChange.LEAST_EVIDENCE, true);
        }
        ViolationGroup group = place.clearest();
        Onset onset = group.onset();
        long began = onset.moment().time();
        long gap = Math.max(0, group.last().time() - began) / Math.max(1, group.count() - onset.earlier() - 1);
        long slack = PERIOD_NANOS + (onset.earlier() > 0 ? UNSURE_GAPS * gap : 0);
        // A port that is reported for its silence fell silent somewhere between its last reply and the deadline.
        long to = Math.max(began + slack, onset.earlier() > 0 ? 0 : group.firstDecidedAt());
        boolean isNews = onset.evidence() > 0 || began - startTime >= QUIET_GAPS * gap;
        return new Candidate(place, began - slack, to, Math.max(1, onset.evidence()), isNews);
    }

    /** Empty unless there are several. */
    String sentence(int mostNamed) {
        if (ports.size() < 2) {
            return "";
        }
        List<String> addresses = new ArrayList<>();
        for (Candidate port : ports) {
            addresses.add(FrameText.hex(port.place().port()));
        }
        Collections.sort(addresses);
        Moment start = start();
        boolean wasEverWell = start.time() - startTime > PERIOD_NANOS || haveMostAnswered();
        return ports.size() + (wasEverWell ? " ports began to fail together, at " : " ports fail from the start, at ")
                + start + ": " + Counts.firstOf(addresses, mostNamed) + ".";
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
            most = Math.max(most, port.place().count());
        }
        List<Candidate> kept = new ArrayList<>();
        for (Candidate port : ports) {
            if (port.place().count() > 2 || most < 100) {
                kept.add(port);
            }
        }
        return kept;
    }

    private boolean haveMostAnswered() {
        int answered = 0;
        for (Candidate port : ports) {
            FaultyPlace place = port.place();
            answered +=
                    excuses.hadAnswered(place.port(), place.clearest().began(), isSilence(place.clearest())) ? 1 : 0;
        }
        return 2 * answered > ports.size();
    }

    private static boolean isSilence(ViolationGroup group) {
        return group.count() == 1 && group.firstDecidedAt() - group.first().time() > SHORTEST_PERIOD_NANOS;
    }

    private Moment start() {
        List<Moment> moments = new ArrayList<>();
        boolean hasStrays = false;
        boolean areSilences = true;
        for (Candidate port : ports) {
            FaultyPlace place = port.place();
            ViolationGroup group = place.clearest();
            moments.add(place.silence() != null ? place.began() : group.began());
            hasStrays |= group.onset().earlier() > 0;
            areSilences &= place.silence() != null || isSilence(group);
        }
        Collections.sort(moments);
        // A silence has its origin at the port's last reply, so the trouble came after all of those.
        return moments.get(areSilences ? moments.size() - 1 : hasStrays ? moments.size() / 2 : 0);
    }
}
