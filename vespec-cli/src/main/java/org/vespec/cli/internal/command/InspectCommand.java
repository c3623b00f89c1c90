package org.vespec.cli.internal.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.Recordings;
import org.vespec.analysis.internal.inspect.PacketListing;
import org.vespec.analysis.internal.inspect.PacketSelection;
import org.vespec.analysis.internal.inspect.SignalDecoder;
import org.vespec.analysis.internal.inspect.SurveyJson;
import org.vespec.analysis.internal.inspect.SurveyText;
import org.vespec.analysis.internal.range.PacketRange;
import org.vespec.analysis.internal.run.SourceLog;
import org.vespec.analysis.internal.text.OutputFormat;
import org.vespec.analysis.internal.traffic.FrameText;
import org.vespec.analysis.internal.traffic.Survey;
import org.vespec.analysis.internal.traffic.SurveyedPort;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ExitStatus;
import org.vespec.cli.internal.options.FormatOption;
import org.vespec.cli.internal.options.InputOptions;
import org.vespec.cli.internal.options.Subcommand;
import org.vespec.runtime.internal.PacketSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** {@code vespec inspect}. */
@Command(name = "inspect", description = "Show what is on a bus: its load, devices and ports, or its packets decoded.")
public final class InspectCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Recordings, in order; - is standard input.")
    List<String> files = new ArrayList<>();

    @Mixin
    FormatOption format = new FormatOption();

    @Option(
            names = "--port",
            paramLabel = "ADDRESS",
            split = ",",
            converter = PortConverter.class,
            description = "Show only these ports, such as 0x518,1305.")
    List<Integer> ports = new ArrayList<>();

    @Option(names = "--packets", description = "List the packets, decoded. The next three options imply this.")
    boolean packets;

    @Option(names = "--spec", paramLabel = "SPEC", description = "Show this spec's signals beside the packets.")
    @Nullable
    String spec;

    @Option(names = "--from", paramLabel = "TIME", description = "Start the list here, such as 12.5s or 'packet 912'.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "TIME", description = "End the list here.")
    @Nullable
    String to;

    @Mixin
    InputOptions input = new InputOptions();

    @Override
    protected int run(Console console) throws IOException {
        PacketSelection selection = new PacketSelection(new HashSet<>(ports), new PacketRange(from, to));
        SignalDecoder decoder = spec == null ? null : decoder(console, spec);
        SourceLog log = new SourceLog(console, false);
        try (PacketSource source = Recordings.open(files, input.readOptions(), log)) {
            if (packets || spec != null || from != null || to != null) {
                if (new PacketListing(console.out(), format.format(), selection, decoder).print(source) == 0) {
                    console.notice("vespec: there is no packet to list");
                }
            } else {
                print(console, Survey.of(source, Survey.PortData.IGNORED), log, selection);
            }
        }
        return log.unreadableCount() > 0 || decoder != null && decoder.hasThrown() ? ExitStatus.ERROR : ExitStatus.OK;
    }

    private static SignalDecoder decoder(Console console, String spec) throws IOException {
        SignalDecoder decoder = new SignalDecoder(
                console.specs().loadWithEverySignal(spec, Map.of()).monitorClass(), console);
        if (!decoder.hasSignals()) {
            console.notice("vespec: " + spec + " declares no signals");
        }
        return decoder;
    }

    private void print(Console console, Survey survey, SourceLog log, PacketSelection selection) {
        List<SurveyedPort> shown = survey.ports().stream()
                .filter(port -> selection.hasPort(port.address()))
                .toList();
        for (int address : ports) {
            if (shown.stream().noneMatch(port -> port.address() == address)) {
                console.notice("vespec: port " + FrameText.hex(address) + " is never polled");
            }
        }
        if (format.format() == OutputFormat.JSONL) {
            new SurveyJson(survey, console.out()).print(log, shown);
        } else {
            new SurveyText(survey, console.out()).print(log, shown);
        }
    }

    static final class PortConverter implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            // A leading zero is refused, as 0101 may be meant as hex.
            if (!text.matches("0[xX]0*\\p{XDigit}{1,3}|0|[1-9]\\d{0,3}")
                    || Integer.decode(text) >= FrameText.ADDRESSES) {
                throw new TypeConversionException("'" + text + "' is no port: give 0x000 to 0xfff, or 0 to 4095");
            }
            return Integer.decode(text);
        }
    }
}
