package org.vespec.viewer.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vespec.adapters.internal.ReadOptions;
import org.vespec.adapters.internal.live.device.HostAndPort;
import org.vespec.analysis.internal.run.Run;
import org.vespec.analysis.internal.run.RunSummary;
import org.vespec.analysis.internal.run.SourceLog;
import org.vespec.analysis.internal.spec.BareBus;
import org.vespec.analysis.internal.spec.LoadedSpec;
import org.vespec.analysis.internal.spec.SpecErrorsException;
import org.vespec.analysis.internal.spec.SpecLoader;
import org.vespec.analysis.internal.table.RunInput;
import org.vespec.analysis.internal.text.Counts;
import org.vespec.analysis.internal.text.Failures;
import org.vespec.analysis.internal.text.Messages;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.runtime.internal.PacketSource;
import org.vespec.viewer.internal.api.Routes;
import org.vespec.viewer.internal.history.FileStore;
import org.vespec.viewer.internal.http.PageServer;
import org.vespec.viewer.internal.session.Subject;
import org.vespec.viewer.internal.session.WatchedRun;

/** The page of recordings. It checks them again whenever the spec is saved. */
public final class RecordingPage implements Closeable {
    private static final long LOOK_MILLIS = 200;

    private final Request request;
    private final SpecLoader specs;
    private final Messages messages;
    private final Consumer<RunSummary> onChecked;
    private final SpecFiles specFiles = new SpecFiles();
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final PageServer server;
    private volatile Subject subject;
    private @Nullable Running running;

    /**
     * What to show.
     *
     * @param spec empty for none
     * @param scratch the folder for the history, which is about as large as the recordings
     */
    public record Request(
            String spec, Map<String, String> constants, List<String> files, ReadOptions reading, Path scratch) {}

    private record Running(Run run, Thread thread, FileStore store) {}

    /** @param onChecked hears of each check that reaches the end of the recordings, on the thread of that check */
    public RecordingPage(
            HostAndPort address, Request request, SpecLoader specs, Messages messages, Consumer<RunSummary> onChecked)
            throws IOException {
        this.request = request;
        this.specs = specs;
        this.messages = messages;
        this.onChecked = onChecked;
        subject = new Subject(request.spec, Counts.firstOf(request.files, 3), "", null);
        server = new PageServer(address.resolve(), Routes.of(() -> subject));
    }

    public String url() {
        return server.url();
    }

    /** Begins the first check. Errors in the spec's text are shown, to be mended; any other failure is thrown. */
    public void open() throws IOException, InterruptedException {
        List<Path> spec = request.spec.isEmpty()
                ? List.of()
                : List.of(Path.of(request.spec).toAbsolutePath());
        specFiles.watch(spec);
        check();
    }

    /** Returns once {@link #stop} has been called. */
    public void watchSpec() throws InterruptedException {
        boolean isChanged = false;
        while (!stopped.await(LOOK_MILLIS, TimeUnit.MILLISECONDS)) {
            // Wait for a quiet moment, as an editor may write in several steps.
            boolean isChanging = specFiles.takeChange();
            if (isChanged && !isChanging) {
                try {
                    check();
                } catch (IOException | UserException e) {
                    show(e);
                }
            }
            isChanged = isChanging;
        }
    }

    public boolean hasSpecErrors() {
        return !subject.errors().isEmpty();
    }

    /** Any thread may call it. */
    public void stop() {
        stopped.countDown();
    }

    private void check() throws IOException, InterruptedException {
        LoadedSpec spec;
        try {
            spec = request.spec.isEmpty() ? BareBus.spec() : specs.loadWithEverySignal(request.spec, request.constants);
        } catch (SpecErrorsException e) {
            // An import that is missing will show as a change of its folder.
            List<Path> watched = new ArrayList<>(e.files());
            e.files().forEach(file -> watched.add(file.resolveSibling(".")));
            specFiles.watch(watched);
            show(e);
            return;
        }
        specFiles.watch(spec.sources().keySet());
        begin(spec);
    }

    private void show(Exception failure) {
        String errors = Failures.describe(failure);
        if (!errors.equals(subject.errors())) {
            messages.failure(failure);
        }
        subject = subject.withErrors(errors);
    }

    private void begin(LoadedSpec spec) throws IOException, InterruptedException {
        SourceLog log = new SourceLog(messages, false);
        RunInput input = RunInput.of(spec, request.files, request.reading, log);
        PacketSource source = input.open(log);
        if (!input.areFiles()) {
            source.close();
            throw new UserException("view reads its recordings again when the spec changes, so they must be files;"
                    + " for a pipe use 'vespec monitor SPEC - --http PORT'");
        }
        FileStore store = new FileStore(Files.createDirectories(request.scratch));
        Run run = new Run(input, source, log, List.of());
        WatchedRun watched = new WatchedRun(run, store, store);
        run.addListener(watched);
        subject = subject.with(new Subject.Check(System.nanoTime(), watched, input, spec.warnings(), source::progress));
        endCheck();
        Thread thread = new Thread(() -> checkToEnd(run, source, watched), "vespec check");
        running = new Running(run, thread, store);
        thread.start();
    }

    private void checkToEnd(Run run, PacketSource source, WatchedRun watched) {
        try (source) {
            RunSummary summary = run.check();
            Subject.Check shown = subject.check();
            if (shown != null && shown.run().equals(watched) && stopped.getCount() > 0) {
                onChecked.accept(summary);
            }
        } catch (IOException e) {
            messages.failure(e);
        }
    }

    private void endCheck() throws IOException, InterruptedException {
        if (running != null) {
            running.run.stop();
            running.thread.join();
            running.store.close();
        }
    }

    @Override
    public void close() throws IOException {
        stop();
        server.close();
        try {
            endCheck();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
