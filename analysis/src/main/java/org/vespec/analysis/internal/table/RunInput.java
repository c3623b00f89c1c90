package org.vespec.analysis.internal.table;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.adapters.internal.Recordings;
import org.vespec.analysis.internal.spec.LoadedSpec;
import org.vespec.analysis.internal.spec.MonitorFactory;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.runtime.MonitorListener;
import org.vespec.runtime.Rule;
import org.vespec.runtime.Verdict;
import org.vespec.runtime.internal.Engine;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.runtime.internal.SignalInfo;
import org.vespec.runtime.internal.SourceListener;

/**
 * The files of a run, which are recordings or signal tables, with monitors that can read them. The first file decides.
 *
 * <pre>{@code
 * RunInput input = RunInput.of(spec, files, reading, log);
 * try (PacketSource source = input.open(log)) {
 *     return new Run(input, source, log, listeners).check();
 * }
 * }</pre>
 */
public final class RunInput implements MonitorFactory {
    private final MonitorFactory monitors;
    private final List<String> files;
    private final ReadOptions reading;

    /** Null for recordings. */
    private final @Nullable SignalNames signals;

    private RunInput(MonitorFactory monitors, List<String> files, ReadOptions reading, @Nullable SignalNames signals) {
        this.monitors = monitors;
        this.files = files;
        this.reading = reading;
        this.signals = signals;
    }

    /** The listener hears of a file that looks like a table, but names no signal. */
    public static RunInput of(LoadedSpec spec, List<String> files, ReadOptions reading, SourceListener listener)
            throws IOException {
        boolean isTable = reading.format() == null
                && !files.isEmpty()
                && FileStart.mayBeTable(files.get(0))
                && isTable(files.get(0), idle(spec), listener);
        if (!isTable) {
            return new RunInput(spec, files, reading, null);
        }
        // A table may give any signal an invalid sample, which only such a monitor allows for.
        LoadedSpec full = spec.withEverySignal();
        if (full == null) {
            throw new UserException(
                    files.get(0) + " is a signal table, which needs the spec as a file, not compiled or piped");
        }
        return new RunInput(full, files, reading, new SignalNames(idle(full)));
    }

    private static boolean isTable(String file, Engine engine, SourceListener listener) {
        List<String> names = new ArrayList<>(engine.undecodedSignals());
        for (SignalInfo signal : engine.signals()) {
            names.add(signal.name());
        }
        return FileStart.mayName(file, names) && TableFile.isOne(file, new SignalNames(engine), listener);
    }

    /** A monitor that is only asked about itself, or run for its signals. */
    static Engine idle(MonitorFactory monitors) {
        return monitors.newMonitor(new MonitorListener() {
            @Override
            public void onVerdict(Verdict verdict) {}

            @Override
            public void onMessage(@Nullable Rule rule, long packet, String text) {}

            @Override
            public void onException(String place, long packet, Throwable exception) {}
        });
    }

    @Override
    public Engine newMonitor(MonitorListener listener) {
        Engine engine = monitors.newMonitor(listener);
        if (signals != null) {
            engine.readRows(true);
        }
        return engine;
    }

    /**
     * The files as one stream. It may be opened again if {@link #areFiles}.
     *
     * @throws IOException at once if one cannot be opened; the message is for the user
     */
    public PacketSource open(SourceListener listener) throws IOException {
        // That checks each file, and opens none.
        PacketSource recordings = Recordings.open(files, reading, listener);
        if (signals == null) {
            return recordings;
        }
        recordings.close();
        return new TableSource(files, signals, listener);
    }

    /** False if one is a pipe, which may go on for ever, and can be read only once. */
    public boolean areFiles() {
        for (String file : files) {
            if (file.equals(Recordings.STANDARD_INPUT) || !new File(file).isFile()) {
                return false;
            }
        }
        return true;
    }
}
