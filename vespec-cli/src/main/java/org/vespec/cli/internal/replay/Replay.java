package org.vespec.cli.internal.replay;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.analysis.internal.campaign.Campaign;
import org.vespec.analysis.internal.campaign.CampaignSummary;
import org.vespec.analysis.internal.output.Printing;
import org.vespec.analysis.internal.report.Provenance;
import org.vespec.analysis.internal.result.RunTotals;
import org.vespec.analysis.internal.run.Run;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.SourceLog;
import org.vespec.analysis.internal.spec.LoadedSpec;
import org.vespec.analysis.internal.table.RunInput;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.OutputException;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ExitStatus;
import org.vespec.cli.internal.console.ProgressBar;
import org.vespec.runtime.internal.PacketSource;

/** What a call of {@code replay} asks for. */
public record Replay(
        String spec, Map<String, String> constants, List<String> files, ReadOptions reading, Printing printing) {
    /** Checks the files as one stream, and returns the exit status. */
    public int run(Console console) throws IOException {
        LoadedSpec loaded = console.specs().load(spec, constants);
        if (!printing.files().isEmpty()) {
            printing.files().check(loaded.guard().reads(files));
        }
        SourceLog log = new SourceLog(console, printing.all());
        RunInput input = RunInput.of(loaded, files, reading, log);
        try (PacketSource source = input.open(log)) {
            List<RunListener> listeners =
                    printing.listeners(console.out(), input.areFiles(), Provenance.ofReplay(loaded, files));
            if (console.isTerminal()) {
                listeners.add(new ProgressBar(console, source));
            }
            return ExitStatus.of(
                    new Run(input, source, log, listeners).check(),
                    printing.files().isStrict());
        }
    }

    /** Checks each recording with a monitor of its own, and returns the exit status of their joint result. */
    public int runIndependently(Console console) throws IOException, InterruptedException {
        Campaign campaign = new Campaign(console.specs().load(spec, constants), files, reading, printing, console);
        long started = System.nanoTime();
        CampaignSummary summary = campaign.check(
                console.out(),
                (finished, all) -> console.status(ProgressBar.line(
                        (double) finished / all,
                        System.nanoTime() - started,
                        Counts.grouped(finished) + " of " + Counts.of(all, "recording"))));
        console.status("");
        RunTotals totals = summary.totals();
        int status = ExitStatus.of(
                totals.isIncomplete() || campaign.hasFailedOutput(),
                totals.fails(printing.files().isStrict()));
        try {
            summary.print(printing.format(), console.out());
        } catch (OutputException e) {
            return Math.max(status, console.report(e));
        }
        return status;
    }
}
