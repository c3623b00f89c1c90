package org.vespec.cli.internal.replay;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vespec.cli.internal.console.Counts;
import org.vespec.cli.internal.console.ExitStatus;
import org.vespec.cli.internal.console.Json;
import org.vespec.cli.internal.console.Output;
import org.vespec.cli.internal.console.Table;
import org.vespec.runtime.internal.RuleDetails;

/** The one summary of many recordings: a row for each, and the totals of each rule. Any thread may add to it. */
final class JointSummary {
    private static final int NAMES_SHOWN = 3;

    private final Map<Integer, Outcome> outcomes = new TreeMap<>();
    private final Map<String, RuleTotal> rules = new LinkedHashMap<>();
    private final List<String> skipped;

    JointSummary(List<String> skipped) {
        this.skipped = skipped;
    }

    synchronized void add(int number, Outcome outcome, List<RuleDetails> itsRules) {
        outcomes.put(number, outcome);
        itsRules.forEach(
                rule -> rules.computeIfAbsent(rule.name(), RuleTotal::new).add(rule));
    }

    synchronized int finished() {
        return outcomes.size();
    }

    synchronized int exitStatus() {
        return outcomes.values().stream().mapToInt(Outcome::status).max().orElse(ExitStatus.OK);
    }

    private long packets() {
        return outcomes.values().stream().mapToLong(Outcome::packets).sum();
    }

    synchronized void printJson(Output out) {
        Json json = new Json(out).beginObject().field("type", "summary").field("packets", packets());
        json.name("properties").beginArray();
        for (RuleTotal rule : rules.values()) {
            json.beginObject().field("name", rule.name).field("violations", rule.violations);
            json.field("validations", rule.validations).field("pending", rule.pending);
            json.field("triggered", rule.triggeredIn > 0).endObject();
        }
        json.endArray().name("recordings").beginArray();
        for (Outcome outcome : outcomes.values()) {
            json.beginObject().field("file", outcome.file()).field("status", outcome.status());
            json.field("packets", outcome.packets()).field("violations", outcome.violations());
            json.field("violated", outcome.violated());
            if (!outcome.problem().isEmpty()) {
                json.field("error", outcome.problem());
            }
            json.endObject();
        }
        json.endArray().field("skipped", skipped).endObject().endLine();
    }

    synchronized void printText(Output out) {
        printRecordings(out);
        if (!rules.isEmpty()) {
            printRules(out.newline());
        }
        Collection<Outcome> all = outcomes.values();
        long violating = all.stream().filter(one -> one.violations() > 0).count();
        long failed =
                all.stream().filter(one -> one.status() == ExitStatus.ERROR).count();
        out.newline()
                .line(Counts.of(all.size(), "recording") + ", " + Counts.of(packets(), "packet") + ": "
                        + Counts.grouped(violating) + " with violations, " + Counts.grouped(failed) + " with errors.");
        Map<String, List<String>> filesByRemark = new LinkedHashMap<>();
        for (Outcome outcome : all) {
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

    private void printRecordings(Output out) {
        Table table = new Table("llrrl", "Recording", "Result", "Packets", "Violations", "");
        for (Outcome outcome : outcomes.values()) {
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

    private static String result(Outcome outcome) {
        return switch (outcome.status()) {
            case ExitStatus.ERROR -> "error";
            case ExitStatus.VIOLATION -> "violated";
            default -> outcome.packets() == 0 ? "no packets" : "no violation";
        };
    }

    private void printRules(Output out) {
        Table table = new Table("lrrrl", "Rule", "Violations", "Validations", "Pending", "");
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
