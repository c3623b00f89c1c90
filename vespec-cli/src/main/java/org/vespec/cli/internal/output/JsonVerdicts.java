package org.vespec.cli.internal.output;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.cli.internal.console.Json;
import org.vespec.cli.internal.console.Output;
import org.vespec.cli.internal.run.RunListener;
import org.vespec.runtime.Rule;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.RuleDetails;

/** Verdicts and messages as JSON lines. There may be millions, so all that repeats is encoded once. */
final class JsonVerdicts implements RunListener {
    private static final byte[] TIME = utf8(",\"time\":\"");
    private static final byte[] ORIGIN = utf8(",\"origin\":");
    private static final byte[] KEY = utf8(",\"key\":");
    private static final byte[] TEXT = utf8(",\"text\":");
    private static final byte[] END = utf8("}\n");

    private final Output out;
    private final boolean explain;
    private final boolean isLive;
    private final @Nullable VerdictNotes notes;
    private final Lines ofNoRule;
    private final String fileField;
    private Lines[] ofRule = new Lines[0];
    private boolean timed;

    JsonVerdicts(Output out, @Nullable String file, boolean explain, boolean isLive, @Nullable VerdictNotes notes) {
        this.out = out;
        this.explain = explain;
        this.isLive = isLive;
        this.notes = notes;
        this.fileField = file == null ? "" : field("file", file);
        this.ofNoRule = new Lines(fileField);
    }

    @Override
    public void onStart(Engine engine) {
        List<RuleDetails> rules = engine.ruleDetails();
        ofRule = new Lines[rules.size()];
        for (RuleDetails rule : rules) {
            ofRule[rule.index()] = new Lines(fileField + field("property", rule.name()));
        }
    }

    @Override
    public void beforeBatch(PacketBatch batch, long firstPacket) {
        timed = batch.input.timed();
    }

    @Override
    public void afterBatch(PacketBatch batch) {
        out.flush();
    }

    @Override
    public void onVerdict(Verdict verdict) {
        RuleDetails rule = (RuleDetails) verdict.rule();
        Lines lines = ofRule[rule.index()];
        out.bytes(verdict.isViolation() ? lines.violation : lines.validation).number(verdict.packet());
        if (timed) {
            out.bytes(TIME).seconds(verdict.time()).ascii('"');
        }
        if (rule.isEach()) {
            out.bytes(ORIGIN).number(verdict.origin());
        }
        String key = verdict.key();
        if (key != null) {
            Json.writeString(out.bytes(KEY), key);
        }
        if (explain) {
            explain(rule, verdict);
        }
        String note = notes == null ? "" : notes.noteOn(verdict);
        if (!note.isEmpty()) {
            new Json(out.ascii(',')).field("note", note);
        }
        endLine();
    }

    private void explain(RuleDetails rule, Verdict verdict) {
        Json json = new Json(out.ascii(','));
        if (timed && rule.isEach()) {
            json.timeField("origin_time", verdict.originTime());
        }
        if (verdict.isViolation()) {
            json.field("failed", verdict.failedPart()).field("reason", verdict.reason());
        }
        json.name("values").beginObject();
        for (Map.Entry<String, String> value : verdict.values().entrySet()) {
            json.field(value.getKey(), value.getValue());
        }
        json.endObject();
    }

    @Override
    public void onMessage(@Nullable Rule rule, long packet, String text) {
        Lines lines = rule == null ? ofNoRule : ofRule[((RuleDetails) rule).index()];
        out.bytes(lines.message).number(packet).bytes(TEXT);
        if (text.equals(lines.lastText)) {
            if (lines.lastQuoted == null) {
                lines.lastQuoted = Json.quoted(text);
            }
            out.bytes(lines.lastQuoted);
        } else {
            lines.lastText = text;
            lines.lastQuoted = null;
            Json.writeString(out, text);
        }
        endLine();
    }

    private void endLine() {
        out.bytes(END);
        if (isLive) {
            out.flush();
        }
    }

    private static String field(String name, String value) {
        return ",\"" + name + "\":" + new String(Json.quoted(value), StandardCharsets.UTF_8);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** How the lines of one rule start, and the text that it printed last. */
    private static final class Lines {
        final byte[] violation;
        final byte[] validation;
        final byte[] message;

        @Nullable
        String lastText;

        byte @Nullable [] lastQuoted;

        Lines(String fields) {
            violation = utf8("{\"type\":\"violation\"" + fields + ",\"packet\":");
            validation = utf8("{\"type\":\"validation\"" + fields + ",\"packet\":");
            message = utf8("{\"type\":\"message\"" + fields + ",\"packet\":");
        }
    }
}
