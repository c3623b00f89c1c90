package org.vespec.analysis.internal.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.Format;
import org.vespec.adapters.internal.RecordingWriter;
import org.vespec.analysis.internal.text.TextOutput;

/** Where a recording goes. A file is replaced only once the new one is complete. */
public final class RecordingTarget {
    public interface Content {
        void writeTo(RecordingWriter writer) throws IOException;
    }

    private final String name;
    private final Format format;

    /**
     * Refuses a name that tells no format, or that the guard does not allow, before any work is done.
     *
     * @param name - for standard output
     * @param wanted null for the format that the name stands for
     * @param usual the format of standard output, unless another is wanted
     */
    public RecordingTarget(String name, @Nullable Format wanted, Format usual, OutputGuard guard) throws IOException {
        this.name = name;
        format = RecordingWriter.formatFor(name, wanted == null && isStandardOutput() ? usual : wanted);
        if (isStandardOutput()) {
            guard.checkStandardOutput();
        } else {
            guard.check(name, FileKind.RECORDING);
        }
    }

    public Format format() {
        return format;
    }

    public boolean isStandardOutput() {
        return name.equals("-");
    }

    /** Gives what the format could not hold. */
    public List<String> write(TextOutput standardOutput, Content content) throws IOException {
        List<String> losses = new ArrayList<>();
        WholeFile.Content recording = stream -> {
            RecordingWriter writer = RecordingWriter.open(stream, format, Format.isGzipName(name));
            try (writer) {
                content.writeTo(writer);
            }
            losses.addAll(writer.losses());
        };
        if (isStandardOutput()) {
            recording.writeTo(standardOutput.asStream());
        } else {
            WholeFile.write(Path.of(name), recording);
        }
        return losses;
    }

    @Override
    public String toString() {
        return isStandardOutput() ? "standard output" : name;
    }
}
