package org.vespec.viewer.internal.api;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vespec.analysis.internal.explain.ShownViolation;
import org.vespec.runtime.internal.RuleDetails;
import org.vespec.runtime.internal.RuleSeverity;
import org.vespec.viewer.internal.http.Query;
import org.vespec.viewer.internal.session.TimeAxis;
import org.vespec.viewer.internal.session.WatchedRun;

/**
 * One violation in full.
 *
 * @param facts a name and a text each
 * @param from with {@code to}, a range that shows it with what led to it
 */
record ViolationAnswer(
        String rule,
        boolean isWarning,
        String reason,
        List<List<String>> facts,
        List<String> signals,
        Window window,
        double from,
        double to,
        List<FramesAnswer.Frame> frames) {
    /** So many samples of the slowest signal are shown on each side, at least. */
    private static final int CONTEXT_SAMPLES = 5;

    record Window(double origin, double from, double to) {}

    record Gone(boolean isGone) {}

    /** The signals that a rule reads. */
    record RuleSignals(List<String> signals) {
        static RuleSignals of(WatchedRun run, String rule) {
            return new RuleSignals(named(run, rule)
                    .flatMap(details -> details.signals().stream())
                    .map(signal -> run.signals().all().get(signal).name())
                    .toList());
        }
    }

    private static Stream<RuleDetails> named(WatchedRun run, String rule) {
        return run.state().engine().ruleDetails().stream()
                .filter(details -> details.name().equals(rule));
    }

    static Record of(WatchedRun run, Query query) {
        ShownViolation violation = run.peek(() -> run.violations().find(query.text("id")));
        if (violation == null) {
            return new Gone(true);
        }
        RuleDetails rule = named(run, violation.rule).findFirst().orElseThrow();
        TimeAxis axis = run.peek(run::axis);
        long origin = axis.position(violation.origin);
        long windowStart = axis.position(violation.windowStart);
        long windowEnd = axis.position(violation.windowEnd);
        long first = Math.min(origin, windowStart);
        long last = Math.max(axis.position(violation.decision), windowEnd);
        long slowest = run.peek(() -> rule.signals().stream()
                .mapToLong(signal -> run.signals().track(signal).usualPause())
                .max()
                .orElse(0));
        double context = Math.max(
                Math.max((last - first) / 2.0, (double) CONTEXT_SAMPLES * slowest) / TimeAxis.SECOND,
                axis.isTimed() ? 1e-3 : CONTEXT_SAMPLES);
        return new ViolationAnswer(
                rule.id().isEmpty() ? rule.name() : rule.name() + " (" + rule.id() + ")",
                rule.severity() == RuleSeverity.WARNING,
                violation.reason,
                facts(violation, rule),
                RuleSignals.of(run, rule.name()).signals(),
                new Window(axis.seconds(origin), axis.seconds(windowStart), axis.seconds(windowEnd)),
                Math.max(axis.seconds(run.peek(run::start)), axis.seconds(first) - context),
                axis.seconds(last) + context,
                FramesAnswer.around(run, violation));
    }

    private static List<List<String>> facts(ShownViolation violation, RuleDetails rule) {
        boolean isOneMoment = violation.origin.equals(violation.decision);
        return Stream.of(
                        List.of("Rule", rule.description()),
                        List.of("Failed", violation.failedPart),
                        List.of("Where", violation.where),
                        List.of("Began", isOneMoment ? "" : at(violation.origin.toString(), violation.originValues)),
                        List.of(isOneMoment ? "At" : "Decided", at(violation.decision.toString(), violation.values)),
                        List.of("Episode", violation.episode.count() > 1 ? violation.episode.toString() : ""),
                        List.of("Note", violation.note))
                .filter(fact -> !fact.get(1).isEmpty())
                .toList();
    }

    private static String at(String moment, Map<String, String> values) {
        return values.isEmpty() ? moment : moment + ", with " + ShownViolation.valuesText(values);
    }
}
