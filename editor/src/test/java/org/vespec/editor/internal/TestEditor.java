package org.vespec.editor.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** A client that speaks the protocol to a server in this process. In a text, '|' marks the cursor. */
final class TestEditor implements LanguageClient, AutoCloseable {
    final LanguageServer server;
    final CompletableFuture<Boolean> ended;
    private final Path folder;
    private final OutputStream toServer;
    private final OutputStream toClient;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private int version;
    TextDocumentIdentifier document;
    Position cursor;

    TestEditor(Path folder) throws Exception {
        this.folder = folder;
        Pipe up = Pipe.open();
        Pipe down = Pipe.open();
        toServer = Channels.newOutputStream(up.sink());
        toClient = Channels.newOutputStream(down.sink());
        ended = CompletableFuture.supplyAsync(
                () -> SpecServer.serve(Channels.newInputStream(up.source()), toClient), threads);
        Launcher<LanguageServer> launcher =
                LSPLauncher.createClientLauncher(this, Channels.newInputStream(down.source()), toServer, threads, null);
        launcher.startListening();
        server = launcher.getRemoteProxy();
        InitializeParams hello = new InitializeParams();
        hello.setCapabilities(new ClientCapabilities());
        hello.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "train")));
        await(server.initialize(hello));
    }

    static <T> T await(CompletableFuture<T> answer) throws Exception {
        return answer.get(60, TimeUnit.SECONDS);
    }

    TestEditor open(String name, String marked) {
        document = new TextDocumentIdentifier(folder.resolve(name).toUri().toString());
        String before = marked.substring(0, Math.max(0, marked.indexOf('|')));
        cursor = new Position(
                (int) before.chars().filter(c -> c == '\n').count(), before.length() - before.lastIndexOf('\n') - 1);
        documents()
                .didOpen(new DidOpenTextDocumentParams(
                        new TextDocumentItem(document.getUri(), "vespec", ++version, marked.replaceFirst("\\|", ""))));
        return this;
    }

    void edit(TextEdit edit) {
        documents()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(document.getUri(), ++version),
                        List.of(new TextDocumentContentChangeEvent(edit.getRange(), edit.getNewText()))));
    }

    TextDocumentService documents() {
        return server.getTextDocumentService();
    }

    /** The next diagnostics of a file that are as wanted. */
    List<Diagnostic> diagnostics(String name, Predicate<List<Diagnostic>> wanted) throws InterruptedException {
        List<Object> seen = new ArrayList<>();
        while (true) {
            PublishDiagnosticsParams next = published.poll(60, TimeUnit.SECONDS);
            assertThat(next).as("after %s", seen).isNotNull();
            seen.add(next);
            if (next.getUri().endsWith(name) && wanted.test(next.getDiagnostics())) {
                return next.getDiagnostics();
            }
        }
    }

    List<CompletionItem> completions() throws Exception {
        await(documents().documentSymbol(new DocumentSymbolParams(document)));
        return await(documents().completion(new CompletionParams(document, cursor)))
                .getRight()
                .getItems();
    }

    String hover() throws Exception {
        return await(documents().hover(new HoverParams(document, cursor)))
                .getContents()
                .getRight()
                .getValue();
    }

    Location definition() throws Exception {
        return await(documents().definition(new DefinitionParams(document, cursor)))
                .getLeft()
                .get(0);
    }

    Map<String, List<TextEdit>> rename(String name) throws Exception {
        return await(documents().rename(new RenameParams(document, cursor, name)))
                .getChanges();
    }

    List<CodeAction> fixes() throws Exception {
        return await(documents()
                        .codeAction(new CodeActionParams(
                                document, new Range(cursor, cursor), new CodeActionContext(List.of()))))
                .stream()
                .map(Either::getRight)
                .toList();
    }

    void send(String raw) throws IOException {
        toServer.write(("Content-Length: " + raw.length() + "\r\n\r\n" + raw).getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() throws Exception {
        toServer.close();
        await(ended);
        toClient.close();
        threads.shutdown();
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.add(diagnostics);
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void logMessage(MessageParams message) {}
}
