package org.vespec.analysis.internal.learn;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.learn.LifeCounters.Counter;
import org.vespec.analysis.internal.traffic.Survey;
import org.vespec.analysis.internal.traffic.SurveyedPort;

/** What a healthy recording supports. Whatever is learnt holds on that recording. */
public final class LearntLimits {
    static final int UNCHECKED = 0;

    private static final double MS = 1e6;

    /** The longest period that an MVB has. */
    private static final double LONGEST_PERIOD = 1024 * MS;

    private static final int LEAST_REPLIES = 3;
    private static final int FROZEN_CYCLES = 8;

    /**
     * The limits of the ports with one period, in milliseconds.
     *
     * @param period as the table names it
     * @param tolerated how many replies in a row may be missing
     * @param silence the longest time without a reply
     * @param early polls must be further apart than this; zero if the recording has some with hardly a gap
     * @param frozen the time for which a life counter may not stand still; zero if none of the ports has one
     */
    record Limits(int period, int ports, int tolerated, BigDecimal silence, BigDecimal early, BigDecimal frozen) {}

    private final Survey survey;
    private final ReplyLossRate losses;
    private final List<Limits> limits = new ArrayList<>();
    private final Map<SurveyedPort, Integer> periods = new HashMap<>();
    private final Map<SurveyedPort, Counter> counters = new HashMap<>();
    private final Map<String, List<SurveyedPort>> leftOut = new LinkedHashMap<>();

    public LearntLimits(Survey survey, LifeCounters lifeCounters) {
        this.survey = survey;
        List<SurveyedPort> regular = new ArrayList<>();
        for (SurveyedPort port : survey.ports()) {
            if (!keepsSize(port)) {
                leaveOut("No size, as it varies", port);
            }
            if (survey.isTimed() && isRegular(port)) {
                regular.add(port);
            }
        }
        losses = new ReplyLossRate(survey, regular);
        Map<Integer, List<SurveyedPort>> byPeriod = new TreeMap<>();
        for (SurveyedPort port : regular) {
            if (losses.isOutlier(port)) {
                leaveOut("No period, as they are silent for a part of the recording", port);
            } else {
                byPeriod.computeIfAbsent(periodName(port), period -> new ArrayList<>())
                        .add(port);
            }
        }
        byPeriod.forEach((period, ports) -> learnLimits(period, ports, lifeCounters));
    }

    private boolean isRegular(SurveyedPort port) {
        if (port.replies() == 0) {
            leaveOut("No period, as they never answer", port);
        } else if (port.replies() < LEAST_REPLIES) {
            leaveOut("No period, as the recording has too few of their replies", port);
        } else if (!port.rhythm().isPeriodic()) {
            leaveOut("No period, as their polls are irregular", port);
        } else {
            return true;
        }
        return false;
    }

    private static boolean keepsSize(SurveyedPort port) {
        return port.otherSizePolls() == 0 && port.wrongSizeReplies() == 0;
    }

    /** Whole milliseconds; two digits of a period that is no power of two, so that like ports share their limits. */
    private static int periodName(SurveyedPort port) {
        double nominal = port.rhythm().nominalPeriod() / MS;
        boolean isStandard = nominal == Math.rint(nominal) && Long.bitCount((long) nominal) == 1;
        return Math.max(1, (int) Math.rint(
                isStandard
                        ? nominal
                        : twoDigits(nominal * MS, RoundingMode.HALF_UP).doubleValue()));
    }

    private void learnLimits(int name, List<SurveyedPort> ports, LifeCounters lifeCounters) {
        int periodsToReply = losses.periodsToReply(ports);
        double silence = 0;
        double early = Double.POSITIVE_INFINITY;
        for (SurveyedPort port : ports) {
            double period = port.rhythm().period();
            double jitter = port.rhythm().jitter();
            silence = Math.max(silence, periodsToReply * period + Math.max(period / 4, 2 * jitter));
            silence = Math.max(silence, 1.1 * port.longestSilence());
            early = Math.min(early, Math.min(0.75 * period, period - 2 * jitter));
        }
        if (silence > survey.duration()) {
            ports.forEach(port -> leaveOut("No period, as the recording is shorter than the limit would be", port));
            return;
        }
        double frozen = 0;
        for (SurveyedPort port : ports) {
            periods.put(port, name);
            Counter counter = keepsSize(port) ? lifeCounters.of(port).orElse(null) : null;
            if (counter != null) {
                counters.put(port, counter);
                frozen = Math.max(frozen, Math.max(FROZEN_CYCLES * port.rhythm().period(), 3 * counter.cycle()));
            }
        }
        limits.add(new Limits(
                name,
                ports.size(),
                periodsToReply - 1,
                twoDigits(silence, RoundingMode.UP),
                twoDigits(early < 0.1 * name * MS ? 0 : early, RoundingMode.DOWN),
                twoDigits(frozen, RoundingMode.UP)));
    }

    private static BigDecimal twoDigits(double nanos, RoundingMode mode) {
        return BigDecimal.valueOf(nanos / MS).round(new MathContext(2, mode)).stripTrailingZeros();
    }

    private void leaveOut(String why, SurveyedPort port) {
        leftOut.computeIfAbsent(why, key -> new ArrayList<>()).add(port);
    }

    Survey survey() {
        return survey;
    }

    double lossRate() {
        return losses.rate();
    }

    /** By rising period. */
    List<Limits> limits() {
        return limits;
    }

    /** Ports of which something is not checked, by what and why. */
    Map<String, List<SurveyedPort>> leftOut() {
        return leftOut;
    }

    /** In bytes; {@link #UNCHECKED} if it varies. */
    static int sizeOf(SurveyedPort port) {
        return keepsSize(port) ? port.bytes() : UNCHECKED;
    }

    /** As {@link Limits#period} names it; null if the port has none. */
    @Nullable
    Integer periodOf(SurveyedPort port) {
        return periods.get(port);
    }

    /** The byte in which its life counter moves; null if it has none. */
    @Nullable
    Integer counterOf(SurveyedPort port) {
        Counter counter = counters.get(port);
        return counter == null ? null : counter.offset();
    }

    /** Whether the recording is long enough to have shown every port that is polled. */
    boolean knowsEveryPort() {
        if (!survey.isTimed()) {
            return survey.ports().stream().allMatch(port -> port.polls() >= LEAST_REPLIES);
        }
        return survey.duration() - survey.longestPause() >= Math.max(2, losses.pollsToSeeOne()) * LONGEST_PERIOD;
    }

    public int portsWithPeriod() {
        return periods.size();
    }

    public int lifeCounters() {
        return counters.size();
    }
}
