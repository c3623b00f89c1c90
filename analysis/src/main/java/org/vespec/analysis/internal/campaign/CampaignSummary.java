package org.vespec.analysis.internal.campaign;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.Json;
import org.vespec.analysis.internal.text.OutputFormat;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.text.TextTable;
import org.vespec.runtime.internal.RuleDetails;

/** The one summary of many recordings: a row for each, and the totals of each rule. Any thread may add to it. */
public final class CampaignSummary {
    private static final int NAMES_SHOWN = 3;

    private final Map<Integer, RecordingOutcome> outcomes = new TreeMap<>();
    private final Map<String, RuleTotal> rules = new LinkedHashMap<>();
    private final List<String> skipped = new ArrayList<>();

    synchronized void skip(List<String> files) {
        skipped.addAll(files);
    }

    synchronized void add(int number, RecordingOutcome outcome, List<RuleDetails> itsRules) {
        outcomes.put(number, outcome);
        itsRules.forEach(
                rule -> rules.computeIfAbsent(rule.name(), RuleTotal::new).add(rule));
    }

    synchronized int finished() {
        return outcomes.size();
    }

    public synchronized boolean hasErrors() {
        return outcomes.values().stream().anyMatch(RecordingOutcome::hasErrors);
    }

    public synchronized boolean hasViolations() {
        return outcomes.values().stream().anyMatch(outcome -> outcome.violations() > 0);
    }

    public synchronized void print(OutputFormat format, TextOutput out) {
        if (format == OutputFormat.TEXT) {
            printText(out);
        } else {
            printJson(out);
        }
    }

    private long packets() {
        return outcomes.values().stream().mapToLong(RecordingOutcome::packets).sum();
    }

    private void printJson(TextOutput out) {
        Json json = new Json(out).beginObject().field("type", "summary").field("packets", packets());
        json.name("properties").beginArray();
        for (RuleTotal rule : rules.values()) {
            json.beginObject().field("name", rule.name).field("violations", rule.violations);
            json.field("validations", rule.validations).field("pending", rule.pending);
            json.field("triggered", rule.triggeredIn > 0).endObject();
        }
        json.endArray().name("recordings").beginArray();
        for (RecordingOutcome outcome : outcomes.values()) {
            json.beginObject()
                    .field("file", outcome.file())
                    .field("status", outcome.hasErrors() ? 2 : outcome.violations() > 0 ? 1 : 0);
            json.field("packets", outcome.packets()).field("violations", outcome.violations());
            json.field("violated", outcome.violated());
            if (!outcome.problem().isEmpty()) {
                json.field("error", outcome.problem());
            }
            json.endObject();
        }
        json.endArray().field("skipped", skipped).endObject().endLine();
    }

    private void printText(TextOutput out) {
        printRecordings(out);
        if (!rules.isEmpty()) {
            printRules(out.newline());
        }
        Collection<RecordingOutcome> all = outcomes.values();
        long violating = all.stream().filter(one -> one.violations() > 0).count();
        long failed = all.stream().filter(RecordingOutcome::hasErrors).count();
        out.newline()
                .line(Counts.of(all.size(), "recording") + ", " + Counts.of(packets(), "packet") + ": "
                        + Counts.grouped(violating) + " with violations, " + Counts.grouped(failed) + " with errors.");
        Map<String, List<String>> filesByRemark = new LinkedHashMap<>();
        for (RecordingOutcome outcome : all) {
            outcome.remarks()
                    .forEach(remark -> filesByRemark
                            .computeIfAbsent(remark, any -> new ArrayList<>())
                            .add(outcome.file()));
        }
        filesByRemark.forEach((remark, files) -> out.line(firstOf(files) + ": " + remark));
        if (!skipped.isEmpty()) {
            out.line("Not taken for recordings: " + firstOf(skipped) + ".");
        }
    }

    private void printRecordings(TextOutput out) {
        TextTable table = new TextTable("llrrl", "Recording", "Result", "Packets", "Violations", "");
        for (RecordingOutcome outcome : outcomes.values()) {
            String rulesViolated = firstOf(outcome.violated());
            table.row(
                    outcome.file(),
                    result(outcome),
                    Counts.grouped(outcome.packets()),
                    Counts.grouped(outcome.violations()),
                    rulesViolated
                            + (rulesViolated.isEmpty() || outcome.problem().isEmpty() ? "" : "; ")
                            + outcome.problem());
        }
        table.print(out);
    }

    private static String result(RecordingOutcome outcome) {
        if (outcome.hasErrors()) {
            return "error";
        }
        return outcome.violations() > 0 ? "violated" : outcome.packets() == 0 ? "no packets" : "no violation";
    }

    private void printRules(TextOutput out) {
        TextTable table = new TextTable("lrrrl", "Rule", "Violations", "Validations", "Pending", "");
        for (RuleTotal rule : rules.values()) {
            List<String> notes = new ArrayList<>();
            note(notes, "violated", rule.violatedIn);
            note(notes, "ended", rule.endedIn);
            note(notes, "set aside", rule.setAsideIn);
            if (rule.triggeredIn == 0) {
                notes.add("never triggered");
            }
            table.row(
                    rule.name,
                    Counts.grouped(rule.violations),
                    Counts.grouped(rule.validations),
                    Counts.grouped(rule.pending),
                    String.join("; ", notes));
        }
        table.print(out);
    }

    private static void note(List<String> notes, String what, long recordings) {
        if (recordings > 0) {
            notes.add(what + " in " + Counts.of(recordings, "recording"));
        }
    }

    private static String firstOf(List<String> names) {
        return Counts.firstOf(names, NAMES_SHOWN);
    }
}
