package org.vespec.analysis.internal.file;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.Format;
import org.vespec.adapters.internal.RecordingWriter;
import org.vespec.adapters.internal.Recordings;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.analysis.internal.text.UserException;

/** Where a converted recording goes. A file is replaced only once the new one is complete. */
public final class RecordingTarget {
    public interface Content {
        void writeTo(RecordingWriter writer) throws IOException;
    }

    private final String name;
    private final Format format;

    public RecordingTarget(String name, @Nullable Format wanted) throws IOException {
        this.name = name;
        format = RecordingWriter.formatFor(name, wanted == null && isStandardOutput() ? Format.LOG : wanted);
        if (new File(name).isDirectory()) {
            throw new UserException(name + " is a directory; name a file in it");
        }
    }

    private boolean isStandardOutput() {
        return name.equals("-");
    }

    /** Sees through links and, where the system names the standard streams, through redirection. */
    public void refuseIfAmong(List<String> inputs) throws IOException {
        Path file = Path.of(isStandardOutput() ? "/dev/stdout" : name);
        for (String input : inputs) {
            Path source = Path.of(input.equals(Recordings.STANDARD_INPUT) ? "/dev/stdin" : input);
            if (Files.isRegularFile(file) && Files.isRegularFile(source) && Files.isSameFile(file, source)) {
                throw new UserException(this + " is also an input; write to another file");
            }
        }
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
