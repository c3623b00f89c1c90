package org.vespec.analysis.internal.report;

import java.util.List;
import org.vespec.analysis.internal.explain.Moment;
import org.vespec.analysis.internal.explain.ShownPacket;
import org.vespec.analysis.internal.explain.ShownViolation;
import org.vespec.analysis.internal.report.KeptExamples.Example;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.runtime.internal.RuleDetails;

/** A section for each violated rule, with some of its violations in full. */
final class ExampleSections {
    private static final int MOST_OF_RULE = 12;
    private static final int MOST_OF_PAGE = 120;

    /** With the scripts that follow, the page stays below 5 MB. */
    private static final int MOST_BYTES = 4 << 20;

    private final Markup page;
    private final KeptExamples evidence;
    private final Charts charts;
    private final ChartData data;

    ExampleSections(Markup page, KeptExamples evidence, Charts charts, ChartData data) {
        this.page = page;
        this.evidence = evidence;
        this.charts = charts;
        this.data = data;
    }

    void write(List<RuleDetails> violated) {
        int written = 0;
        for (; written < violated.size() && page.size() < MOST_BYTES; written++) {
            write(violated.get(written), Math.max(1, Math.min(MOST_OF_RULE, MOST_OF_PAGE / violated.size())));
        }
        if (written < violated.size()) {
            String rest = Counts.of(violated.size() - written, "more violated rule");
            page.element("p", "quiet", "This page has no room for " + rest + "; --csv lists every violation.");
        }
    }

    private void write(RuleDetails rule, int most) {
        page.raw("<section id=\"rule-" + rule.index() + "\"><h2>").text(rule.name());
        page.element("span", "result bad", Counts.of(rule.violations(), "violation"))
                .raw("</h2>\n");
        if (!rule.description().isEmpty()) {
            page.element("p", rule.description().replace('\n', ' '));
        }
        String scope = (rule.keyName().isEmpty() ? "" : " per " + rule.keyName())
                + (rule.condition().isEmpty() ? "" : " when " + rule.condition());
        page.element("pre", (rule.isEach() ? "each " : "") + rule.name() + scope + ": " + rule.formula());
        List<Example> examples = evidence.examples(rule, most);
        page.element(
                "p",
                "quiet",
                rule.place()
                        + (examples.size() < rule.violations()
                                ? " · " + Counts.of(examples.size(), "example") + "; --csv lists every violation"
                                : ""));
        for (int i = 0; i < examples.size() && page.size() < MOST_BYTES; i++) {
            write(examples.get(i), i == 0);
        }
        page.raw("</section>\n");
    }

    private void write(Example example, boolean isOpen) {
        ShownViolation witness = example.witness();
        page.raw(isOpen ? "<details open>" : "<details>").raw("<summary>");
        if (!witness.group.where().isEmpty()) {
            page.element("b", witness.group.where()).raw(" ");
        }
        page.text("at " + place(witness.origin)).raw("</summary>\n<dl>");
        page.raw("<dt>Failed<dd>").element("code", witness.failedPart);
        term("Key", witness.key == null ? "" : witness.rule.keyName() + " = " + witness.key);
        term("Reason", witness.reason);
        term("Decided at", place(witness.decision));
        term("Values then", ShownViolation.valuesText(witness.values));
        term("Note", example.note());
        page.raw("</dl>\n");
        writeSignals(example);
        writePackets(witness);
        page.raw("</details>\n");
    }

    private static String place(Moment moment) {
        return moment + (moment.isTimed() ? ", packet " + moment.packet() : "");
    }

    private void term(String name, String text) {
        if (!text.isEmpty()) {
            page.element("dt", name).element("dd", text);
        }
    }

    /** All on the stretch that the quickest signal covers, so that they can be read against each other. */
    private void writeSignals(Example example) {
        long from = 0;
        long to = Long.MAX_VALUE;
        for (SignalExcerpt samples : example.signals()) {
            from = Math.max(from, samples.positions[0]);
            to = samples.isFull() ? Math.min(to, samples.positions[samples.size - 1]) : to;
        }
        from = Math.min(from, charts.position(example.witness().origin));
        long decision = charts.position(example.witness().decision);
        to = Math.min(to, Math.min(charts.end(), decision + Math.max(1, decision - from)));
        for (SignalExcerpt samples : example.signals()) {
            data.signal(samples, example.witness(), from, to);
        }
    }

    private void writePackets(ShownViolation witness) {
        if (!witness.hasOrigin()) {
            page.element("p", "quiet", witness.wayToOrigin());
        }
        page.raw("<table class=\"packets\"><tr><th><th class=\"n\">Packet<th class=\"n\">Time<th>Meaning<th>Bytes\n");
        long previous = 0;
        for (ShownPacket packet : witness.packets()) {
            Moment moment = packet.moment();
            if (previous > 0 && moment.packet() > previous + 1) {
                page.raw("<tr class=\"quiet\"><td><td><td><td>");
                page.text(Counts.of(moment.packet() - previous - 1, "packet") + " between")
                        .raw("<td>\n");
            }
            previous = moment.packet();
            String role = witness.roleOf(packet);
            page.raw(role.isEmpty() ? "<tr>" : "<tr class=\"marked\">").element("td", role);
            page.element("td", "n", Long.toString(moment.packet()));
            page.element("td", "n", moment.exactTime());
            page.element("td", packet.meaning());
            page.element("td", "hex", packet.hex()).raw("\n");
        }
        page.raw("</table>");
    }
}
