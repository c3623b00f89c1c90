package org.vespec.cli.internal.live;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.explain.Explainer;
import org.vespec.analysis.internal.output.Printing;
import org.vespec.analysis.internal.run.IsolatedOutput;
import org.vespec.analysis.internal.run.QueuedOutput;
import org.vespec.analysis.internal.run.RunListener;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.run.SourceLog;
import org.vespec.analysis.internal.text.Messages;
import org.vespec.analysis.internal.text.OutputException;
import org.vespec.analysis.internal.text.TextOutput;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ExitStatus;

/**
 * The console as a live run uses it. Results and messages wait in memory while a terminal is on hold or a pipe is full,
 * so that neither the source nor the monitor ever does.
 */
final class LiveConsole implements Messages {
    private static final int MOST_MESSAGES = 10_000;

    private final Console console;
    private final ThreadPoolExecutor messages = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(MOST_MESSAGES),
            LiveConsole::daemon,
            new ThreadPoolExecutor.DiscardPolicy());
    private @Nullable QueuedOutput results;

    LiveConsole(Console console) {
        this.console = console;
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "vespec-messages");
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public void notice(String line) {
        messages.execute(() -> console.notice(line));
    }

    @Override
    public void diagnostic(String lines) {
        messages.execute(() -> console.diagnostic(lines));
    }

    @Override
    public void failure(Throwable failure) {
        messages.execute(() -> console.failure(failure));
    }

    /** The listeners that print the run. If standard output fails, they fall silent and the caller is told. */
    List<RunListener> printers(Printing printing, Explainer explainer, SourceLog log, Runnable onFailure) {
        QueuedOutput queue = new QueuedOutput("standard output", new Direct(), log, onFailure);
        results = queue;
        List<RunListener> listeners = new ArrayList<>();
        listeners.add(new RunListener() {
            @Override
            public void onSummary(RunSummary summary) {
                queue.keepAll();
            }
        });
        TextOutput out = new TextOutput("standard output", queue);
        printing.printers(out, explainer, false).forEach(printer -> listeners.add(new IsolatedOutput(printer)));
        return listeners;
    }

    /** Waits until all has been read, and returns the exit status as far as standard output decides it. */
    int finish() throws InterruptedException {
        int status = ExitStatus.OK;
        try {
            if (results != null) {
                results.finish();
            }
        } catch (IOException e) {
            status = console.report(
                    e.getCause() instanceof OutputException cause ? cause : new OutputException("standard output", e));
        }
        messages.shutdown();
        messages.awaitTermination(Long.MAX_VALUE, TimeUnit.SECONDS);
        return status;
    }

    private final class Direct extends OutputStream {
        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                console.out().asStream().write(bytes, offset, length);
            } catch (OutputException e) {
                throw new IOException(e);
            }
        }
    }
}
