package org.vespec.analysis.internal.report;

import java.util.List;
import org.vespec.analysis.internal.explain.FaultyPlace;
import org.vespec.analysis.internal.text.Counts;

/** The ports, devices and keys that are most to blame. */
final class PlaceTable {
    private static final int OPEN_ROWS = 12;
    private static final int MOST_ROWS = 200;
    private static final String HEAD =
            "<table><thead><tr><th>Where<th class=\"n\">Violations<th><th class=\"n\">Began<th class=\"n\">Last<th>Rules</thead>\n";

    private PlaceTable() {}

    static void write(Markup page, List<FaultyPlace> ranked) {
        if (ranked.isEmpty()) {
            return;
        }
        page.raw("<section id=\"where\"><h2>Most to blame</h2>\n").raw(HEAD);
        long most = ranked.stream().mapToLong(FaultyPlace::count).max().orElseThrow();
        int rows = Math.min(ranked.size(), MOST_ROWS);
        for (int row = 0; row < rows; row++) {
            if (row == OPEN_ROWS) {
                page.raw("</table><details>")
                        .element("summary", Counts.grouped(ranked.size() - row) + " more")
                        .raw(HEAD);
            }
            writeRow(page, ranked.get(row), most);
        }
        page.raw("</table>");
        if (rows < ranked.size()) {
            page.element(
                    "p", "quiet", "The last " + Counts.grouped(ranked.size() - rows) + " are left out of this page.");
        }
        page.raw(rows > OPEN_ROWS ? "</details>" : "").raw("</section>\n");
    }

    private static void writeRow(Markup page, FaultyPlace place, long most) {
        page.raw(place.isExplained() ? "<tr class=\"excused\">" : "<tr>").element("td", "place", place.where());
        page.element("td", "n", Counts.grouped(place.count()));
        page.raw("<td class=\"bar\"><div style=\"width:" + Math.max(1, 100 * place.count() / most) + "%\"></div>");
        page.element("td", "n", place.began().toString())
                .element("td", "n", place.last().toString());
        page.raw("<td>").text(Markup.cut(place.rules(), 200));
        if (!place.remark().isEmpty()) {
            page.element("span", "quiet", " · " + place.remark());
        }
        page.raw("\n");
    }
}
