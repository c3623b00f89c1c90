package org.vespec.editor.internal;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Speaks the Language Server Protocol on two streams. It never runs a spec's Java. */
public final class SpecServer implements LanguageServer {
    private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
    private final OpenSpecs specs = new OpenSpecs();
    private final DocumentRequests documents = new DocumentRequests(specs);
    private volatile boolean isShutDown;

    private SpecServer() {}

    /** Serves until the client exits or hangs up. Returns whether it asked for a shutdown first, as it should. */
    public static boolean serve(InputStream in, OutputStream out) {
        SpecServer server = new SpecServer();
        ExecutorService listener = Executors.newCachedThreadPool(OpenSpecs.daemons("vespec-lsp"));
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out, listener, null);
        server.specs.start(launcher.getRemoteProxy()::publishDiagnostics);
        Future<Void> listening = launcher.startListening();
        listener.execute(() -> server.awaitHangUp(listening));
        try {
            return server.exitStatus.join() == 0;
        } finally {
            server.specs.stop();
            listener.shutdown();
        }
    }

    private void awaitHangUp(Future<Void> listening) {
        try {
            listening.get();
        } catch (InterruptedException | ExecutionException e) {
            isShutDown = false;
        }
        exit();
    }

    @Override
    @SuppressWarnings("deprecation") // Older clients give only the root.
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        List<String> roots = new ArrayList<>();
        if (params.getWorkspaceFolders() != null) {
            params.getWorkspaceFolders().forEach(folder -> roots.add(folder.getUri()));
        } else if (params.getRootUri() != null) {
            roots.add(params.getRootUri());
        }
        documents.configure(
                roots.stream().map(Places::pathOf).toList(),
                Optional.ofNullable(params.getCapabilities())
                        .map(ClientCapabilities::getTextDocument)
                        .map(TextDocumentClientCapabilities::getCompletion)
                        .map(CompletionCapabilities::getCompletionItem)
                        .map(CompletionItemCapabilities::getSnippetSupport)
                        .orElse(false));
        ServerCapabilities offers = new ServerCapabilities();
        offers.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        offers.setCompletionProvider(new CompletionOptions(false, List.of(" ", "(")));
        offers.setHoverProvider(true);
        offers.setDefinitionProvider(true);
        offers.setReferencesProvider(true);
        offers.setRenameProvider(true);
        offers.setDocumentSymbolProvider(true);
        offers.setCodeActionProvider(true);
        return CompletableFuture.completedFuture(new InitializeResult(offers, new ServerInfo("vespec")));
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        isShutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        exitStatus.complete(isShutDown ? 0 : 1);
    }

    /** There is no trace to switch. */
    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    /** There are no settings, and {@link OpenSpecs} watches files by itself, since not every client can. */
    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceService() {
            @Override
            public void didChangeConfiguration(DidChangeConfigurationParams params) {}

            @Override
            public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}
        };
    }
}
