package org.vespec.fleet.internal.findings;

import static org.vespec.fleet.internal.findings.FleetSummary.rounded;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.vespec.analysis.internal.report.Markup;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.fleet.internal.archive.FlinkFiles;
import org.vespec.fleet.internal.findings.FleetTally.Finding;
import org.vespec.fleet.internal.result.ResultFolder;
import org.vespec.fleet.internal.result.RuleFigures.FirstViolation;

/** The page that answers a fleet engineer's questions. It has no script, and needs no other file. */
public final class FleetPage {
    private static final int MOST_ROWS = 2000;

    private final Markup html = new Markup();
    private final FleetTally tally;
    private final ViewerCall view;

    private FleetPage(FleetTally tally, ViewerCall view) {
        this.tally = tally;
        this.view = view;
    }

    public static byte[] of(FleetTally tally, ViewerCall view) throws IOException {
        FleetPage page = new FleetPage(tally, view);
        page.head();
        page.doubts();
        page.violations();
        page.outliers();
        page.margins();
        page.untested();
        page.trains();
        return page.html.raw("</body></html>\n").toBytes();
    }

    private void head() throws IOException {
        long broken =
                tally.fleet.rules.stream().filter(rule -> rule.violations() > 0).count();
        long trains =
                tally.trains().stream().filter(train -> train.violations() > 0).count();
        boolean isWhole = tally.problems().isEmpty() && tally.untested().isEmpty();
        String verdict = broken > 0
                ? Counts.of(broken, "rule") + " violated, on " + trains + " of "
                        + Counts.of(tally.trains().size(), "train")
                : isWhole ? "All rules passed" : "No violation, but not all was tested";
        html.raw("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">")
                .raw("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")
                .raw(
                        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">")
                .element("title", "Fleet: " + verdict)
                .raw("<style>");
        try (InputStream style = Objects.requireNonNull(FleetPage.class.getResourceAsStream("fleet.css"))) {
            html.raw(style.readAllBytes());
        }
        html.raw("</style></head><body><header")
                .attribute("class", broken > 0 ? "bad" : isWhole ? "good" : "doubt")
                .raw(">")
                .element("h1", verdict)
                .element("p", FleetSummary.extent(tally) + ".")
                .element("p", "quiet", view.spec() + " on " + FlinkFiles.shown(view.archive()));
        if (!FlinkFiles.isLocal(view.archive())) {
            html.element("p", "quiet", "The viewer reads local files: copy those that a command names first.");
        }
        html.raw("</header>\n");
    }

    private void doubts() {
        List<String> doubts = new ArrayList<>();
        tally.trains().stream()
                .filter(train -> train.doubtfulRuns > 0)
                .map(FleetSummary::doubt)
                .forEach(doubts::add);
        doubts.addAll(tally.problems());
        if (!doubts.isEmpty()) {
            section("problems", "What limits these results", "", doubts, this::cells, "Recorder or file");
        }
    }

    private void violations() {
        section(
                "violations",
                "Which trains break which rules, and since when",
                "",
                tally.violated(),
                finding -> {
                    RuleTally rule = finding.rule();
                    FirstViolation first = Objects.requireNonNull(rule.sum.first());
                    names(finding);
                    String file = first.files().get(first.files().size() - 1);
                    cells(
                            first.time() >= 0 && TimeText.isDate(first.time())
                                    ? TimeText.moment(first.time())
                                    : file + (first.time() < 0 ? "" : ", " + TimeText.moment(first.time())));
                    numbers(
                            Counts.grouped(rule.violations()),
                            rounded(rule.rate()),
                            rule.violatedRuns + " of " + rule.runs);
                    command(finding, first.files());
                },
                "Rule",
                "Train",
                "Since",
                "#Violations",
                "#An hour",
                "#Runs",
                "The first one");
    }

    private void outliers() {
        String method = "A train stands out with " + FleetTally.UNUSUAL_FACTOR
                + " times the violations that the median of the other trains" + " would give in its hours, and "
                + FleetTally.UNUSUAL_SURPLUS + " more.";
        section(
                "outliers",
                "Which trains stand out, for each hour recorded",
                method,
                tally.outliers(),
                outlier -> {
                    RuleTally rule = outlier.finding().rule();
                    names(outlier.finding());
                    numbers(
                            rounded(rule.rate()),
                            rounded(outlier.usualRate()),
                            FleetSummary.recorded(outlier.finding().train()));
                    command(
                            outlier.finding(),
                            Objects.requireNonNull(rule.sum.first()).files());
                },
                "Rule",
                "Train",
                "#Violations an hour",
                "#The others",
                "#Recorded",
                "The first one");
    }

    private void margins() {
        String method = "The slowest time of each run rises steadily, over " + MarginTrend.FEWEST_RUNS
                + " runs or more." + " Only requirements with a time limit have a margin.";
        section(
                "margins",
                "Whose margins are shrinking",
                method,
                tally.shrinkingMargins(),
                margin -> {
                    MarginTrend trend = margin.trend();
                    names(margin.finding());
                    numbers(
                            trend.step == 0 ? "" : Integer.toString(trend.step),
                            TimeText.duration(trend.earliest),
                            TimeText.duration(trend.latest),
                            TimeText.duration(trend.limit),
                            Counts.grouped(trend.runs));
                    command(margin.finding(), trend.latestFiles);
                },
                "Rule",
                "Train",
                "#Step",
                "#First run",
                "#Latest run",
                "#Limit",
                "#Runs",
                "The latest run");
    }

    private void untested() {
        section(
                "untested",
                "Which requirements no train has tested",
                "",
                tally.untested(),
                rule -> cells(rule.sum.rule().label(), rule.sum.rule().description(), rule.sum.why()),
                "Rule",
                "Description",
                "Why");
    }

    private void trains() {
        section(
                "trains",
                "All trains",
                "",
                List.copyOf(tally.trains()),
                train -> {
                    cells(train.name);
                    long untested = train.runs == 0
                            ? tally.fleet.rules.size()
                            : train.rules.stream().filter(RuleTally::isUntested).count();
                    numbers(
                            Counts.grouped(train.runs),
                            FleetSummary.recorded(train),
                            Counts.grouped(train.packets),
                            Counts.grouped(train.violations()),
                            Counts.grouped(untested));
                },
                "Train",
                "#Runs",
                "#Recorded",
                "#Packets",
                "#Violations",
                "#Rules untested");
    }

    /** A heading that starts with # is that of a column of numbers. */
    private <T> void section(
            String id, String title, String method, List<T> rows, Consumer<T> row, String... headings) {
        html.raw("<section").attribute("id", id).raw(">").element("h2", title);
        if (!method.isEmpty()) {
            html.element("p", "quiet", method);
        }
        if (rows.isEmpty()) {
            html.element("p", "None.").raw("</section>\n");
            return;
        }
        html.raw("<table><tr>");
        for (String heading : headings) {
            html.element("th", heading.startsWith("#") ? "number" : "", heading.replace("#", ""));
        }
        for (T item : rows.subList(0, Math.min(rows.size(), MOST_ROWS))) {
            html.raw("</tr>\n<tr>");
            row.accept(item);
        }
        html.raw("</tr></table>");
        if (rows.size() > MOST_ROWS) {
            html.element(
                    "p",
                    Counts.grouped(rows.size() - MOST_ROWS) + " more are left out here; see " + ResultFolder.TRAIN_TABLE
                            + " and " + ResultFolder.SUMMARY + ".");
        }
        html.raw("</section>\n");
    }

    private void names(Finding finding) {
        html.raw("<td")
                .attribute("title", finding.rule().sum.rule().description())
                .raw(">")
                .text(finding.rule().sum.rule().label())
                .raw("</td>");
        cells(finding.train().name);
    }

    private void cells(String... texts) {
        for (String text : texts) {
            html.element("td", text);
        }
    }

    private void numbers(String... texts) {
        for (String text : texts) {
            html.element("td", "number", text);
        }
    }

    private void command(Finding finding, List<String> files) {
        html.raw("<td><details><summary>vespec view</summary><code>");
        String space = "";
        for (String word : view.words(finding.train().name, files)) {
            html.raw(space).text(word);
            space = " ";
        }
        html.raw("</code></details></td>");
    }
}
