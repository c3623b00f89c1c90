package org.vespec.analysis.internal.output;

import java.util.List;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.explain.FaultyPlace;
import org.vespec.analysis.internal.explain.FaultyPlaces;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.text.TextTable;

/** The findings for people, on one screen: the recorder's quality, and where the violations are. */
final class TextPlaces implements RunListener {
    private static final int ROWS = 12;
    private static final int NAMED_PORTS = 64;

    private final TextOutput out;
    private final Explainer explainer;
    private final HeldText verdicts;

    TextPlaces(TextOutput out, Explainer explainer, HeldText verdicts) {
        this.out = out;
        this.explainer = explainer;
        this.verdicts = verdicts;
    }

    @Override
    public void onSummary(RunSummary summary) {
        FaultyPlaces places = explainer.places(summary);
        out.paragraph(summary.totals().quality());
        out.paragraph(places.finding(NAMED_PORTS));
        if (!places.ranked().isEmpty() && summary.totals().violations() > 1) {
            printTable(places.ranked());
        }
        verdicts.release();
    }

    private void printTable(List<FaultyPlace> ranked) {
        TextTable table = new TextTable("lrrrll", "Where", "Violations", "Began", "Last", "Rules", "");
        for (FaultyPlace place : ranked.subList(0, Math.min(ROWS, ranked.size()))) {
            table.row(
                    place.where(),
                    Counts.grouped(place.count()),
                    place.began().toString(),
                    place.last().toString(),
                    place.rules(),
                    place.remark());
        }
        if (ranked.size() > ROWS) {
            long rest = 0;
            for (FaultyPlace place : ranked.subList(ROWS, ranked.size())) {
                rest += place.count();
            }
            table.row(Counts.grouped(ranked.size() - ROWS) + " more", Counts.grouped(rest), "", "", "", "");
        }
        table.print(out);
        out.newline();
    }
}
