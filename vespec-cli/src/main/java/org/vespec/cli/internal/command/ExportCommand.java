package org.vespec.cli.internal.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.file.OutputGuard;
import org.vespec.analysis.internal.file.WholeFile;
import org.vespec.analysis.internal.range.PacketRange;
import org.vespec.analysis.internal.run.SourceLog;
import org.vespec.analysis.internal.spec.LoadedSpec;
import org.vespec.analysis.internal.table.RunInput;
import org.vespec.analysis.internal.table.SignalExport;
import org.vespec.analysis.internal.table.TableForm;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.Messages;
import org.vespec.analysis.internal.text.TimeText;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ExitStatus;
import org.vespec.cli.internal.console.ProgressBar;
import org.vespec.cli.internal.options.DurationConverter;
import org.vespec.cli.internal.options.InputOptions;
import org.vespec.cli.internal.options.SpecOptions;
import org.vespec.cli.internal.options.Subcommand;
import org.vespec.runtime.internal.PacketSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Write the signals of recordings as a table, for a spreadsheet or for 'replay'.",
        footer = {"", "TIME is as for 'convert'. Both ends are included."})
final class ExportCommand extends Subcommand {
    /** A shorter stretch after the last row is the usual end of a cycle. */
    private static final long NOTABLE_TAIL = 2_000_000_000L;

    @Mixin
    SpecOptions spec = new SpecOptions();

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Recordings or signal tables, as one stream; - is standard input.")
    List<String> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The table: .csv or .xlsx; - is standard output, which gets CSV.")
    String output = "";

    @Option(
            names = "--signals",
            split = ",",
            paramLabel = "NAME",
            description = "Only these, in this order: names, patterns such as 'Door*', or ports such as 0x210.")
    List<String> signals = new ArrayList<>();

    @Option(
            names = "--every",
            paramLabel = "DURATION",
            converter = DurationConverter.class,
            description = "Give the values that hold at each multiple of this time, and not each sample.")
    @Nullable
    Long every;

    @Option(names = "--from", paramLabel = "TIME", description = "Leave out what comes before this.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "TIME", description = "Leave out what comes after this.")
    @Nullable
    String to;

    @Option(
            names = "--decimal-comma",
            description = "Write CSV with semicolons and decimal commas, as Excel expects in much of Europe.")
    boolean decimalComma;

    @Mixin
    InputOptions input = new InputOptions();

    private SignalExport.Written written = new SignalExport.Written(0, 0, 0, List.of(), 0, 0);

    @Override
    protected int run(Console console) throws IOException {
        UserException.require(every == null || every > 0, "--every must be longer than 0");
        PacketRange range = new PacketRange(from, to);
        TableForm form = TableForm.of(output, decimalComma);
        LoadedSpec loaded = console.specs().loadWithEverySignal(spec.file(), spec.constants());
        OutputGuard guard = loaded.guard().reads(files);
        Path target = output.equals("-") ? null : guard.check(output, form.kind());
        SourceLog log = new SourceLog(console, false);
        RunInput in = RunInput.of(loaded, files, input.readOptions(), log);
        SignalExport export = new SignalExport(in, signals, range, every == null ? 0 : every);
        if (form == TableForm.XLSX && in.areFiles()) {
            try (PacketSource source = in.open(new SourceLog(Messages.IGNORED, false))) {
                export.requireRoomInSheet(source, new ProgressBar(console, source)::afterBatch);
            }
        }
        try (PacketSource source = in.open(log)) {
            WholeFile.Content table = out -> write(export, source, out, form, console);
            if (target == null) {
                guard.checkStandardOutput();
                table.writeTo(console.out().asStream());
            } else {
                WholeFile.write(target, table);
            }
        }
        return conclude(console, log);
    }

    private void write(SignalExport export, PacketSource source, OutputStream out, TableForm form, Console console)
            throws IOException {
        written = export.write(source, out, form, new ProgressBar(console, source)::afterBatch);
        console.status("");
        if (written.rows() == 0) {
            throw new UserException("nothing was written: "
                    + (written.packets() == 0
                            ? "no packet could be read"
                            : written.unsampled().size() == written.signals()
                                    ? "none of the " + Counts.of(written.packets(), "packet")
                                            + " carries a chosen signal; 'vespec inspect' shows which ports they have"
                                    : "no row lies in the chosen time"));
        }
    }

    private int conclude(Console console, SourceLog log) {
        console.notice("Wrote " + Counts.of(written.rows(), "row") + " of " + Counts.of(written.signals(), "signal")
                + " to " + (output.equals("-") ? "standard output" : output) + ".");
        log.counts().forEach((what, count) -> console.notice(Counts.grouped(count) + " " + what + "."));
        if (!written.unsampled().isEmpty()) {
            console.notice("vespec: warning: no sample came of " + Counts.firstOf(written.unsampled(), 5));
        }
        if (written.tail() > NOTABLE_TAIL) {
            console.notice("vespec: warning: the recording goes on for " + TimeText.duration(written.tail())
                    + " after the last row, which a replay of the table cannot know");
        }
        if (log.unreadableCount() > 0) {
            console.error("left out " + Counts.of(log.unreadableCount(), "place") + " that could not be read");
        }
        if (written.exceptions() > 0) {
            console.error("the spec's Java code threw " + Counts.of(written.exceptions(), "exception")
                    + "; 'replay' says where");
        }
        return log.unreadableCount() > 0 || written.exceptions() > 0 ? ExitStatus.ERROR : ExitStatus.OK;
    }
}
