package org.vespec.cli.internal.replay;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.adapters.internal.Recordings;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.output.Printing;
import org.vespec.cli.internal.output.ProgressBar;
import org.vespec.cli.internal.run.Run;
import org.vespec.cli.internal.run.RunListener;
import org.vespec.cli.internal.run.SourceLog;
import org.vespec.cli.internal.spec.SpecLoader;
import org.vespec.runtime.internal.MonitorClass;
import org.vespec.runtime.internal.PacketSource;

/** What a call of {@code replay} asks for. */
public record Replay(
        String spec, Map<String, String> constants, List<String> files, ReadOptions reading, Printing printing) {
    /** Checks the files as one stream, and returns the exit status. */
    public int run(Console console) throws IOException {
        printing.files().check(spec, files);
        MonitorClass monitor = SpecLoader.load(console, spec, constants);
        SourceLog log = new SourceLog(console, printing.all());
        try (PacketSource source = Recordings.open(files, reading, log)) {
            List<RunListener> listeners = printing.listeners(console.out(), areAllFiles());
            if (console.isTerminal()) {
                listeners.add(new ProgressBar(console, source));
            }
            return new Run(monitor, source, log, listeners).check();
        }
    }

    /** A pipe may go on for ever. */
    private boolean areAllFiles() {
        for (String file : files) {
            if (file.equals(Recordings.STANDARD_INPUT) || !new File(file).isFile()) {
                return false;
            }
        }
        return true;
    }
}
