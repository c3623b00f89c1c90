package org.vespec.fleet.internal.findings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.Json;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.text.TextTable;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.fleet.internal.findings.FleetTally.Finding;

/** The totals, as text and as JSON lines. */
public final class FleetSummary {
    private static final int MOST_NAMES = 5;

    private FleetSummary() {}

    public static void printText(TextOutput out, FleetTally tally) {
        for (TrainTally train : tally.trains()) {
            if (train.doubtfulRuns > 0) {
                out.line(TextOutput.visible(doubt(train)));
            }
        }
        out.line(extent(tally) + ".").newline();
        TextTable table = new TextTable("llrl", "Rule", "Result", "Violations", "");
        for (int i = 0; i < tally.fleet.rules.size(); i++) {
            RuleTally rule = tally.fleet.rules.get(i);
            List<String> trains = tally.onEachTrain(i).stream()
                    .filter(finding -> finding.rule().violations() > 0)
                    .map(finding -> finding.train().name)
                    .toList();
            String remark = switch (rule.sum.outcome()) {
                case VIOLATED -> "on " + Counts.firstOf(trains, MOST_NAMES);
                case UNTESTED -> rule.sum.why();
                case PASSED ->
                    "tested on " + tested(tally.onEachTrain(i)) + " of "
                            + Counts.of(tally.trains().size(), "train");
            };
            table.row(
                    rule.sum.rule().label(),
                    rule.sum.outcome().toString(),
                    Counts.grouped(rule.violations()),
                    TextOutput.visible(remark));
        }
        table.print(out);
        if (!tally.problems().isEmpty()) {
            out.newline()
                    .line("Some of the archive went unchecked: "
                            + Counts.of(tally.problems().size(), "problem") + ".");
        }
    }

    private static long tested(List<Finding> findings) {
        return findings.stream().filter(finding -> !finding.rule().isUntested()).count();
    }

    static String doubt(TrainTally train) {
        return train.name + ", in " + train.doubtfulRuns + " of " + Counts.of(train.runs, "run") + ": " + train.quality;
    }

    static String extent(FleetTally tally) {
        TrainTally all = tally.fleet;
        return Counts.of(tally.trains().size(), "train") + ", " + Counts.of(all.runs, "run") + ", "
                + Counts.of(all.files, "file") + ": " + Counts.of(all.packets, "packet")
                + (all.nanos > 0 ? " over " + recorded(all) : "");
    }

    static String recorded(TrainTally train) {
        return train.hours() < 1 ? TimeText.duration((long) train.nanos) : rounded(train.hours()) + " h";
    }

    static String rounded(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        return value >= 100
                ? Counts.grouped(Math.round(value))
                : new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }

    /** A line for each problem and each train, and the summary last. */
    public static void printJson(TextOutput out, FleetTally tally, long reusedRuns) {
        Json json = new Json(out);
        for (String problem : tally.problems()) {
            json.beginObject()
                    .field("type", "problem")
                    .field("text", problem)
                    .endObject()
                    .endLine();
        }
        for (TrainTally train : tally.trains()) {
            counts(json.beginObject().field("type", "train").field("name", train.name), train);
            if (train.doubtfulRuns > 0) {
                json.field("quality", doubt(train));
            }
            properties(json, train.rules).endObject().endLine();
        }
        counts(json.beginObject().field("type", "summary"), tally.fleet)
                .field("reused_runs", reusedRuns)
                .field("problems", tally.problems().size());
        properties(json, tally.fleet.rules).name("trains").beginArray();
        for (TrainTally train : tally.trains()) {
            counts(json.beginObject().field("name", train.name), train).endObject();
        }
        json.endArray().endObject().endLine();
    }

    private static Json counts(Json json, TrainTally train) {
        return json.field("packets", train.packets)
                .field("violations", train.violations())
                .field("runs", train.runs)
                .field("files", train.files)
                .field("hours", train.hours());
    }

    private static Json properties(Json json, List<RuleTally> rules) {
        json.name("properties").beginArray();
        rules.forEach(rule -> rule.sum.writeTo(json));
        return json.endArray();
    }
}
