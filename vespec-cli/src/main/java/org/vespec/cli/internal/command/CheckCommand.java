package org.vespec.cli.internal.command;

import java.io.IOException;
import org.vespec.analysis.internal.inspect.SignalListing;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ExitStatus;
import org.vespec.cli.internal.options.SpecOptions;
import org.vespec.cli.internal.options.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Report the errors and warnings of a spec.")
final class CheckCommand extends Subcommand {
    @Mixin
    SpecOptions spec = new SpecOptions();

    @Option(names = "--signals", description = "Print each signal as it was understood, with its place in its list.")
    boolean signals;

    @Override
    protected int run(Console console) throws IOException {
        // Only javac finds the errors in the spec's Java. The next replay then finds the monitor in the cache.
        spec.load(console);
        if (signals) {
            SignalListing.print(spec.file(), spec.constants(), console.out());
        } else if (console.isTerminal()) {
            console.notice(spec.file() + ": no errors");
        }
        return ExitStatus.OK;
    }
}
