package org.vespec.analysis.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.vespec.analysis.internal.result.RuleCounts;
import org.vespec.analysis.internal.result.RuleHeading;
import org.vespec.analysis.internal.result.RuleOutcome;
import org.vespec.analysis.internal.result.RuleSummary;
import org.vespec.analysis.internal.result.RunCounts;
import org.vespec.analysis.internal.result.TimeMargin;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.Inconclusive;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.Requirement;
import org.vespec.runtime.internal.RuleDetails;

/** Decides whether each rule is violated, passed or untested, and says why. Nothing else does. */
public final class RuleJudge {
    public static final String ALL_DROPPED = "every check was dropped";

    private final Engine engine;
    private final List<InputInfo> inputs;
    private final AbsentSignals absent;

    RuleJudge(Engine engine, List<InputInfo> inputs, AbsentSignals absent) {
        this.engine = engine;
        this.inputs = inputs;
        this.absent = absent;
    }

    List<RuleSummary> rules() {
        List<RuleSummary> rules = new ArrayList<>();
        for (RuleDetails rule : engine.ruleDetails()) {
            rules.add(judge(rule));
        }
        return rules;
    }

    private RuleSummary judge(RuleDetails rule) {
        String obstacle = obstacle(rule);
        long held = obstacle.isEmpty() ? rule.held() : 0;
        RuleOutcome outcome =
                rule.violations() > 0 ? RuleOutcome.VIOLATED : held > 0 ? RuleOutcome.PASSED : RuleOutcome.UNTESTED;
        List<String> notes = notes(rule);
        String why = "";
        if (outcome == RuleOutcome.UNTESTED) {
            why = obstacle.isEmpty() ? whyNoneHeld(rule) : obstacle;
        } else if (!obstacle.isEmpty()) {
            notes.add(obstacle);
        }
        long checks = rule.countsChecks() ? held + rule.violations() : RuleCounts.UNKNOWN;
        return new RuleSummary(
                RuleHeading.of(rule),
                new RuleCounts(checks, rule.violations(), rule.validations(), rule.pending(), rule.endedMonitors()),
                RunCounts.one(outcome, rule.wasTriggered(), rule.isSetAside()),
                why,
                notes,
                margins(rule),
                List.of());
    }

    /** Why no check that held can be trusted, or empty. */
    private String obstacle(RuleDetails rule) {
        if (rule.isSetAside()) {
            return whySetAside(rule);
        }
        String lacked = BlindSpots.lackedBy(rule, inputs);
        return lacked.isEmpty() ? "" : "the input cannot show " + lacked;
    }

    public static String whySetAside(RuleDetails rule) {
        return "set aside, as the input's times are too coarse for its bound of "
                + TimeText.duration(rule.finestBound());
    }

    private String whyNoneHeld(RuleDetails rule) {
        if (engine.packets() == 0) {
            return "the input holds no packet";
        }
        Inconclusive cause = rule.whyUntested();
        String signals = cause == Inconclusive.READS_FRAMES ? "" : absent.explain(rule.signals());
        if (!signals.isEmpty()) {
            return signals;
        }
        return cause == Inconclusive.PREMISE_NEVER_HELD ? whyNotTriggered(rule) : words(cause);
    }

    public static String words(Inconclusive cause) {
        return switch (cause) {
            case SET_ASIDE -> "the input cannot show what it asks";
            case READS_FRAMES -> "it reads frames, and a signal table has none";
            case PENDING -> "the input ended while its checks were still pending";
            case UNKNOWN_VALUE -> "its checks rested on an invalid sample or a value not yet known, or are pending";
            case EMPTY_WINDOW -> "no packet fell into its window";
            case PREMISE_NEVER_HELD -> "its premise never held";
            case NO_PACKET -> "no packet concerned it";
        };
    }

    public static String whyNotTriggered(RuleDetails rule) {
        if (!(rule instanceof Requirement sentence)) {
            return words(Inconclusive.PREMISE_NEVER_HELD);
        }
        return switch (sentence.kind()) {
            case STRETCH -> "the condition after 'while', or before 'implies', never held";
            case TRANSITIONS -> "the value never changed";
            case CHECKS -> sentence.dropped() > 0 ? ALL_DROPPED : "its trigger never turned true";
        };
    }

    private List<String> notes(RuleDetails rule) {
        List<String> notes = new ArrayList<>();
        if (rule.endedMonitors() > 0) {
            notes.add(
                    rule.keyName().isEmpty()
                            ? "ended at packet " + rule.endedAt()
                            : "ended for " + Counts.of(rule.endedMonitors(), "key") + ", last at packet "
                                    + rule.endedAt());
        }
        if (rule instanceof Requirement sentence) {
            if (sentence.wasTrueFromStart()) {
                notes.add("its trigger was true at the first packet that the rule saw, which starts no check");
            }
            if (sentence.dropped() > 0) {
                notes.add(Counts.of(sentence.dropped(), "check") + " dropped by 'unless' or an unknown value");
            }
        }
        String stopped = absent.stoppedOf(rule.signals());
        if (!stopped.isEmpty()) {
            notes.add(stopped);
        }
        return notes;
    }

    private static List<TimeMargin> margins(RuleDetails rule) {
        List<TimeMargin> margins = new ArrayList<>();
        if (rule instanceof Requirement sentence) {
            for (Requirement.Margin margin : sentence.margins()) {
                margins.add(new TimeMargin(margin.step(), margin.slowest(), margin.limit()));
            }
        }
        return margins;
    }
}
