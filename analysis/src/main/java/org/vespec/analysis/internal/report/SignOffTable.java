package org.vespec.analysis.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.vespec.analysis.internal.result.RuleHeading;
import org.vespec.analysis.internal.result.RuleOutcome;
import org.vespec.analysis.internal.result.RuleSummary;
import org.vespec.analysis.internal.result.RunTotals;
import org.vespec.analysis.internal.text.Counts;

/** The table that an assessor signs: each rule with its result, how often it was checked, and by what margin. */
final class SignOffTable {
    /** The rest of the page must fit too. */
    private static final int MOST_BYTES = 5 << 19;

    private static final int LONGEST_DESCRIPTION = 300;

    private final Markup page;
    private final List<RuleSummary> rules = new ArrayList<>();
    private final boolean hasIds;
    private final boolean hasSeverities;
    private final boolean hasMargins;

    SignOffTable(Markup page, RunTotals totals) {
        this.page = page;
        for (RuleOutcome outcome : RuleOutcome.values()) {
            rules.addAll(totals.rules(outcome));
        }
        hasIds = rules.stream().anyMatch(rule -> !rule.heading().id().isEmpty());
        hasSeverities = hasIds || rules.stream().anyMatch(rule -> rule.heading().isWarning());
        hasMargins = rules.stream().anyMatch(rule -> !rule.margins().isEmpty());
    }

    /** The class that colours a rule's result. */
    static String mood(RuleSummary rule) {
        return switch (rule.outcome()) {
            case VIOLATED -> rule.heading().isWarning() ? "warned" : "bad";
            case UNTESTED -> "doubt";
            case PASSED -> "good";
        };
    }

    void write() {
        page.raw("<section id=\"rules\"><h2>Results</h2>\n<table><thead><tr>").raw(hasIds ? "<th>Id" : "");
        page.raw(hasSeverities ? "<th>Rule<th>Severity" : "<th>Rule");
        page.raw("<th>Result<th class=\"n\">Checks<th class=\"n\">Violations");
        page.raw(hasMargins ? "<th>Margin" : "").raw("</thead>\n");
        int rows = 0;
        for (; rows < rules.size() && page.size() < MOST_BYTES; rows++) {
            write(rules.get(rows));
        }
        page.raw("</table>");
        if (rows < rules.size()) {
            page.element(
                    "p",
                    "caveat",
                    "The last " + Counts.of(rules.size() - rows, "rule")
                            + " are left out of this page; --junit lists all.");
        }
        page.raw("</section>\n");
    }

    private void write(RuleSummary rule) {
        RuleHeading heading = rule.heading();
        page.raw("<tr>");
        if (hasIds) {
            page.element("td", "id", heading.id());
        }
        page.raw("<td class=\"rule\">");
        if (rule.violations() > 0) {
            page.raw("<a")
                    .attribute("href", "#" + ExampleSections.anchor(rule))
                    .raw(">")
                    .element("b", rule.name())
                    .raw("</a>");
        } else {
            page.element("b", rule.name());
        }
        page.raw(" ").element("span", Markup.cut(heading.description(), LONGEST_DESCRIPTION));
        page.element("code", Markup.cut(heading.text(), LONGEST_DESCRIPTION));
        if (!rule.remarks().isEmpty()) {
            page.element("small", mood(rule), String.join("; ", rule.remarks()));
        }
        if (hasSeverities) {
            page.element("td", heading.severity());
        }
        page.raw("<td>").element("span", "result " + mood(rule), rule.outcome().toString());

        page.raw("<td class=\"n\">").text(rule.counts().checksText());
        if (rule.counts().pending() > 0) {
            page.element("small", Counts.grouped(rule.counts().pending()) + " pending");
        }
        page.element("td", "n", Counts.grouped(rule.violations()));
        if (hasMargins) {
            page.raw("<td class=\"margin\">");
            rule.marginTexts().forEach(margin -> page.element("div", margin));
        }
        page.raw("\n");
    }
}
