package org.vespec.cli.internal.live;

import static org.vespec.analysis.internal.text.UserException.require;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.live.record.RecordOptions;
import org.vespec.analysis.internal.text.UserException;
import picocli.CommandLine.Option;

/** A mixin: what a live run records. */
final class RecordingOptions {
    @Option(
            names = "--record",
            paramLabel = "FILE",
            description = "Record what the monitor sees, as pcapng. An existing file is never replaced.")
    @Nullable
    Path file;

    @Option(
            names = "--record-size",
            paramLabel = "SIZE",
            converter = Converters.Size.class,
            description = "Start the next numbered file at this size, such as 100MB.")
    long fileBytes;

    @Option(
            names = "--record-limit",
            paramLabel = "SIZE",
            converter = Converters.Size.class,
            description = "Delete the oldest numbered files, of earlier runs too, to stay under this total.")
    long totalBytes;

    @Option(
            names = "--record-around",
            paramLabel = "TIME",
            converter = Converters.Time.class,
            description = "Keep only this time before and after each violation, in numbered files.")
    long around;

    /** Null if nothing is to be recorded. */
    @Nullable
    RecordOptions options() {
        if (file == null) {
            require(
                    fileBytes == 0 && totalBytes == 0 && around == 0,
                    "--record-size, --record-limit and --record-around need --record FILE");
            return null;
        }
        try {
            return new RecordOptions(file, fileBytes, totalBytes, around);
        } catch (IllegalArgumentException e) {
            throw new UserException(String.valueOf(e.getMessage()), e);
        }
    }

    /** The file, if it is to hold the whole run. */
    List<String> wholeFile() {
        return file != null && fileBytes == 0 && totalBytes == 0 && around == 0 ? List.of(file.toString()) : List.of();
    }
}
