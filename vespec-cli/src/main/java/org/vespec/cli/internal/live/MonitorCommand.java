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
import org.vespec.analysis.internal.file.OutputGuard;
import org.vespec.analysis.internal.run.Run;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.SourceLog;
import org.vespec.analysis.internal.spec.LoadedSpec;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ExitStatus;
import org.vespec.cli.internal.options.OutputOptions;
import org.vespec.cli.internal.options.SpecOptions;
import org.vespec.cli.internal.options.Subcommand;
import org.vespec.runtime.internal.MonitorClass;
import org.vespec.runtime.internal.RuleDetails;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code vespec monitor}. */
@Command(name = "monitor", description = "Check a live bus against a spec, until Ctrl-C.")
public final class MonitorCommand extends Subcommand {
    private static final String NEAR_LOSS = "next to a loss: the source may have missed frames that this rests on";

    @Mixin
    SpecOptions spec = new SpecOptions();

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

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    protected int run(Console console) throws IOException {
        InputDevice device = source.device(console, standardInput);
        RecordOptions recordOptions = recording.options();
        LoadedSpec loaded = spec.load(console);
        OutputGuard guard = loaded.guard().reads(standardInput == null ? List.of() : List.of(standardInput));
        output.printing().files().check(recording.file == null ? guard : guard.creates(recording.file));
        MonitorClass monitor = loaded.monitorClass();
        List<RuleDetails> rules = monitor.newMonitor(verdict -> {}).ruleDetails();
        boolean hasDeadlines = rules.stream().anyMatch(RuleDetails::hasTimeBounds);
        SourceLog log = new SourceLog(console, output.printing().all());
        LiveCounts tally = new LiveCounts(rules);

        try (Interruption interruption = new Interruption(console, tally);
                LiveInput input =
                        LiveInput.open(device, new LiveOptions(latency, stopAfter, duration, hasDeadlines), log);
                Metrics metrics = metricsAddress == null ? null : Metrics.serve(metricsAddress, input, tally)) {
            List<RunListener> listeners = new ArrayList<>(List.of(tally));
            if (console.isTerminal()) {
                listeners.add(new StatusLine(console, input, tally));
            }
            // Last of what can fail, so that a refused call leaves no file behind.
            if (recordOptions != null) {
                Recorder recorder = Recorder.open(recordOptions, log);
                tally.follow(recorder);
                listeners.add(new RecorderFeed(recorder));
            }
            listeners.addAll(output.printing()
                    .liveListeners(console.out(), verdict -> input.isNearLoss(verdict) ? NEAR_LOSS : ""));
            Run run = new Run(monitor, input, log, listeners);
            // The ring lives as long as the run; moving it now keeps that pause away from the first verdicts.
            System.gc();
            interruption.arm(input::stop);
            console.notice("vespec: ready, listening to " + device.name()
                    + (metrics == null ? "" : "; metrics at " + metrics.url()));
            return interruption.endWith(ExitStatus.of(run.check()));
        }
    }
}
