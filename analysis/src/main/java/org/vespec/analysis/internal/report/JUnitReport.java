package org.vespec.analysis.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.vespec.analysis.internal.explain.ShownViolation;
import org.vespec.analysis.internal.file.WholeFile;
import org.vespec.analysis.internal.result.PlaceCount;
import org.vespec.analysis.internal.result.RuleCounts;
import org.vespec.analysis.internal.result.RuleOutcome;
import org.vespec.analysis.internal.result.RuleSummary;
import org.vespec.analysis.internal.result.RunTotals;
import org.vespec.analysis.internal.text.Counts;

/** {@code --junit}: a test case for each rule. One that is untested is skipped, or fails a strict check; it never passes. */
final class JUnitReport {
    private static final int MOST_PLACES = 20;
    private static final int MOST_EXAMPLES = 3;

    private final RunTotals totals;
    private final boolean isStrict;
    private final Example.Source examples;
    private final Markup xml = new Markup();

    JUnitReport(RunTotals totals, boolean isStrict, Example.Source examples) {
        this.totals = totals;
        this.isStrict = isStrict;
        this.examples = examples;
    }

    void write(String file, Provenance provenance, List<FileDigest> recordings) throws IOException {
        int errors = totals.isIncomplete() ? 1 : 0;
        int untested = totals.rules(RuleOutcome.UNTESTED).size();
        int failures = totals.rules(RuleOutcome.VIOLATED).size() + (isStrict ? untested : 0);
        xml.raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n<testsuite")
                .attribute("name", totals.specName());
        xml.raw(" tests=\"" + (totals.rules().size() + errors) + "\" failures=\"" + failures + "\" errors=\"" + errors
                + "\" skipped=\"" + (isStrict ? 0 : untested) + "\" time=\"0\">\n");
        writeProperties(provenance, recordings);
        for (int rule = 0; rule < totals.rules().size(); rule++) {
            writeCase(rule);
        }
        if (errors > 0) {
            // No rule can have this name.
            beginCase("the whole input was checked");
            xml.raw("<error").attribute("message", totals.problem()).raw(">");
            totals.remarks().forEach(this::line);
            xml.raw("</error></testcase>\n");
        }
        xml.raw("<system-out>");
        lineIfAny("", totals.quality());
        recordings.forEach(recording -> line("Input: " + recording.name()));
        line(totals.extent() + ": " + totals.verdict() + ".");
        totals.remarks().forEach(this::line);
        xml.raw("</system-out>\n</testsuite>\n</testsuites>\n");
        WholeFile.write(Path.of(file), xml.toBytes());
    }

    private void writeProperties(Provenance provenance, List<FileDigest> recordings) {
        xml.raw("<properties>");
        property("quality", totals.quality());
        property("program", Provenance.program());
        provenance.specFiles().forEach(spec -> property("spec " + spec.name(), spec.hashText()));
        property("set", String.join(" ", provenance.constants()));
        recordings.forEach(recording -> property("recording " + recording.name(), recording.hashText()));
        xml.raw("</properties>\n");
    }

    private void property(String name, String value) {
        if (!value.isEmpty()) {
            xml.raw("<property")
                    .attribute("name", name)
                    .attribute("value", value)
                    .raw("/>\n");
        }
    }

    private void beginCase(String name) {
        xml.raw("<testcase")
                .attribute("classname", totals.specName())
                .attribute("name", name)
                .raw(" time=\"0\">");
    }

    private void writeCase(int index) {
        RuleSummary rule = totals.rules().get(index);
        beginCase(rule.name());
        xml.raw("<properties>");
        property("id", rule.heading().id());
        property("severity", rule.heading().severity());
        property("result", rule.outcome().toString());
        property(
                "checks",
                rule.counts().checks() == RuleCounts.UNKNOWN
                        ? ""
                        : Long.toString(rule.counts().checks()));
        property("margin", String.join("; ", rule.marginTexts()));
        property("notes", String.join("; ", rule.notes()));
        xml.raw("</properties>");
        String id = rule.heading().id().isEmpty() ? "" : rule.heading().id() + ": ";
        if (rule.outcome() == RuleOutcome.VIOLATED) {
            String places = rule.placesText();
            xml.raw("<failure").attribute("type", rule.heading().isWarning() ? "warning" : "violation");
            xml.attribute(
                            "message",
                            id + Counts.of(rule.violations(), "violation") + (places.isEmpty() ? "" : ": " + places))
                    .raw(">");
            writeFailure(index, rule);
            xml.raw("</failure>");
        } else if (rule.outcome() == RuleOutcome.UNTESTED) {
            xml.raw(isStrict ? "<failure type=\"untested\"" : "<skipped")
                    .attribute("message", id + "untested: " + rule.why())
                    .raw("/>");
        }
        xml.raw("</testcase>\n");
    }

    private void writeFailure(int index, RuleSummary rule) {
        lineIfAny("", totals.quality());
        line(rule.heading().place() + ": " + rule.heading().text());
        List<PlaceCount> places = rule.places();
        for (PlaceCount place : places.subList(0, Math.min(places.size(), MOST_PLACES))) {
            line((place.where().isEmpty() ? "" : place.where() + ": ")
                    + Counts.of(place.violations(), "violation")
                    + (totals.runs() > 1 ? "" : " from " + place.began() + " to " + place.last()));
        }
        if (places.size() > MOST_PLACES) {
            line("and " + Counts.grouped(places.size() - MOST_PLACES) + " more");
        }
        examples.of(index, MOST_EXAMPLES).forEach(example -> writeExample(example.violation()));
    }

    private void writeExample(ShownViolation violation) {
        line("");
        line("At " + violation.origin + (totals.runs() > 1 ? " of " + violation.input : "")
                + (violation.where.isEmpty() ? "" : ", " + violation.where));
        line("  failed: " + violation.failedPart);
        line("  reason: " + violation.reason);
        lineIfAny("  values at the origin: ", ShownViolation.valuesText(violation.originValues));
        lineIfAny("  values: ", ShownViolation.valuesText(violation.values));
        lineIfAny("  episode: ", violation.episode.count() > 1 ? violation.episode.toString() : "");
        lineIfAny("  note: ", violation.note);
        violation.packetLines().forEach(packet -> line("  " + packet));
    }

    private void lineIfAny(String label, String text) {
        if (!text.isEmpty()) {
            line(label + text);
        }
    }

    private void line(String text) {
        xml.text(text).raw("\n");
    }
}
