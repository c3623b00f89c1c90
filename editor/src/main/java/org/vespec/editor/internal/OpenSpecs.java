package org.vespec.editor.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.SpecCompiler;
import org.vespec.lang.internal.load.ParsedFiles;

/**
 * Keeps the open specs checked. One thread runs the front end and answers questions, so that an answer is always about
 * the latest text. A second then compiles a spec that has no error, for what only that can find.
 */
final class OpenSpecs {
    private static final Logger LOG = Logger.getLogger(OpenSpecs.class.getName());
    private static final long WATCH_MILLIS = 500;
    private static final long PAUSE_BEFORE_COMPILING_MILLIS = 400;
    private static final int REMEMBERED_IMPORTS = 32;
    private static final long STACK_BYTES = 64L << 20;

    final Places places = new Places();

    private final ParsedFiles parsed = new ParsedFiles(REMEMBERED_IMPORTS);
    private final Map<String, Draft> drafts = new ConcurrentHashMap<>();
    private final Map<String, CheckedSpec> checked = new ConcurrentHashMap<>();
    private final Map<String, KnownNames> names = new ConcurrentHashMap<>();
    private final ScheduledExecutorService checker =
            Executors.newSingleThreadScheduledExecutor(daemons("vespec-check"));
    private final ScheduledExecutorService compiler =
            Executors.newSingleThreadScheduledExecutor(daemons("vespec-compile"));
    private volatile Consumer<PublishDiagnosticsParams> client = unsent -> {};

    static ThreadFactory daemons(String name) {
        return work -> {
            Thread thread = new Thread(null, work, name, STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        };
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the end.
    void start(Consumer<PublishDiagnosticsParams> publisher) {
        client = publisher;
        checker.scheduleWithFixedDelay(this::refresh, WATCH_MILLIS, WATCH_MILLIS, TimeUnit.MILLISECONDS);
    }

    void stop() {
        checker.shutdown();
        compiler.shutdownNow();
    }

    @Nullable
    Draft draft(String uri) {
        return drafts.get(uri);
    }

    Collection<Draft> drafts() {
        return drafts.values();
    }

    /** As the client spells it, if the file is open. */
    String uriOf(Path file) {
        return drafts.values().stream()
                .filter(draft -> draft.path().equals(file))
                .map(Draft::uri)
                .findFirst()
                .orElse(file.toUri().toString());
    }

    /** A burst of changes is checked once: the later calls find nothing stale. */
    void update(Draft draft) {
        drafts.put(draft.uri(), draft);
        checker.execute(this::refresh);
    }

    void close(String uri) {
        drafts.remove(uri);
        checker.execute(() -> {
            checked.remove(uri);
            names.remove(uri);
            client.accept(new PublishDiagnosticsParams(uri, List.of()));
            refresh();
        });
    }

    <T extends @Nullable Object> CompletableFuture<T> ask(String uri, Function<CheckedSpec, T> question) {
        return CompletableFuture.supplyAsync(
                () -> {
                    refresh();
                    CheckedSpec spec = checked.get(uri);
                    if (spec == null) {
                        throw refusal("this file is not open, or could not be checked");
                    }
                    return question.apply(spec);
                },
                checker);
    }

    static ResponseErrorException refusal(String reason) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
    }

    /** Those of the latest check that has ended, so that completion does not wait for the next. */
    CompletableFuture<KnownNames> names(String uri) {
        KnownNames known = names.get(uri);
        return known != null
                ? CompletableFuture.completedFuture(known)
                : ask(uri, spec -> new KnownNames(spec.index()));
    }

    /** Reads a spec as the editor has it, but for some files whose text is given. */
    CheckedSpec check(Path file, Map<Path, String> instead) {
        Map<Path, String> texts = texts();
        texts.putAll(instead);
        return CheckedSpec.of(file, texts, parsed);
    }

    private Map<Path, String> texts() {
        Map<Path, String> texts = new HashMap<>();
        drafts.values().forEach(draft -> texts.put(draft.path(), draft.text()));
        return texts;
    }

    private void refresh() {
        for (Draft draft : List.copyOf(drafts.values())) {
            Map<Path, String> texts = texts();
            texts.put(draft.path(), draft.text());
            CheckedSpec known = checked.get(draft.uri());
            if (known == null || !known.isCurrent(texts)) {
                publish(draft, CheckedSpec.of(draft.path(), texts, parsed));
            }
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It reports by itself.
    private void publish(Draft draft, CheckedSpec spec) {
        checked.put(draft.uri(), spec);
        // A comment that is not yet closed ends the reading, and would take all names away.
        if (!spec.index().visible().isEmpty() || !names.containsKey(draft.uri())) {
            names.put(draft.uri(), new KnownNames(spec.index()));
        }
        client.accept(new PublishDiagnosticsParams(
                draft.uri(), Problems.of(spec, spec.read().diagnostics(), places), draft.version()));
        if (spec.read().spec() != null) {
            compiler.schedule(() -> compile(draft, spec), PAUSE_BEFORE_COMPILING_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    private void compile(Draft draft, CheckedSpec spec) {
        Draft latest = drafts.get(draft.uri());
        if (latest == null || !latest.text().equals(draft.text()) || !spec.equals(checked.get(draft.uri()))) {
            return;
        }
        try {
            var all = SpecCompiler.diagnose(spec.read());
            checker.execute(() -> {
                if (spec.equals(checked.get(draft.uri())) && !all.equals(spec.diagnostics())) {
                    spec.setDiagnostics(all);
                    client.accept(
                            new PublishDiagnosticsParams(draft.uri(), Problems.of(spec, all, places), draft.version()));
                }
            });
        } catch (IOException | RuntimeException e) {
            LOG.log(compiler.isShutdown() ? Level.FINE : Level.WARNING, "could not compile " + draft.path(), e);
        }
    }
}
