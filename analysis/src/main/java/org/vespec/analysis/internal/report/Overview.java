package org.vespec.analysis.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vespec.analysis.internal.explain.FaultyPlace;
import org.vespec.analysis.internal.explain.FaultyPlaces;
import org.vespec.analysis.internal.run.RuleResult;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.RuleDetails;

/** The two tables at the top of the page: where the violations are, and each rule's result. */
final class Overview {
    private static final int OPEN_ROWS = 12;
    private static final int MOST_SUSPECTS = 200;
    private static final int MOST_RULES = 2000;
    private static final int MOST_BYTES = 1 << 20;

    /** What a reader must not miss comes first. */
    private static final RuleResult[] ORDER = {
        RuleResult.VIOLATED,
        RuleResult.SET_ASIDE,
        RuleResult.NEVER_TRIGGERED,
        RuleResult.NO_VIOLATION,
        RuleResult.VALIDATED
    };

    private final Markup page;
    private final FaultyPlaces suspects;

    Overview(Markup page, FaultyPlaces suspects) {
        this.page = page;
        this.suspects = suspects;
    }

    static List<RuleDetails> withResult(Engine engine, RuleResult result) {
        List<RuleDetails> rules = new ArrayList<>();
        for (RuleDetails rule : engine.ruleDetails()) {
            if (RuleResult.of(rule) == result) {
                rules.add(rule);
            }
        }
        return rules;
    }

    static int unproven(Engine engine) {
        int count = 0;
        for (RuleDetails rule : engine.ruleDetails()) {
            count += RuleResult.of(rule).isUnproven() ? 1 : 0;
        }
        return count;
    }

    void write(Engine engine) {
        page.raw("<div class=\"overview\">\n");
        if (!suspects.ranked().isEmpty()) {
            writeSuspects(suspects.ranked());
        }
        List<RuleDetails> rules = new ArrayList<>();
        for (RuleResult result : ORDER) {
            rules.addAll(withResult(engine, result));
        }
        writeRules(rules);
        page.raw("</div>\n");
    }

    private void writeSuspects(List<FaultyPlace> ranked) {
        String head = "<table><tr><th>Where<th class=\"n\">Violations<th><th class=\"n\">Began<th class=\"n\">Last"
                + "<th>Rules\n";
        page.raw("<section id=\"where\"><h2>Most to blame</h2>\n").raw(head);
        long most = Collections.min(ranked).count(); // The worst sorts first.
        int rows = 0;
        for (; rows < Math.min(ranked.size(), MOST_SUSPECTS) && page.size() < MOST_BYTES / 2; rows++) {
            foldAt(rows, ranked.size(), head);
            FaultyPlace suspect = ranked.get(rows);
            page.raw("<tr>").element("td", "place", suspect.where().isEmpty() ? "elsewhere" : suspect.where());
            page.element("td", "n", Counts.grouped(suspect.count()));
            long percent = Math.max(1, 100 * suspect.count() / most);
            page.raw("<td class=\"bar\"><div style=\"width:" + percent + "%\"></div><td class=\"n\">");
            page.text(suspect.began().toString());
            if (!suspect.strays().isEmpty()) {
                page.element("small", suspect.strays());
            }
            page.element("td", "n", suspect.last().toString());
            page.element("td", suspect.rules()).raw("\n");
        }
        endTable(rows, ranked.size());
    }

    private void writeRules(List<RuleDetails> rules) {
        String head = "<table><tr><th>Rule<th>Result<th class=\"n\">Violations<th class=\"n\">Pending\n";
        page.raw("<section id=\"rules\"><h2>Rules</h2>\n").raw(head);
        int rows = 0;
        for (; rows < Math.min(rules.size(), MOST_RULES) && page.size() < MOST_BYTES; rows++) {
            foldAt(rows, rules.size(), head);
            writeRule(rules.get(rows));
        }
        endTable(rows, rules.size());
    }

    private void writeRule(RuleDetails rule) {
        RuleResult result = RuleResult.of(rule);
        String says = rule.description().isEmpty()
                ? rule.formula()
                : rule.description().replace('\n', ' ');
        page.raw("<tr><td").attribute("title", Markup.cut(says, 200)).raw(">");
        if (result == RuleResult.VIOLATED) {
            page.raw("<a href=\"#rule-" + rule.index() + "\">")
                    .text(rule.name())
                    .raw("</a>");
        } else {
            page.text(rule.name());
        }
        String mood = switch (result) {
            case VIOLATED -> "bad";
            case SET_ASIDE, NEVER_TRIGGERED -> "doubt";
            case NO_VIOLATION, VALIDATED -> "good";
        };
        page.raw("<td>").element("span", "result " + mood, result.toString());
        if (!RuleResult.note(rule).isEmpty()) {
            page.element("small", RuleResult.note(rule));
        }
        page.element("td", "n", Counts.grouped(rule.violations()));
        page.element("td", "n", Counts.grouped(rule.pending())).raw("\n");
    }

    private void foldAt(int row, int all, String head) {
        if (row == OPEN_ROWS) {
            page.raw("</table><details>").element("summary", Counts.grouped(all - row) + " more");
            page.raw(head);
        }
    }

    private void endTable(int rows, int all) {
        page.raw("</table>");
        if (rows < all) {
            page.element("p", "quiet", "The last " + Counts.grouped(all - rows) + " are left out of this page.");
        }
        page.raw(rows > OPEN_ROWS ? "</details>" : "").raw("</section>\n");
    }
}
