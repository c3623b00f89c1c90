package org.vespec.viewer.internal.api;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vespec.analysis.internal.result.RuleOutcome;
import org.vespec.analysis.internal.result.RunTotals;
import org.vespec.viewer.internal.history.KeptPackets;
import org.vespec.viewer.internal.session.Subject;
import org.vespec.viewer.internal.session.TimeAxis;
import org.vespec.viewer.internal.session.WatchedRun;

/**
 * The head of the page. The page asks for the rest only when the version has changed.
 *
 * @param start of what is kept
 * @param quality a sentence if the evidence points at the recorder
 * @param findings what went unchecked, and what the violations have in common
 */
record RunAnswer(
        String version,
        String spec,
        String input,
        String phase,
        double progress,
        String specErrors,
        String specWarnings,
        String headline,
        String mood,
        String quality,
        List<String> findings,
        List<String> remarks,
        long packets,
        String clock,
        long origin,
        double start,
        double end,
        boolean isLive,
        boolean hasSignals,
        boolean hasFrames) {

    /** Before any check has begun. */
    record Opening(String spec, String input, String specErrors, String headline, String phase, long packets) {}

    static Record of(Subject subject) {
        Subject.Check check = subject.check();
        if (check == null) {
            return new Opening(subject.spec(), subject.input(), subject.errors(), "Not checked yet", "opening", 0);
        }
        WatchedRun run = check.run();
        KeptPackets kept = run.peek(() -> run.packets().kept());
        KeptPackets.Mark first = kept.firstFrom(0);
        return run.peek(() -> of(subject, check, first.number() > 1 ? first.time() : run.start()));
    }

    private static RunAnswer of(Subject subject, Subject.Check check, long start) {
        WatchedRun run = check.run();
        RunTotals totals = run.totals();
        TimeAxis axis = run.axis();
        boolean isLive = run.state().isLive();
        boolean hasSpec = !subject.spec().isEmpty();
        List<String> remarks = new ArrayList<>(hasSpec ? totals.remarks() : List.of());
        remarks.addAll(run.notices());
        return new RunAnswer(
                check.id() + "." + run.version(),
                subject.spec(),
                subject.input(),
                isLive ? run.hasEnded() ? "ended" : "live" : run.hasEnded() ? "done" : "checking",
                check.progress().getAsDouble(),
                subject.errors(),
                check.warnings(),
                hasSpec ? headline(totals, run.hasEnded()) : "What is on this bus",
                hasSpec ? mood(totals, isLive || run.hasEnded()) : "",
                totals.quality(),
                findings(totals, run.finding()),
                remarks,
                run.state().engine().packets(),
                axis.isTimed() ? axis.origin() > 0 ? "date" : "seconds" : "packets",
                axis.origin() / TimeAxis.SECOND,
                axis.seconds(start),
                axis.seconds(run.end()),
                isLive,
                !run.signals().all().isEmpty(),
                !run.isTable());
    }

    private static String headline(RunTotals totals, boolean hasEnded) {
        String verdict = totals.verdict();
        return hasEnded ? Character.toUpperCase(verdict.charAt(0)) + verdict.substring(1) : "So far " + verdict;
    }

    private static String mood(RunTotals totals, boolean isUpToDate) {
        if (totals.fails(false)) {
            return "bad";
        }
        boolean allPassed = !totals.rules().isEmpty()
                && totals.rules(RuleOutcome.PASSED).size() == totals.rules().size();
        return allPassed && isUpToDate && !totals.isIncomplete() ? "good" : "doubt";
    }

    private static List<String> findings(RunTotals totals, String finding) {
        return Stream.of(totals.isIncomplete() ? "Not all was checked: " + totals.problem() : "", finding)
                .filter(each -> !each.isEmpty())
                .toList();
    }
}
