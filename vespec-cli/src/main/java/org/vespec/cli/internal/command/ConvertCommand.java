package org.vespec.cli.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.Format;
import org.vespec.adapters.internal.RecordingWriter;
import org.vespec.adapters.internal.Recordings;
import org.vespec.analysis.internal.file.Backup;
import org.vespec.analysis.internal.file.OutputGuard;
import org.vespec.analysis.internal.file.RecordingTarget;
import org.vespec.analysis.internal.range.PacketRange;
import org.vespec.analysis.internal.range.RangeCopy;
import org.vespec.analysis.internal.run.SourceLog;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ExitStatus;
import org.vespec.cli.internal.console.ProgressBar;
import org.vespec.cli.internal.options.InputOptions;
import org.vespec.cli.internal.options.Subcommand;
import org.vespec.runtime.internal.PacketBatch;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.pipeline.RingSize;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "convert",
        description = "Write recordings in another format, or cut out a stretch.",
        footer = {
            "",
            "TIME is 12.5 or 12.5s, +30s from the first packet, 2024-05-31T14:30:12.5, 14:30:12.5 in UTC,",
            "or 'packet 912'. Both ends are included."
        })
public final class ConvertCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Recordings, as one stream; - is standard input.")
    List<String> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The result: .pcapng, .pcap, .log or .csv, perhaps with .gz; - is standard output.")
    String output = "";

    @Option(
            names = "--output-format",
            paramLabel = "FORMAT",
            description = "log, csv, pcap or pcapng. Without this, the name tells; standard output gets a log.")
    @Nullable
    String outputFormat;

    @Option(names = "--from", paramLabel = "TIME", description = "Leave out what comes before this.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "TIME", description = "Leave out what comes after this.")
    @Nullable
    String to;

    @Spec
    @Nullable
    CommandSpec command;

    @Mixin
    InputOptions input = new InputOptions();

    @Override
    protected int run(Console console) throws IOException {
        PacketRange stretch = new PacketRange(from, to);
        RecordingTarget target =
                new RecordingTarget(output, outputFormat(), Format.LOG, new OutputGuard().reads(files));
        SourceLog log = new SourceLog(console, false);
        RangeCopy copy = new RangeCopy(stretch);
        List<String> losses;
        try (PacketSource source = Recordings.open(files, input.readOptions(), log)) {
            losses = target.write(console.out(), writer -> {
                transfer(console, source, copy, writer);
                if (copy.packetsWritten() == 0
                        && !(stretch.isEverything() && copy.hasWrittenClock() && log.unreadableCount() == 0)) {
                    throw new UserException("nothing was written: "
                            + (copy.packetsRead() == 0
                                    ? "no packet could be read"
                                    : "the stretch holds none of the " + copy.describeRead()));
                }
                if (mayBeMeantAsInput()) {
                    console.notice("vespec: warning: " + output + " may have been meant as an input, so it is kept as "
                            + Backup.of(Path.of(output)));
                }
            });
        }
        console.notice("Wrote " + copy.describeWritten() + " to " + target + ".");
        log.counts().forEach((what, count) -> console.notice(Counts.grouped(count) + " " + what + "."));
        losses.forEach(loss -> console.notice("vespec: warning: this format leaves out " + loss));
        if (log.unreadableCount() > 0) {
            console.error("left out " + Counts.of(log.unreadableCount(), "place") + " that could not be read");
            return ExitStatus.ERROR;
        }
        return ExitStatus.OK;
    }

    /** The shell makes {@code -o *.pcapng} into an output that exists, and straight after it inputs with its ending. */
    private boolean mayBeMeantAsInput() {
        List<String> words =
                Objects.requireNonNull(command).commandLine().getParseResult().originalArgs();
        int next = words.indexOf(output) + 1;
        return next > 0
                && next < words.size()
                && files.contains(words.get(next))
                && words.get(next).endsWith(output.substring(Math.max(0, output.lastIndexOf('.'))))
                && Files.isRegularFile(Path.of(output));
    }

    private @Nullable Format outputFormat() {
        try {
            return outputFormat == null ? null : Format.named(outputFormat);
        } catch (IllegalArgumentException e) {
            throw new UserException("--output-format: " + e.getMessage(), e);
        }
    }

    private static void transfer(Console console, PacketSource source, RangeCopy copy, RecordingWriter writer)
            throws IOException {
        ProgressBar progress = new ProgressBar(console, source);
        for (PacketBatch batch = RingSize.RECORDING.newBatch(); source.fill(batch); batch.clear()) {
            copy.add(batch, writer);
            progress.afterBatch(batch);
        }
        console.status("");
    }
}
