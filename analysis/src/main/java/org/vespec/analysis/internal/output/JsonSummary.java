package org.vespec.analysis.internal.output;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.result.Moment;
import org.vespec.analysis.internal.result.RuleCounts;
import org.vespec.analysis.internal.result.RuleHeading;
import org.vespec.analysis.internal.result.RuleSummary;
import org.vespec.analysis.internal.result.RunTotals;
import org.vespec.analysis.internal.result.TimeMargin;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.text.Json;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.runtime.internal.Engine;

/** The summary as one JSON line. */
public final class JsonSummary implements RunListener {
    private final TextOutput out;
    private final @Nullable String file;

    /** With a file, the line is that of one recording among many. */
    JsonSummary(TextOutput out, @Nullable String file) {
        this.out = out;
        this.file = file;
    }

    @Override
    public void onSummary(RunSummary summary) {
        Json json = new Json(out).beginObject().field("type", file == null ? "summary" : "recording");
        if (file != null) {
            json.field("file", file);
        }
        writeFields(json, summary);
        json.endObject().endLine();
        out.flush();
    }

    static Json writeIdentity(Json json, RuleHeading rule) {
        if (!rule.id().isEmpty()) {
            json.field("id", rule.id());
        }
        return json.field("severity", rule.severity());
    }

    /** The fields that the summary of one run and that of many share. */
    public static void writeTotals(Json json, RunTotals totals, boolean isCampaign) {
        if (!totals.quality().isEmpty()) {
            json.field("quality", totals.quality());
        }
        json.field("packets", totals.packets()).name("properties").beginArray();
        for (RuleSummary rule : totals.rules()) {
            writeRule(json.beginObject(), rule);
            if (isCampaign) {
                json.field("violated_in", rule.runs().violated())
                        .field("passed_in", rule.runs().passed());
            }
            json.endObject();
        }
        json.endArray();
    }

    private static void writeRule(Json json, RuleSummary rule) {
        RuleCounts counts = rule.counts();
        json.field("name", rule.name()).field("violations", counts.violations());
        json.field("validations", counts.validations()).field("pending", counts.pending());
        json.field("result", rule.outcome().toString());
        if (!rule.why().isEmpty()) {
            json.field("why", rule.why());
        }
        writeIdentity(json, rule.heading());
        if (rule.heading().isWhenSentence()) {
            json.field("checks", counts.checks());
        }
        if (rule.slowest() != TimeMargin.NONE) {
            json.timeField("slowest", rule.slowest());
        }
        json.field("triggered", rule.runs().triggered() > 0).field("ended", counts.ended());
        json.field("set_aside", rule.runs().setAside() == rule.runs().all());
    }

    private static void writeFields(Json json, RunSummary summary) {
        Engine engine = summary.engine();
        RunTotals totals = summary.totals();
        writeTotals(json, totals, false);
        if (totals.start() != Moment.NO_TIME) {
            json.timeField("start", totals.start()).timeField("end", totals.end());
        }
        json.field("unreadable", summary.unreadable())
                .field("exceptions", engine.exceptions())
                .field("short_packets", engine.shortPackets())
                .field("backward_times", engine.backwardTimes())
                .name("counts")
                .beginObject();
        for (Map.Entry<String, Long> count : summary.counts().entrySet()) {
            json.field(count.getKey(), count.getValue().longValue());
        }
        json.endObject().field("blind_spots", summary.blindSpots()).field("remarks", totals.remarks());
        if (!summary.error().isEmpty()) {
            json.field("error", summary.error());
        }
    }
}
