package org.vespec.analysis.internal.campaign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.output.JsonSummary;
import org.vespec.analysis.internal.output.RuleTable;
import org.vespec.analysis.internal.report.CampaignReport;
import org.vespec.analysis.internal.report.Example;
import org.vespec.analysis.internal.report.FileDigest;
import org.vespec.analysis.internal.report.RecordingRow;
import org.vespec.analysis.internal.result.Moment;
import org.vespec.analysis.internal.result.RuleOutcome;
import org.vespec.analysis.internal.result.RunTotals;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.Json;
import org.vespec.analysis.internal.text.OutputFormat;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.text.TextTable;

/** The one summary of many recordings: a row for each, and the totals of each rule. Any thread may add to it. */
public final class CampaignSummary {
    private static final int NAMES_SHOWN = 3;
    private static final int MOST_REMARKS = 50;

    /** A rule is shown with one example from each of the first so many recordings that violate it. */
    private static final int EXAMPLES = 3;

    /**
     * What one recording gave.
     *
     * @param totals null if it failed before its monitor could say anything
     * @param digest null if no report needs it
     * @param examples by the index of their rule
     */
    record Checked(
            RecordingRow row,
            @Nullable RunTotals totals,
            @Nullable FileDigest digest,
            Map<Integer, Example> examples) {}

    private final List<String> skipped;
    private final Map<Integer, Checked> early = new HashMap<>();
    private final List<RecordingRow> rows = new ArrayList<>();
    private final List<FileDigest> digests = new ArrayList<>();
    private final Map<Integer, List<Example>> examples = new HashMap<>();
    private @Nullable RunTotals sum;

    CampaignSummary(List<String> skipped) {
        this.skipped = skipped;
    }

    /** Recordings are numbered from 0, and are added up in that order whichever ends first. */
    synchronized void add(int number, Checked checked) {
        early.put(number, checked);
        for (Checked next = early.remove(rows.size()); next != null; next = early.remove(rows.size())) {
            rows.add(next.row());
            RunTotals totals = next.totals();
            if (totals != null) {
                sum = sum == null ? totals : sum.plus(totals);
            }
            if (next.digest() != null) {
                digests.add(next.digest());
            }
            next.examples().forEach(this::keep);
        }
    }

    private void keep(int rule, Example example) {
        List<Example> kept = examples.computeIfAbsent(rule, any -> new ArrayList<>());
        if (kept.size() < EXAMPLES) {
            kept.add(example);
        }
    }

    synchronized int finished() {
        return rows.size() + early.size();
    }

    /** The findings name the recordings that they are about. */
    public synchronized RunTotals totals() {
        RunTotals totals = sum != null
                ? sum
                : new RunTotals("", List.of(), 0, 0, 0, Moment.NO_TIME, Moment.NO_TIME, "", "", List.of());
        String problem = rows.stream()
                .filter(RecordingRow::hasErrors)
                .map(RecordingRow::problem)
                .findFirst()
                .orElse("");
        List<String> poor = rows.stream()
                .filter(row -> !row.quality().isEmpty())
                .map(RecordingRow::file)
                .toList();
        String quality = poor.isEmpty()
                ? ""
                : "Poor capture quality in " + poor.size() + " of " + Counts.of(rows.size(), "recording") + " ("
                        + firstOf(poor) + "): violations there may be the recorder's, not the train's.";
        return totals.withFindings(problem, quality, remarks());
    }

    private List<String> remarks() {
        Map<String, List<String>> filesByRemark = new LinkedHashMap<>();
        for (RecordingRow row : rows) {
            row.remarks()
                    .forEach(remark -> filesByRemark
                            .computeIfAbsent(remark, any -> new ArrayList<>())
                            .add(row.file()));
        }
        List<String> remarks = filesByRemark.entrySet().stream()
                .limit(MOST_REMARKS)
                .map(remark -> firstOf(remark.getValue()) + ": " + remark.getKey())
                .collect(Collectors.toCollection(ArrayList::new));
        if (filesByRemark.size() > MOST_REMARKS) {
            remarks.add(Counts.of(filesByRemark.size() - MOST_REMARKS, "more such remark")
                    + "; --format jsonl has those of each recording.");
        }
        if (!skipped.isEmpty()) {
            remarks.add("Not taken for recordings: " + firstOf(skipped) + ".");
        }
        return remarks;
    }

    synchronized CampaignReport report() {
        return new CampaignReport(
                totals(),
                rows,
                digests,
                (rule, most) -> examples.getOrDefault(rule, List.of()).stream()
                        .limit(most)
                        .toList());
    }

    public synchronized void print(OutputFormat format, TextOutput out) {
        if (format == OutputFormat.TEXT) {
            printText(out, totals());
        } else {
            printJson(out, totals());
        }
    }

    private void printJson(TextOutput out, RunTotals totals) {
        Json json = new Json(out).beginObject().field("type", "summary");
        JsonSummary.writeTotals(json, totals, true);
        json.name("recordings").beginArray();
        for (RecordingRow row : rows) {
            // The number is the exit status that a replay of this recording alone would have.
            json.beginObject().field("file", row.file()).field("status", row.hasErrors() ? 2 : row.fails() ? 1 : 0);
            json.field("packets", row.packets())
                    .field("violations", row.violations())
                    .field("violated", row.violated());
            if (!row.quality().isEmpty()) {
                json.field("quality", row.quality());
            }
            if (row.hasErrors()) {
                json.field("error", row.problem());
            }
            json.endObject();
        }
        json.endArray().field("skipped", skipped).endObject().endLine();
    }

    private void printText(TextOutput out, RunTotals totals) {
        out.paragraph(totals.quality());
        TextTable table = new TextTable("llrrl", "Recording", "Result", "Packets", "Violations", "");
        for (RecordingRow row : rows) {
            table.row(
                    row.file(),
                    row.result(),
                    Counts.grouped(row.packets()),
                    Counts.grouped(row.violations()),
                    row.details());
        }
        table.print(out);
        if (!totals.rules().isEmpty()) {
            RuleTable.print(out.newline(), totals.rules());
        }
        long violating = rows.stream().filter(row -> row.violations() > 0).count();
        long failed = rows.stream().filter(RecordingRow::hasErrors).count();
        out.newline()
                .line(Counts.of(rows.size(), "recording") + ", " + Counts.of(totals.packets(), "packet") + ": "
                        + Counts.grouped(violating) + " with violations, " + Counts.grouped(failed) + " with errors.");
        List<String> untested = totals.rules(RuleOutcome.UNTESTED).stream()
                .map(rule -> rule.heading().label())
                .toList();
        if (!untested.isEmpty()) {
            out.line("No recording has tested " + untested.size() + " of "
                    + Counts.of(totals.rules().size(), "rule") + ": " + firstOf(untested) + ".");
        }
        totals.remarks().forEach(out::line);
    }

    private static String firstOf(List<String> names) {
        return Counts.firstOf(names, NAMES_SHOWN);
    }
}
