package org.vespec.analysis.internal.report;

import java.util.List;
import java.util.function.Consumer;
import org.vespec.analysis.internal.explain.ShownPacket;
import org.vespec.analysis.internal.explain.ShownViolation;
import org.vespec.analysis.internal.result.Moment;
import org.vespec.analysis.internal.result.RuleHeading;
import org.vespec.analysis.internal.result.RuleOutcome;
import org.vespec.analysis.internal.result.RuleSummary;
import org.vespec.analysis.internal.result.RunTotals;
import org.vespec.analysis.internal.text.Counts;

/** A section for each violated rule, with some of its violations in full. */
final class ExampleSections {
    private static final int MOST_OF_RULE = 12;
    private static final int MOST_OF_PAGE = 120;

    /** With the scripts that follow, the page stays below 5 MB. */
    private static final int MOST_BYTES = 4 << 20;

    private final Markup page;
    private final Example.Source source;
    private final Consumer<Example> plots;

    ExampleSections(Markup page, Example.Source source, Consumer<Example> plots) {
        this.page = page;
        this.source = source;
        this.plots = plots;
    }

    static String anchor(RuleSummary rule) {
        return "rule-" + rule.name();
    }

    void write(RunTotals totals) {
        int violated = totals.rules(RuleOutcome.VIOLATED).size();
        int most = Math.max(1, Math.min(MOST_OF_RULE, MOST_OF_PAGE / Math.max(1, violated)));
        int written = 0;
        for (int index = 0; index < totals.rules().size() && page.size() < MOST_BYTES; index++) {
            RuleSummary rule = totals.rules().get(index);
            if (rule.violations() > 0) {
                write(rule, source.of(index, most), totals.runs() > 1);
                written++;
            }
        }
        if (written < violated) {
            String rest = Counts.of(violated - written, "more violated rule");
            page.element("p", "quiet", "This page has no room for " + rest + "; --csv lists every violation.");
        }
    }

    private void write(RuleSummary rule, List<Example> examples, boolean namesInput) {
        RuleHeading heading = rule.heading();
        page.raw("<section").attribute("id", anchor(rule)).raw("><h2>").text(heading.label());
        page.element("span", "result " + SignOffTable.mood(rule), Counts.of(rule.violations(), "violation"))
                .raw("</h2>\n");
        if (!heading.description().isEmpty()) {
            page.element("p", heading.description());
        }
        page.element("pre", heading.text());
        long shown = examples.stream()
                .mapToLong(example -> example.violation().episode.count())
                .sum();
        page.element(
                "p",
                "quiet",
                heading.place()
                        + (shown < rule.violations()
                                ? " · " + Counts.of(examples.size(), "example") + "; --csv lists every violation"
                                : ""));
        for (int i = 0; i < examples.size() && page.size() < MOST_BYTES; i++) {
            write(examples.get(i), i == 0, namesInput);
        }
        page.raw("</section>\n");
    }

    private void write(Example example, boolean isOpen, boolean namesInput) {
        ShownViolation violation = example.violation();
        page.raw(isOpen ? "<details open>" : "<details>").raw("<summary>");
        if (!violation.where.isEmpty()) {
            page.element("b", violation.where).raw(" ");
        }
        page.text("at " + place(violation.origin) + (namesInput ? " of " + violation.input : ""));
        if (violation.episode.count() > 1) {
            page.element("span", "quiet", " · " + violation.episode);
        }
        page.raw("</summary>\n<dl>");
        term("Reason", violation.reason);
        page.raw("<dt>Failed<dd>").element("code", violation.failedPart);
        term("Key", violation.key == null ? "" : ShownViolation.keyText(violation.keyName, violation.key));
        term("Values at the origin", ShownViolation.valuesText(violation.originValues));
        term("Decided at", place(violation.decision));
        term("Values then", ShownViolation.valuesText(violation.values));
        term("Note", violation.note);
        page.raw("</dl>\n");
        plots.accept(example);
        writePackets(violation);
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

    private void writePackets(ShownViolation violation) {
        if (!violation.hasOrigin()) {
            page.element("p", "quiet", violation.wayToOrigin());
        }
        page.raw("<table class=\"packets\"><tr><th><th class=\"n\">Packet<th class=\"n\">Time<th>Meaning<th>Bytes\n");
        long previous = 0;
        for (ShownPacket packet : violation.packets()) {
            Moment moment = packet.moment();
            if (previous > 0 && moment.packet() > previous + 1) {
                page.raw("<tr class=\"quiet\"><td><td><td><td>");
                page.text(Counts.of(moment.packet() - previous - 1, "packet") + " between")
                        .raw("<td>\n");
            }
            previous = moment.packet();
            String role = violation.roleOf(packet);
            page.raw(role.isEmpty() ? "<tr>" : "<tr class=\"marked\">").element("td", role);
            page.element("td", "n", Long.toString(moment.packet()));
            page.element("td", "n", moment.exactTime());
            page.element("td", packet.meaning());
            page.element("td", "hex", packet.hex()).raw("\n");
        }
        page.raw("</table>");
    }
}
