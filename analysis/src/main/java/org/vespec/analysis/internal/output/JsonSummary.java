package org.vespec.analysis.internal.output;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.text.Json;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.RuleDetails;

/** The summary as one JSON line. */
final class JsonSummary implements RunListener {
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

    private static void writeFields(Json json, RunSummary summary) {
        Engine engine = summary.engine();
        json.field("packets", engine.packets()).name("properties").beginArray();
        for (RuleDetails rule : engine.ruleDetails()) {
            json.beginObject()
                    .field("name", rule.name())
                    .field("violations", rule.violations())
                    .field("validations", rule.validations())
                    .field("pending", rule.pending())
                    .field("triggered", rule.wasTriggered())
                    .field("ended", rule.endedMonitors())
                    .field("set_aside", rule.isSetAside())
                    .endObject();
        }
        json.endArray();
        if (summary.startTime() != RunSummary.NO_TIME) {
            json.timeField("start", summary.startTime()).timeField("end", engine.time());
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
        json.endObject().field("blind_spots", summary.blindSpots());
        if (!summary.error().isEmpty()) {
            json.field("error", summary.error());
        }
    }
}
