package org.vespec.analysis.internal.report;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.vespec.analysis.internal.explain.ShownViolation;
import org.vespec.analysis.internal.text.Json;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.runtime.internal.RuleDetails;
import org.vespec.runtime.internal.SignalInfo;

/** Puts a chart on the page: a place for it, and its numbers as JSON for {@code report.js} to draw. */
final class ChartData {
    private final Markup page;
    private final Charts charts;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final TextOutput out = new TextOutput("the report", bytes);

    ChartData(Markup page, Charts charts) {
        this.page = page;
        this.charts = charts;
    }

    void violations(String label, List<RuleDetails> rules) {
        Json json = begin("violations", label);
        writeBins(json, charts.timeline(rules));
        end(json);
    }

    /** Over the whole run, with the violations of these rules marked. */
    void signal(SignalExcerpt samples, List<RuleDetails> rules) {
        Json json = beginSignal(samples);
        writeBins(json, charts.timeline(rules));
        end(json);
    }

    /** Around one violation, all on one stretch, so that they can be read against each other. */
    void signalsOf(Example example) {
        ShownViolation violation = example.violation();
        long origin = charts.position(violation.origin);
        long decision = charts.position(violation.decision);
        long from = 0;
        for (SignalExcerpt samples : example.signals()) {
            from = Math.max(from, samples.positions[0]);
        }
        from = Math.max(0, Math.min(from, origin - (decision - origin) / 2));
        long to = Math.min(charts.end(), decision + Math.max(1, (decision - from) / 4));
        for (SignalExcerpt samples : example.signals()) {
            to = samples.isFull() ? Math.min(to, samples.positions[samples.size - 1]) : to;
        }
        for (SignalExcerpt samples : example.signals()) {
            Json json = beginSignal(samples).field("from", from).field("to", to).field("origin", origin);
            json.field("windowStart", charts.position(violation.windowStart));
            end(json.field("windowEnd", charts.position(violation.windowEnd)));
        }
    }

    private Json beginSignal(SignalExcerpt samples) {
        SignalInfo signal = charts.signal(samples.signal);
        Json json = begin("signal", signal.name() + (signal.unit().isEmpty() ? "" : " (" + signal.unit() + ")"));
        json.field("isBoolean", signal.isBoolean()).name("positions").beginArray();
        for (int i = 0; i < samples.size; i++) {
            json.value(samples.positions[i]);
        }
        json.endArray().name("values").beginArray();
        for (int i = 0; i < samples.size; i++) {
            json.value(samples.values[i]);
        }
        return json.endArray();
    }

    private void writeBins(Json json, BinnedCounts timeline) {
        json.field("width", timeline.width()).name("counts").beginArray();
        for (int bin = 0; bin <= charts.end() / timeline.width(); bin++) {
            json.value(timeline.count(bin));
        }
        json.endArray();
    }

    private Json begin(String kind, String label) {
        page.raw("<figure>").element("figcaption", Markup.cut(label, 100));
        Json json = new Json(out).beginObject().field("kind", kind).field("isTimed", charts.isTimed());
        return json.field("start", charts.start() / 1e9).field("end", charts.end());
    }

    /** The JSON holds no text of the user's, so nothing in it can end its element. */
    private void end(Json json) {
        json.endObject();
        out.flush();
        page.raw("<script type=\"application/json\">").raw(bytes.toByteArray()).raw("</script></figure>\n");
        bytes.reset();
    }
}
