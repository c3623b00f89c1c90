package org.vespec.cli.internal.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vespec.adapters.internal.Recordings;
import org.vespec.analysis.internal.file.Backup;
import org.vespec.analysis.internal.file.FileKind;
import org.vespec.analysis.internal.file.OutputGuard;
import org.vespec.analysis.internal.file.WholeFile;
import org.vespec.analysis.internal.learn.LearntLimits;
import org.vespec.analysis.internal.learn.LearntSpecText;
import org.vespec.analysis.internal.learn.LifeCounters;
import org.vespec.analysis.internal.run.SourceLog;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.analysis.internal.traffic.Survey;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ExitStatus;
import org.vespec.cli.internal.options.InputOptions;
import org.vespec.cli.internal.options.Subcommand;
import org.vespec.runtime.internal.PacketSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code vespec learn}. */
@Command(name = "learn", description = "Write a first spec from recordings of a healthy bus.")
public final class LearnCommand extends Subcommand {
    private static final String STANDARD_OUTPUT = "-";

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Recordings, taken as healthy; - is standard input.")
    List<String> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "SPEC",
            description = "The spec to write; an older one is kept as SPEC.bak, .bak2, ... Default: standard output.")
    String output = STANDARD_OUTPUT;

    @Mixin
    InputOptions input = new InputOptions();

    @Override
    protected int run(Console console) throws IOException {
        boolean toFile = !output.equals(STANDARD_OUTPUT);
        if (toFile) {
            new OutputGuard().reads(files).check(output, FileKind.SPEC);
        }
        SourceLog log = new SourceLog(console, false);
        LifeCounters counters = new LifeCounters();
        Survey survey;
        try (PacketSource source = Recordings.open(files, input.readOptions(), log)) {
            survey = Survey.of(source, counters);
        }
        if (survey.ports().isEmpty()) {
            throw new UserException(
                    "there is nothing to learn: no port is polled in " + Counts.of(survey.packets(), "packet"));
        }
        LearntLimits lessons = new LearntLimits(survey, counters);
        String spec = LearntSpecText.of(lessons);
        if (toFile) {
            write(console, Path.of(output), spec.getBytes(StandardCharsets.UTF_8));
        } else {
            console.out().lines(spec).flush();
        }
        console.notice("Learnt " + Counts.of(survey.ports().size(), "port") + ", " + lessons.portsWithPeriod()
                + " with a period and " + lessons.lifeCounters() + " with a life counter"
                + (toFile ? ". Read " + output + " before you trust it." : "."));
        return log.unreadableCount() > 0 ? ExitStatus.ERROR : ExitStatus.OK;
    }

    private static void write(Console console, Path file, byte[] spec) throws IOException {
        Path backup = Backup.before(file, spec);
        if (backup != null) {
            console.notice("The former " + file + " is now " + backup + ".");
        }
        WholeFile.write(file, spec);
    }
}
