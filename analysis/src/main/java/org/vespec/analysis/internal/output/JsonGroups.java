package org.vespec.analysis.internal.output;

import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.explain.ShownPacket;
import org.vespec.analysis.internal.explain.ShownViolation;
import org.vespec.analysis.internal.explain.ViolationGroup;
import org.vespec.analysis.internal.result.Moment;
import org.vespec.analysis.internal.result.RuleHeading;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.text.Json;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.runtime.internal.RuleDetails;

/** Where the violations are, as a JSON line for each rule and place. */
final class JsonGroups implements RunListener {
    private final TextOutput out;
    private final Explainer explainer;
    private final @Nullable String file;

    /** With a file, the lines are those of one recording among many. */
    JsonGroups(TextOutput out, Explainer explainer, @Nullable String file) {
        this.out = out;
        this.explainer = explainer;
        this.file = file;
    }

    /** Adds a violation's place and packets to its line. */
    static void writePlaceAndPackets(Json json, ShownViolation violation) {
        json.field("where", violation.where).name("packets").beginArray();
        for (ShownPacket packet : violation.packets()) {
            writeMoment(json.beginObject(), packet.moment());
            json.field("hex", packet.hex()).field("meaning", packet.meaning()).endObject();
        }
        json.endArray();
    }

    @Override
    public void onSummary(RunSummary summary) {
        for (RuleDetails rule : summary.engine().ruleDetails()) {
            for (ViolationGroup group : explainer.places(summary).ofRule(rule.index())) {
                Json json = new Json(out).beginObject().field("type", "group");
                if (file != null) {
                    json.field("file", file);
                }
                json.field("property", rule.name()).field("where", group.where());
                json.field("violations", group.count());
                writeMoment(json.name("first").beginObject(), group.first()).endObject();
                writeMoment(json.name("began").beginObject(), group.began()).endObject();
                writeMoment(json.name("last").beginObject(), group.last()).endObject();
                JsonSummary.writeIdentity(json, RuleHeading.of(rule))
                        .endObject()
                        .endLine();
            }
        }
    }

    private static Json writeMoment(Json json, Moment moment) {
        json.field("packet", moment.packet());
        return moment.isTimed() ? json.timeField("time", moment.time()) : json;
    }
}
