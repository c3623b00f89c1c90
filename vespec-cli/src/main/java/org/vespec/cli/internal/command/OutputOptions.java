package org.vespec.cli.internal.command;

import org.vespec.cli.internal.output.Printing;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A mixin: what a run prints. */
public final class OutputOptions {
    @Mixin
    FormatOption format = new FormatOption();

    @Option(names = "--summary", description = "Print the summary alone; handlers still run.")
    boolean summaryOnly;

    @Option(names = "--all", description = "Show every verdict and unreadable line, not just the first few.")
    boolean all;

    @Option(names = "--explain", description = "Add the failed part, the reason and the values to JSON lines.")
    boolean explain;

    public Printing printing() {
        return new Printing(format.format(), summaryOnly, all, explain);
    }
}
