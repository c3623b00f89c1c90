package org.vespec.benchmarks.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.vespec.benchmarks.Figures;

/**
 * Types a rule, letter by letter, into a spec of 500 rules, and times the completion and the diagnostics after each
 * letter. The baseline is the same typing with 200 signals and 5 rules. The arguments are a scratch folder and the command.
 */
public final class EditorBenchmark implements LanguageClient {
    private static final String RULE = "require Typed: when Car7Speed70 > 5 then Car3Speed30 < 9 within 200ms;";
    private static final int SIGNALS_A_PORT = 16;

    private final BlockingQueue<Integer> checkedVersions = new LinkedBlockingQueue<>();
    private final List<Double> completions = new ArrayList<>();
    private final List<Double> diagnostics = new ArrayList<>();
    private volatile List<Diagnostic> latest = List.of();

    private EditorBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, ExecutionException {
        Path folder = Path.of(arguments[0]);
        Figures.heading(
                "Signals",
                "Completion, median ms",
                "slowest",
                "Diagnostics, median ms",
                "slowest",
                "Median against the baseline");
        double baseline = 0;
        for (String form : List.of(
                "200 in a list", "20,000 in a list", "20,000 in an imported spec", "20,000 in the spec itself")) {
            EditorBenchmark run = new EditorBenchmark();
            run.type(arguments[1], folder, specOf(form, folder));
            double median = Figures.median(run.diagnostics);
            baseline = baseline == 0 ? median : baseline;
            Figures.row(
                    form,
                    Math.round(Figures.median(run.completions)),
                    Math.round(Collections.max(run.completions)),
                    Math.round(median),
                    Math.round(Collections.max(run.diagnostics)),
                    median / baseline);
        }
    }

    private static String specOf(String form, Path folder) throws IOException {
        int count = form.startsWith("200 ") ? 200 : 20_000;
        StringBuilder list = new StringBuilder("Name,Port,Offset,Type,Scale,Unit,Description\n");
        StringBuilder signals = new StringBuilder("Signals{\n");
        for (int i = 0; i < count; i++) {
            Object[] cells = {nameOf(i), 1 + i / SIGNALS_A_PORT, i % SIGNALS_A_PORT * Short.SIZE, i};
            list.append(String.format(Locale.ROOT, "%s,0x%03X,%d,UNSIGNED16,0.01,km/h,Speed of axle %d\n", cells));
            signals.append(String.format(
                    Locale.ROOT,
                    "%s{ Port: 0x%03X; Offset: %d; Type: UNSIGNED16; Scale: 0.01; Unit: \"km/h\"; Description: \"Speed of axle %d\"; }\n",
                    cells));
        }
        signals.append("}\n");
        Files.writeString(folder.resolve("list.csv"), list);
        Files.writeString(folder.resolve("signals.vespec"), signals);
        StringBuilder spec = new StringBuilder("import mvb;\n")
                .append(
                        form.endsWith("list")
                                ? "import \"list.csv\" { Bits: Offset; }\n"
                                : form.endsWith("itself") ? signals : "import \"signals.vespec\";\n");
        for (int i = 0; i < count / 40; i++) {
            spec.append("require R" + i + ": when " + nameOf(40 * i) + " > 5 then " + nameOf(40 * i + 20)
                    + " < 9 within 200ms;\n");
        }
        return spec.toString();
    }

    private static String nameOf(int signal) {
        return "Car" + signal / 10 % 10 + "Speed" + signal;
    }

    private void type(String command, Path folder, String spec)
            throws IOException, InterruptedException, ExecutionException {
        Process process = new ProcessBuilder(command, "lsp")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        ExecutorService threads = Executors.newCachedThreadPool();
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                this, process.getInputStream(), process.getOutputStream(), threads, null);
        Future<Void> listening = launcher.startListening();
        LanguageServer server = launcher.getRemoteProxy();
        server.initialize(new InitializeParams()).get();
        String uri = folder.resolve("train.vespec").toUri().toString();
        TextDocumentService documents = server.getTextDocumentService();
        documents.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "vespec", 0, spec)));
        awaitVersion(0);
        int line = (int) spec.lines().count();
        for (int typed = 1; typed <= RULE.length(); typed++) {
            Position end = new Position(line, typed - 1);
            long start = System.nanoTime();
            documents.didChange(new DidChangeTextDocumentParams(
                    new VersionedTextDocumentIdentifier(uri, typed),
                    List.of(new TextDocumentContentChangeEvent(
                            new Range(end, end), RULE.substring(typed - 1, typed)))));
            documents
                    .completion(new CompletionParams(new TextDocumentIdentifier(uri), new Position(line, typed)))
                    .get();
            completions.add((System.nanoTime() - start) / 1e6);
            awaitVersion(typed);
            diagnostics.add((System.nanoTime() - start) / 1e6);
        }
        server.shutdown().get();
        server.exit();
        listening.get();
        threads.shutdown();
        if (process.waitFor() != 0 || !latest.isEmpty()) {
            throw new IOException("the finished spec should be sound, but: " + latest);
        }
    }

    private void awaitVersion(int version) throws InterruptedException, IOException {
        for (Integer next = -1; next < version; ) {
            next = checkedVersions.poll(1, TimeUnit.MINUTES);
            if (next == null) {
                throw new IOException("no diagnostics came for version " + version);
            }
        }
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams published) {
        latest = published.getDiagnostics();
        checkedVersions.add(published.getVersion());
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return new CompletableFuture<>();
    }

    @Override
    public void logMessage(MessageParams message) {}
}
