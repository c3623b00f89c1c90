package org.vespec.fleet.internal.findings;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.fleet.internal.result.ResultFolder;
import org.vespec.fleet.internal.result.RuleFigures;
import org.vespec.fleet.internal.result.RunFigures;
import org.vespec.fleet.internal.result.RunFiles;
import org.vespec.sheets.internal.csv.CsvWriter;

/** The two CSV tables: a row for each rule and run, and for each rule and train. */
public final class FleetTables {
    private static final List<String> RULE_COLUMNS = List.of(
            "rule",
            "id",
            "severity",
            "result",
            "checks",
            "violations",
            "pending",
            "hours",
            "violations_an_hour",
            "first_violation",
            "slowest",
            "why");

    private FleetTables() {}

    /** Each run's figures are read once, so this also adds them to the tally. */
    public static void writeRuns(OutputStream out, ResultFolder results, List<RunFiles> runs, FleetTally tally)
            throws IOException {
        CsvWriter csv = table(out, "train", "run", "start");
        for (RunFiles run : runs) {
            RunFigures figures = results.figures(run);
            tally.add(run, figures);
            for (RuleFigures rule : figures.rules()) {
                csv.text(run.first().train());
                csv.text(run.first().name());
                moment(csv, figures.start());
                endRow(csv, new RuleTally(figures, rule));
            }
        }
        csv.finish();
    }

    public static void writeTrains(OutputStream out, FleetTally tally) throws IOException {
        CsvWriter csv = table(out, "train", "runs", "violated_runs");
        for (TrainTally train : tally.trains()) {
            for (RuleTally rule : train.rules) {
                csv.text(train.name);
                csv.number(BigDecimal.valueOf(rule.runs));
                csv.number(BigDecimal.valueOf(rule.violatedRuns));
                endRow(csv, rule);
            }
        }
        csv.finish();
    }

    private static CsvWriter table(OutputStream out, String... first) throws IOException {
        return new CsvWriter(
                out,
                CsvWriter.Dialect.PLAIN,
                Stream.concat(Stream.of(first), RULE_COLUMNS.stream()).toList());
    }

    private static void endRow(CsvWriter csv, RuleTally rule) throws IOException {
        csv.text(rule.sum.rule().name());
        csv.text(rule.sum.rule().id());
        csv.text(RuleFigures.severity(rule.sum.rule().isWarning()));
        csv.text(rule.sum.outcome().toString());
        known(csv, rule.sum.checks(), 0);
        known(csv, rule.violations(), 0);
        known(csv, rule.sum.pending(), 0);
        rounded(csv, rule.hours());
        rounded(csv, rule.rate());
        RuleFigures.FirstViolation first = rule.sum.first();
        moment(csv, first == null ? -1 : first.time());
        known(csv, rule.sum.slowest(), 9);
        csv.text(rule.sum.why());
        csv.endRow();
    }

    private static void known(CsvWriter csv, long units, int decimals) {
        if (units < 0) {
            csv.skip();
        } else {
            csv.number(BigDecimal.valueOf(units, decimals));
        }
    }

    private static void rounded(CsvWriter csv, double value) {
        if (Double.isNaN(value)) {
            csv.skip();
        } else {
            csv.number(new BigDecimal(value, new MathContext(6)).stripTrailingZeros());
        }
    }

    private static void moment(CsvWriter csv, long time) {
        if (time >= 0 && TimeText.isDate(time)) {
            csv.text(TimeText.moment(time));
        } else {
            known(csv, time, 9);
        }
    }
}
