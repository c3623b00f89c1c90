package org.vespec.cli.internal.live;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.live.LiveInput;
import org.vespec.adapters.internal.live.LiveOptions;
import org.vespec.adapters.internal.live.device.HostAndPort;
import org.vespec.adapters.internal.live.device.InputDevice;
import org.vespec.adapters.internal.live.record.RecordOptions;
import org.vespec.adapters.internal.live.record.Recorder;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.file.OutputGuard;
import org.vespec.analysis.internal.output.Printing;
import org.vespec.analysis.internal.report.Provenance;
import org.vespec.analysis.internal.run.Run;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.SourceLog;
import org.vespec.analysis.internal.spec.BareBus;
import org.vespec.analysis.internal.spec.LoadedSpec;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ExitStatus;
import org.vespec.cli.internal.options.ConstantOptions;
import org.vespec.cli.internal.options.OutputOptions;
import org.vespec.cli.internal.options.Subcommand;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.RuleDetails;
import org.vespec.viewer.internal.LivePage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code vespec monitor}. */
@Command(name = "monitor", description = "Check a live bus against a spec, until Ctrl-C.")
public final class MonitorCommand extends Subcommand {

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "SPEC",
            description = "The spec. With --http it may be left out.")
    @Nullable
    String spec;

    @Mixin
    ConstantOptions constants = new ConstantOptions();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "INPUT",
            description = "- reads a recording from standard input.")
    @Nullable
    String standardInput;

    @Mixin
    SourceOptions source = new SourceOptions();

    @Option(
            names = "--latency",
            paramLabel = "TIME",
            converter = Converters.Time.class,
            description = "The longest that a packet takes from the bus to here. Default: 500ms if it carries its time,"
                    + " else 20ms, or 40ms on a serial port.")
    long latency;

    @Option(
            names = "--stop-after",
            paramLabel = "PACKETS",
            converter = Converters.Count.class,
            description = "End after so many packets.")
    long stopAfter = LiveOptions.UNLIMITED;

    @Option(
            names = "--duration",
            paramLabel = "TIME",
            converter = Converters.Time.class,
            description = "End after this time, such as 90s or 8h.")
    long duration = LiveOptions.UNLIMITED;

    @Mixin
    RecordingOptions recording = new RecordingOptions();

    @Option(
            names = "--metrics",
            paramLabel = "[HOST:]PORT",
            converter = Converters.Port.class,
            description = "Serve Prometheus metrics, on loopback unless a host is named.")
    @Nullable
    HostAndPort metricsAddress;

    @Option(
            names = "--http",
            paramLabel = "[HOST:]PORT",
            converter = Converters.Port.class,
            description = "Show the run in the browser, on loopback unless a host is named.")
    @Nullable
    HostAndPort pageAddress;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    protected int run(Console console) throws IOException, InterruptedException {
        if (spec == null && pageAddress == null) {
            throw new UserException("monitor needs a SPEC; to look at a bus without one, add --http PORT");
        }
        InputDevice device = source.device(console, standardInput);
        RecordOptions recordOptions = recording.options();
        LoadedSpec loaded = load(console);
        OutputGuard guard = loaded.guard().reads(standardInput == null ? List.of() : List.of(standardInput));
        output.printing().files().check(recording.file == null ? guard : guard.creates(recording.file));
        LiveConsole live = new LiveConsole(console);
        Engine sample = loaded.newMonitor(verdict -> {});
        List<RuleDetails> rules = sample.ruleDetails();
        // A monitor of format 1 does not state its bus, and keeps having its packets taken for frames.
        boolean isMvb = !"".equals(sample.bus());
        LiveCounts counts = new LiveCounts(rules);
        // The page needs the clock too, to move on while the bus is silent.
        boolean hasDeadlines = pageAddress != null || rules.stream().anyMatch(RuleDetails::hasTimeBounds);
        SourceLog log = new SourceLog(live, output.printing().all());

        try (Interruption interruption = new Interruption(console, counts::packets)) {
            int status = ExitStatus.ERROR;
            try (LiveInput input = LiveInput.open(
                            device, new LiveOptions(latency, stopAfter, duration, hasDeadlines, isMvb), log);
                    Metrics metrics = metricsAddress == null ? null : Metrics.serve(metricsAddress, input, counts);
                    LivePage page = pageAddress == null ? null : new LivePage(pageAddress, loaded, device.name())) {
                List<RunListener> listeners = new ArrayList<>(List.of(counts));
                // Last of what can fail, so that a refused call leaves no file behind.
                if (recordOptions != null) {
                    Recorder recorder = Recorder.open(recordOptions, log);
                    counts.follow(recorder);
                    listeners.add(new RecorderFeed(recorder));
                }
                listeners.addAll(outputs(loaded, live, log, input));
                if (console.isTerminal()) {
                    listeners.add(new StatusLine(console, input, counts));
                }
                Run run = new Run(loaded, input, log, listeners);
                if (page != null) {
                    page.watch(run);
                }
                // The ring lives as long as the run; moving it now keeps that pause away from the first verdicts.
                System.gc();
                interruption.arm(input::stop);
                live.notice("vespec: ready, listening to " + device.name()
                        + (metrics == null ? "" : "; metrics at " + metrics.url())
                        + (page == null ? "" : "; open " + page.url() + " in a browser"));
                status = ExitStatus.of(run.check(), output.printing().files().isStrict());
            } finally {
                status = interruption.endWith(Math.max(status, live.finish()));
            }
            return status;
        }
    }

    private LoadedSpec load(Console console) throws IOException {
        if (spec == null) {
            return BareBus.spec();
        }
        return pageAddress == null
                ? console.specs().load(spec, constants.values())
                : console.specs().loadWithEverySignal(spec, constants.values());
    }

    /** The files go first, so that they are whole even if nobody ever reads the summary. */
    private List<RunListener> outputs(LoadedSpec loaded, LiveConsole live, SourceLog log, LiveInput input) {
        Printing printing = output.printing();
        Explainer explainer = printing.newExplainer();
        List<RunListener> listeners =
                printing.fileWriters(explainer, Provenance.ofLiveRun(loaded, recording.wholeFile()));
        boolean hasOtherOutputs = recording.file != null
                || metricsAddress != null
                || pageAddress != null
                || !printing.files().isEmpty();
        Runnable goOn = () -> log.notice("standard output can no longer be written; monitoring goes on");
        listeners.addAll(live.printers(printing, explainer, log, hasOtherOutputs ? goOn : input::stop));
        return listeners;
    }
}
