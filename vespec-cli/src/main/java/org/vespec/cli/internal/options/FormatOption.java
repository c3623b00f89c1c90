package org.vespec.cli.internal.options;

import org.vespec.analysis.internal.text.OutputFormat;
import picocli.CommandLine.Option;

/** A mixin: {@code --format}. */
public final class FormatOption {
    @Option(
            names = "--format",
            paramLabel = "text|jsonl",
            description = "Text for people (the default), or one JSON object a line.")
    OutputFormat format = OutputFormat.TEXT;

    public OutputFormat format() {
        return format;
    }
}
