package org.vespec.cli.internal.simulate;

import java.io.IOException;
import org.vespec.adapters.internal.Format;
import org.vespec.analysis.internal.file.OutputGuard;
import org.vespec.analysis.internal.file.RecordingTarget;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.cli.internal.console.Console;
import org.vespec.simulator.internal.core.Scenario;

/** Where a simulated recording goes: a file, or standard output as pcapng. */
final class Destination {
    private final RecordingTarget target;

    /** Refuses a name that cannot hold the scenario's packets, before any work is done. */
    Destination(String name, Scenario scenario) throws IOException {
        target = new RecordingTarget(name, null, Format.PCAPNG, new OutputGuard());
        if (target.format() == Format.CSV && !scenario.mvb()) {
            throw new UserException(name + ": telegram CSV holds only MVB frames, and " + scenario.name()
                    + " has none; end the name in .log or .pcapng");
        }
    }

    boolean isStandardOutput() {
        return target.isStandardOutput();
    }

    void write(Console console, RecordingTarget.Content content) throws IOException {
        for (String loss : target.write(console.out(), content)) {
            console.notice(target + ": warning: this format leaves out " + loss);
        }
    }

    @Override
    public String toString() {
        return target.toString();
    }
}
