package org.vespec.cli.internal.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.options.InputOptions;
import org.vespec.cli.internal.options.OutputOptions;
import org.vespec.cli.internal.options.SpecOptions;
import org.vespec.cli.internal.options.Subcommand;
import org.vespec.cli.internal.replay.Replay;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commonest calls get to {@link Replay} sooner, by way of {@link org.vespec.cli.internal.replay.PlainCall}. */
@Command(name = "replay", description = "Check recordings against a spec, or against a jar from 'compile --jar'.")
final class ReplayCommand extends Subcommand {
    @Mixin
    SpecOptions spec = new SpecOptions();

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Recordings, checked as one stream in this order; - is standard input.")
    List<String> files = new ArrayList<>();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Option(
            names = "--independent",
            description = "Check each file with a monitor of its own, on all cores. A FILE may then be a folder.")
    boolean independent;

    @Mixin
    InputOptions input = new InputOptions();

    Replay replay() {
        return new Replay(spec.file(), spec.constants(), files, input.readOptions(), output.printing());
    }

    @Override
    protected int run(Console console) throws IOException, InterruptedException {
        Replay replay = replay();
        return independent ? replay.runIndependently(console) : replay.run(console);
    }
}
