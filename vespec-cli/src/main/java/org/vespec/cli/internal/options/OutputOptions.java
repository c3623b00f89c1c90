package org.vespec.cli.internal.options;

import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.output.Printing;
import org.vespec.analysis.internal.report.ReportFiles;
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

    @Option(names = "--explain", description = "Show each violation's packets; in JSON lines, also where and why.")
    boolean explain;

    @Option(names = "--strict", description = "Exit with 1 also if a rule was never really put to the test.")
    boolean strict;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write a page with charts, for a browser.")
    @Nullable
    String report;

    @Option(names = "--junit", paramLabel = "FILE.xml", description = "Write a JUnit test case for each rule.")
    @Nullable
    String junit;

    @Option(names = "--csv", paramLabel = "FILE.csv", description = "Write a row for each violation.")
    @Nullable
    String csv;

    @Option(names = "--xlsx", paramLabel = "FILE.xlsx", description = "Write the table of results as a workbook.")
    @Nullable
    String xlsx;

    public Printing printing() {
        return new Printing(
                format.format(), summaryOnly, all, explain, new ReportFiles(report, junit, csv, xlsx, strict));
    }
}
