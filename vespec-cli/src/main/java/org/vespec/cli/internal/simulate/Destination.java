package org.vespec.cli.internal.simulate;

import java.io.IOException;
import java.nio.file.Path;
import org.vespec.adapters.internal.Format;
import org.vespec.adapters.internal.RecordingWriter;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.cli.internal.console.Console;
import org.vespec.simulator.internal.core.Scenario;

/** Where a simulated recording goes: a file, or standard output as pcapng. */
final class Destination {
    interface Content {
        void writeTo(RecordingWriter writer) throws IOException;
    }

    private final String name;
    private final Format format;

    /** Refuses a name that tells no format, or one that cannot hold the packets, before any work is done. */
    Destination(String name, Scenario scenario) throws IOException {
        this.name = name;
        format = isStandardOutput() ? Format.PCAPNG : RecordingWriter.formatFor(name, null);
        if (format == Format.CSV && !scenario.mvb()) {
            throw new UserException(name + ": telegram CSV holds only MVB frames, and " + scenario.name()
                    + " has none; end the name in .log or .pcapng");
        }
    }

    boolean isStandardOutput() {
        return name.equals("-");
    }

    void write(Console console, Content content) throws IOException {
        RecordingWriter writer = isStandardOutput()
                ? RecordingWriter.open(console.out().asStream(), format, false)
                : RecordingWriter.create(Path.of(name), format);
        try (writer) {
            content.writeTo(writer);
        }
        for (String loss : writer.losses()) {
            console.notice(name + ": warning: this format leaves out " + loss);
        }
    }

    @Override
    public String toString() {
        return isStandardOutput() ? "standard output" : name;
    }
}
