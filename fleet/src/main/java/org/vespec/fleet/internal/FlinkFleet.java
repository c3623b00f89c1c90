package org.vespec.fleet.internal;

import java.io.File;
import java.io.IOException;
import java.util.List;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.fs.Path;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.analysis.CompiledSpec;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.OutputFormat;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ExitStatus;
import org.vespec.cli.internal.fleet.FleetRequest;
import org.vespec.cli.internal.fleet.FleetRunner;
import org.vespec.fleet.internal.archive.ArchiveListing;
import org.vespec.fleet.internal.archive.FlinkFiles;
import org.vespec.fleet.internal.findings.FleetPage;
import org.vespec.fleet.internal.findings.FleetSummary;
import org.vespec.fleet.internal.findings.FleetTables;
import org.vespec.fleet.internal.findings.FleetTally;
import org.vespec.fleet.internal.findings.ViewerCall;
import org.vespec.fleet.internal.job.ClusterWorkers;
import org.vespec.fleet.internal.job.FleetJob;
import org.vespec.fleet.internal.job.FlinkSettings;
import org.vespec.fleet.internal.job.JobSetup;
import org.vespec.fleet.internal.result.ResultFolder;

/** One call of {@code vespec fleet}, from its options to its exit status. */
public final class FlinkFleet implements FleetRunner {
    private static final int MOST_NAMES = 5;
    private static final int MOST_PROBLEMS = 100;

    @Override
    public int run(FleetRequest request, Console console) throws IOException, InterruptedException {
        CompiledSpec spec = compile(request, console);
        Configuration flink = FlinkSettings.ofUser();
        Path archive = FlinkFiles.named(request.archive());
        ResultFolder results = new ResultFolder(FlinkFiles.named(request.output()));
        UserException.require(
                !FlinkFiles.isWithin(results.root(), archive),
                "the results would lie in the archive, and be taken for recordings; give -o a folder outside it");
        ArchiveListing listing = ArchiveListing.of(archive);
        List<String> skipped = listing.skipped();
        if (!skipped.isEmpty()) {
            console.notice("vespec: passed over, as no recording of a train: " + Counts.firstOf(skipped, MOST_NAMES));
        }
        results.claim();
        ReadOptions reading = request.reading();
        JobSetup setup = new JobSetup(
                spec,
                request.release(),
                archive,
                results,
                request.longestGap(),
                request.mostDetails(),
                request.formatName(),
                reading.udpPort(),
                reading.probe());
        FleetJob.Outcome outcome;
        try (ClusterWorkers workers = new ClusterWorkers(flink, request.cluster(), request.parallelism(), console)) {
            outcome = new FleetJob(setup, workers).check(listing.trains().values());
        }
        FleetTally tally = new FleetTally(listing.trains().keySet(), listing.problems());
        writeOverviews(results, outcome, tally, new ViewerCall(request.spec(), request.viewOptions(), archive));
        print(request, console, outcome, tally);
        console.notice("Checked " + Counts.of(outcome.runs().size() - outcome.reused(), "run")
                + ", and kept the results of " + Counts.grouped(outcome.reused()) + ". See "
                + FlinkFiles.shown(results.file(ResultFolder.PAGE)));
        return !tally.problems().isEmpty()
                ? ExitStatus.ERROR
                : tally.fails(request.isStrict()) ? ExitStatus.VIOLATION : ExitStatus.OK;
    }

    private static CompiledSpec compile(FleetRequest request, Console console) throws IOException {
        try {
            var named = new File(request.spec()).toPath();
            CompiledSpec spec = CompiledSpec.load(named, request.constants());
            if (!spec.warnings().isEmpty()) {
                console.diagnostic(spec.warnings());
            }
            // A monitor holds its spec's path, and another way to type that must not have all checked again.
            var plain = named.toAbsolutePath().normalize();
            return plain.equals(named) ? spec : CompiledSpec.load(plain, request.constants());
        } catch (IOException e) {
            // The console prints a spec's errors in their own form.
            if (e.getCause() instanceof UserException refusal) {
                throw refusal;
            }
            throw e;
        }
    }

    private static void writeOverviews(
            ResultFolder results, FleetJob.Outcome outcome, FleetTally tally, ViewerCall view) throws IOException {
        FlinkFiles.write(
                results.file(ResultFolder.RUN_TABLE),
                out -> FleetTables.writeRuns(out, results, outcome.runs(), tally));
        FlinkFiles.write(results.file(ResultFolder.TRAIN_TABLE), out -> FleetTables.writeTrains(out, tally));
        FlinkFiles.write(results.file(ResultFolder.SUMMARY), stream -> {
            TextOutput out = new TextOutput(ResultFolder.SUMMARY, stream);
            FleetSummary.printJson(out, tally, outcome.reused());
            out.flush();
        });
        FlinkFiles.write(results.file(ResultFolder.PAGE), out -> out.write(FleetPage.of(tally, view)));
    }

    private static void print(FleetRequest request, Console console, FleetJob.Outcome outcome, FleetTally tally) {
        List<String> problems = tally.problems();
        problems.stream().limit(MOST_PROBLEMS).forEach(console::error);
        if (problems.size() > MOST_PROBLEMS) {
            console.error(Counts.grouped(problems.size() - MOST_PROBLEMS) + " more are in " + ResultFolder.SUMMARY);
        }
        if (request.format() == OutputFormat.JSONL) {
            FleetSummary.printJson(console.out(), tally, outcome.reused());
        } else {
            FleetSummary.printText(console.out(), tally);
        }
        console.out().flush();
    }
}
