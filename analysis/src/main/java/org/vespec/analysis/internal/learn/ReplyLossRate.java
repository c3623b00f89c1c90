package org.vespec.analysis.internal.learn;

import java.util.List;
import org.vespec.analysis.internal.traffic.Survey;
import org.vespec.analysis.internal.traffic.SurveyedPort;

/** How many replies in a row a recording like this one may lack, if each is lost by itself at the rate seen. */
final class ReplyLossRate {
    /** Each period's limit is met by chance in one of so many recordings of this length. */
    private static final double RECORDINGS_PER_FALSE_ALARM = 50;

    /** A silence that chance gives once in so many recordings is the port's own doing. */
    private static final double RECORDINGS_PER_OUTLIER = 100_000;

    /** A port's own rate counts beside so many polls at the usual rate, since a slow port has few. */
    private static final double PRIOR_POLLS = 20;

    /** So many replies with none lost show that the recorder loses none. */
    private static final long PROOF_OF_NO_LOSS = 300;

    private static final int MOST_IN_A_ROW = 1000;

    private final Survey survey;
    private final double usualRate;
    private final double due;
    private final boolean isLossless;

    /** The ports are periodic, and have answered. */
    ReplyLossRate(Survey survey, List<SurveyedPort> ports) {
        this.survey = survey;
        due = ports.stream().mapToDouble(this::due).sum();
        double[] rates = ports.stream()
                .mapToDouble(port -> lost(port) / due(port))
                .sorted()
                .toArray();
        double median = rates.length == 0 ? 0 : rates[rates.length / 2];
        // A port that is off for a part of the recording says nothing of the recorder.
        double lost = ports.stream()
                .mapToDouble(port -> Math.min(lost(port), 2 * median * due(port) + 3))
                .sum();
        usualRate = (lost + 1) / (due + 2);
        isLossless = lost == 0 && due >= PROOF_OF_NO_LOSS;
    }

    /** The share of due replies that the recording lacks. */
    double rate() {
        return isLossless ? 0 : usualRate;
    }

    /** Whether the port was silent for longer than chance and the holes in the recording explain. */
    boolean isOutlier(SurveyedPort port) {
        double inARow = Math.max(3, Math.log(due * RECORDINGS_PER_OUTLIER) / -Math.log(usualRate));
        return port.longestSilence()
                > survey.longestPause() + (inARow + 1) * port.rhythm().period();
    }

    /** Within how many periods each of these ports is sure to have a reply in the recording. */
    int periodsToReply(List<SurveyedPort> ports) {
        if (isLossless) {
            return 1;
        }
        int periods = 2;
        while (periods < MOST_IN_A_ROW && runsOfLosses(ports, periods) * RECORDINGS_PER_FALSE_ALARM > 1) {
            periods++;
        }
        for (SurveyedPort port : ports) {
            // Holes come in bursts too, so what has happened may happen again, and last longer.
            periods = Math.max(periods, (int)
                    Math.ceil(1.25 * (port.longestSilence() / port.rhythm().period() - 0.1)));
        }
        return periods;
    }

    /** How many polls it takes to see at least one, 999 times in 1,000. */
    int pollsToSeeOne() {
        return (int) Math.ceil(Math.log(1e-3) / Math.log(usualRate));
    }

    private double runsOfLosses(List<SurveyedPort> ports, int length) {
        double runs = 0;
        for (SurveyedPort port : ports) {
            double rate = (lost(port) + PRIOR_POLLS * usualRate) / (due(port) + PRIOR_POLLS);
            runs += port.replies() * Math.pow(rate, length);
        }
        return runs;
    }

    private double due(SurveyedPort port) {
        return (double) port.polls() + port.rhythm().missed();
    }

    /** The end of a file may fall between a poll and its reply, which is no loss. */
    private double lost(SurveyedPort port) {
        boolean isCutOff = port.unanswered() == 1
                && port.longestSilence() < 1.5 * port.rhythm().period();
        return isCutOff ? 0 : due(port) - port.replies();
    }
}
