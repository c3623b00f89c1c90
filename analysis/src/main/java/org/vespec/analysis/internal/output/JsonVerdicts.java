package org.vespec.analysis.internal.output;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.explain.VerdictNotes;
import org.vespec.analysis.internal.output.JsonLines.Kind;
import org.vespec.analysis.internal.run.RunListener;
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
    private final boolean isLive;
    private final @Nullable VerdictNotes notes;
    private final String fileField;
    private final Kind messageOfNoRule;
    private final JsonLines noted = new JsonLines();
    private Kinds[] ofRule = new Kinds[0];
    private boolean timed;

    /** With an explainer, each line says why. */
    JsonVerdicts(
            TextOutput out,
            @Nullable String file,
            @Nullable Explainer explainer,
            boolean isLive,
            @Nullable VerdictNotes notes) {
        this.out = out;
        this.explainer = explainer;
        this.isLive = isLive;
        this.notes = notes;
        this.fileField = file == null ? "" : JsonLines.field("file", file);
        this.messageOfNoRule = new Kind("message", fileField, "text");
    }

    @Override
    public void onStart(Engine engine) {
        ofRule = new Kinds[engine.rules().size()];
        for (RuleDetails rule : engine.ruleDetails()) {
            String fields = fileField + JsonLines.field("property", rule.name());
            ofRule[rule.index()] = new Kinds(
                    new Kind("violation", fields, "key"),
                    new Kind("validation", fields, "key"),
                    new Kind("message", fields, "text"));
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
        if (explainer != null || isLive) {
            noted.drainTo(out);
            JsonLines.begin(out, kind, verdict.packet(), time, origin, verdict.key());
            endInFull(rule, verdict);
        } else if (!noted.add(kind, verdict.packet(), time, origin, verdict.key())) {
            flush();
        }
    }

    @Override
    public void onMessage(@Nullable Rule rule, long packet, String text) {
        Kind kind = rule == null ? messageOfNoRule : ofRule[((RuleDetails) rule).index()].message();
        if (!noted.add(kind, packet, JsonLines.ABSENT, JsonLines.ABSENT, text) || isLive) {
            flush();
        }
    }

    private void endInFull(RuleDetails rule, Verdict verdict) {
        if (explainer != null) {
            Json json = new Json(out.ascii(','));
            if (timed && rule.isEach()) {
                json.timeField("origin_time", verdict.originTime());
            }
            if (verdict.isViolation()) {
                json.field("failed", verdict.failedPart()).field("reason", verdict.reason());
                JsonGroups.writeWitness(json, explainer.witness(verdict));
            }
            json.name("values").beginObject();
            for (Map.Entry<String, String> value : verdict.values().entrySet()) {
                json.field(value.getKey(), value.getValue());
            }
            json.endObject();
        }
        String note = notes == null ? "" : notes.noteOn(verdict);
        if (!note.isEmpty()) {
            new Json(out.ascii(',')).field("note", note);
        }
        out.ascii('}').newline();
        if (isLive) {
            out.flush();
        }
    }

    private void flush() {
        noted.drainTo(out);
        out.flush();
    }

    private record Kinds(Kind violation, Kind validation, Kind message) {}
}
