package org.vespec.analysis.internal.output;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.explain.ShownViolation;
import org.vespec.analysis.internal.output.JsonLines.Kind;
import org.vespec.analysis.internal.result.RuleHeading;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunState;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.text.Json;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.runtime.Rule;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.RuleDetails;

/** Verdicts and messages as JSON lines, of which there may be millions. */
final class JsonVerdicts implements RunListener {
    private final TextOutput out;
    private final @Nullable Explainer explainer;
    private final String fileField;
    private final Kind messageOfNoRule;
    private final JsonLines noted = new JsonLines();
    private @Nullable RunState run;
    private Kinds[] ofRule = new Kinds[0];
    private boolean isLive;
    private boolean timed;

    /** With an explainer, each line says why. */
    JsonVerdicts(TextOutput out, @Nullable String file, @Nullable Explainer explainer) {
        this.out = out;
        this.explainer = explainer;
        this.fileField = file == null ? "" : JsonLines.field("file", file);
        this.messageOfNoRule = new Kind("message", fileField, "text", "");
    }

    @Override
    public void onStart(RunState started) {
        run = started;
        isLive = started.isLive();
        Engine engine = started.engine();
        if (explainer != null) {
            engine.keepOriginValues();
        }
        ofRule = new Kinds[engine.rules().size()];
        for (RuleDetails rule : engine.ruleDetails()) {
            String property = fileField + JsonLines.field("property", rule.name());
            String identity = (rule.id().isEmpty() ? "" : JsonLines.field("id", rule.id()))
                    + JsonLines.field("severity", RuleHeading.of(rule).severity());
            ofRule[rule.index()] = new Kinds(
                    new Kind("violation", property, "key", identity),
                    new Kind("validation", property, "key", identity),
                    new Kind("message", property, "text", ""));
        }
    }

    @Override
    public void beforeBatch(PacketBatch batch, long firstPacket) {
        timed = batch.input.timed();
    }

    @Override
    public void afterBatch(PacketBatch batch) {
        flush();
    }

    @Override
    public void onSummary(RunSummary summary) {
        flush();
    }

    @Override
    public void onVerdict(Verdict verdict) {
        RuleDetails rule = (RuleDetails) verdict.rule();
        Kinds kinds = ofRule[rule.index()];
        Kind kind = verdict.isViolation() ? kinds.violation() : kinds.validation();
        long time = timed ? verdict.time() : JsonLines.ABSENT;
        long origin = rule.isEach() ? verdict.origin() : JsonLines.ABSENT;
        String note = Objects.requireNonNull(run).note();
        boolean hasRoom = true;
        if (explainer != null) {
            noted.drainTo(out);
            JsonLines.begin(out, kind, verdict.packet(), time, origin, verdict.key());
            explain(explainer, rule, verdict);
            noted.end(out, kind, note);
        } else {
            hasRoom = noted.add(kind, verdict.packet(), time, origin, verdict.key(), note);
        }
        if (!hasRoom || isLive) {
            flush();
        }
    }

    @Override
    public void onMessage(@Nullable Rule rule, long packet, String text) {
        Kind kind = rule == null ? messageOfNoRule : ofRule[((RuleDetails) rule).index()].message();
        if (!noted.add(kind, packet, JsonLines.ABSENT, JsonLines.ABSENT, text, "") || isLive) {
            flush();
        }
    }

    private void explain(Explainer from, RuleDetails rule, Verdict verdict) {
        Json json = new Json(out.ascii(','));
        if (timed && rule.isEach()) {
            json.timeField("origin_time", verdict.originTime());
        }
        if (!verdict.isViolation()) {
            writeValues(json, "values", verdict.values());
            return;
        }
        ShownViolation violation = from.show(verdict);
        json.field("failed", violation.failedPart).field("reason", violation.reason);
        JsonGroups.writePlaceAndPackets(json, violation);
        json.field("episode", violation.episode.first().packet());
        writeValues(json, "values", violation.values);
        if (!violation.originValues.isEmpty()) {
            writeValues(json, "origin_values", violation.originValues);
        }
    }

    private static void writeValues(Json json, String name, Map<String, String> values) {
        json.name(name).beginObject();
        for (Map.Entry<String, String> value : values.entrySet()) {
            json.field(value.getKey(), value.getValue());
        }
        json.endObject();
    }

    private void flush() {
        noted.drainTo(out);
        out.flush();
    }

    private record Kinds(Kind violation, Kind validation, Kind message) {}
}
