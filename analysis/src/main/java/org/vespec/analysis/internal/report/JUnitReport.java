package org.vespec.analysis.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.vespec.analysis.internal.explain.ShownViolation;
import org.vespec.analysis.internal.explain.ViolationGroup;
import org.vespec.analysis.internal.file.WholeFile;
import org.vespec.analysis.internal.report.KeptExamples.Example;
import org.vespec.analysis.internal.run.RuleResult;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.InputInfo;
import org.vespec.runtime.internal.RuleDetails;

/** {@code --junit}: a test case for each rule. One that has shown nothing is skipped, not passed. */
final class JUnitReport implements RunListener {
    private static final int MOST_GROUPS = 20;
    private static final int MOST_EXAMPLES = 3;

    private final String file;
    private final KeptExamples evidence;
    private final Markup xml = new Markup();

    JUnitReport(String file, KeptExamples evidence) {
        this.file = file;
        this.evidence = evidence;
    }

    @Override
    public void onSummary(RunSummary summary) throws IOException {
        Engine engine = summary.engine();
        int errors = summary.isIncomplete() ? 1 : 0;
        int failures = Overview.withResult(engine, RuleResult.VIOLATED).size();
        int skipped = Overview.unproven(engine);
        xml.raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n<testsuite");
        xml.attribute("name", engine.specName());
        xml.raw(" tests=\"" + (engine.rules().size() + errors) + "\" failures=\"" + failures + "\" errors=\"" + errors
                + "\" skipped=\"" + skipped + "\" time=\"0\">\n");
        for (RuleDetails rule : engine.ruleDetails()) {
            beginCase(engine, rule.name());
            writeResult(rule);
            xml.raw("</testcase>\n");
        }
        if (errors > 0) {
            // No rule can have this name.
            beginCase(engine, "the whole input was checked");
            xml.raw("<error").attribute("message", String.join(" ", summary.remarks()));
            xml.raw("/></testcase>\n");
        }
        xml.raw("<system-out>");
        for (InputInfo input : summary.inputs()) {
            line("Input: " + input.name());
        }
        line(Counts.of(engine.packets(), "packet") + ".");
        for (String remark : summary.remarks()) {
            line(remark);
        }
        xml.raw("</system-out>\n</testsuite>\n</testsuites>\n");
        WholeFile.write(Path.of(file), xml.toBytes());
    }

    private void beginCase(Engine engine, String name) {
        xml.raw("<testcase").attribute("classname", engine.specName()).attribute("name", name);
        xml.raw(" time=\"0\">");
    }

    private void writeResult(RuleDetails rule) {
        RuleResult result = RuleResult.of(rule);
        if (result == RuleResult.VIOLATED) {
            String brief = evidence.suspects().brief(rule);
            xml.raw("<failure type=\"violation\"");
            xml.attribute("message", Counts.of(rule.violations(), "violation") + (brief.isEmpty() ? "" : ": " + brief));
            xml.raw(">");
            writeFailure(rule);
            xml.raw("</failure>");
        } else if (result.isUnproven()) {
            xml.raw("<skipped").attribute("message", result.toString()).raw("/>");
        }
    }

    private void writeFailure(RuleDetails rule) {
        line(rule.place() + ": " + rule.formula());
        List<ViolationGroup> groups = evidence.suspects().of(rule);
        for (ViolationGroup group : groups.subList(0, Math.min(groups.size(), MOST_GROUPS))) {
            line((group.where().isEmpty() ? "" : group.where() + ": ") + Counts.of(group.count(), "violation")
                    + " from " + group.first() + " to " + group.last());
        }
        if (groups.size() > MOST_GROUPS) {
            line("and " + Counts.grouped(groups.size() - MOST_GROUPS) + " more");
        }
        for (Example example : evidence.examples(rule, MOST_EXAMPLES)) {
            ShownViolation witness = example.witness();
            line("");
            line("At " + witness.origin + (witness.group.where().isEmpty() ? "" : ", " + witness.group.where()));
            line("  failed: " + witness.failedPart);
            line("  reason: " + witness.reason);
            if (!witness.values.isEmpty()) {
                line("  values: " + ShownViolation.valuesText(witness.values));
            }
            if (!example.note().isEmpty()) {
                line("  note: " + example.note());
            }
            for (String packet : witness.packetLines()) {
                line("  " + packet);
            }
        }
    }

    private void line(String text) {
        xml.text(text).raw("\n");
    }
}
