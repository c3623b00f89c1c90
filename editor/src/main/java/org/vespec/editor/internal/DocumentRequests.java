package org.vespec.editor.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Hands each message about a document to the class that answers it. */
final class DocumentRequests implements TextDocumentService {
    private final OpenSpecs specs;
    private final Places places;
    private volatile List<Path> roots = List.of();
    private volatile boolean takesSnippets;

    DocumentRequests(OpenSpecs specs) {
        this.specs = specs;
        this.places = specs.places;
    }

    void configure(List<Path> folders, boolean snippets) {
        roots = folders;
        takesSnippets = snippets;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem document = params.getTextDocument();
        specs.update(new Draft(
                document.getUri(), Places.pathOf(document.getUri()), document.getVersion(), document.getText()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        Draft draft = specs.draft(params.getTextDocument().getUri());
        if (draft != null) {
            specs.update(draft.after(
                    params.getContentChanges(), params.getTextDocument().getVersion()));
        }
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        specs.close(params.getTextDocument().getUri());
    }

    /** Saving changes nothing that the drafts do not hold already. */
    @Override
    public void didSave(DidSaveTextDocumentParams params) {}

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        Draft draft = specs.draft(params.getTextDocument().getUri());
        if (draft == null) {
            return CompletableFuture.completedFuture(Either.forLeft(List.of()));
        }
        boolean unasked = params.getContext() != null && params.getContext().getTriggerCharacter() != null;
        return specs.names(draft.uri())
                .thenApply(names -> Either.forRight(
                        new Completions(names, draft, params.getPosition(), takesSnippets).list(unasked)));
    }

    @Override
    public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
        return specs.ask(
                params.getTextDocument().getUri(), spec -> Hovers.at(spec, spec.offsetOf(params.getPosition())));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return specs.ask(
                params.getTextDocument().getUri(),
                spec -> Either.forLeft(spec.definitionsAt(spec.offsetOf(params.getPosition())).stream()
                        .map(place -> places.locationOf(spec, place))
                        .distinct()
                        .toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean withDeclaration =
                params.getContext() != null && params.getContext().isIncludeDeclaration();
        return specs.ask(
                params.getTextDocument().getUri(),
                spec -> new NameUses(specs, roots, places, spec, spec.offsetOf(params.getPosition()))
                        .locations(withDeclaration));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return specs.ask(
                params.getTextDocument().getUri(),
                spec -> new NameUses(specs, roots, places, spec, spec.offsetOf(params.getPosition()))
                        .rename(params.getNewName()));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return specs.ask(
                params.getTextDocument().getUri(),
                spec -> Outline.of(spec.index().parts()).stream()
                        .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                        .toList());
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return specs.ask(
                params.getTextDocument().getUri(),
                spec -> new QuickFixes(specs, spec, places)
                        .within(params.getRange()).stream()
                                .map(Either::<Command, CodeAction>forRight)
                                .toList());
    }
}
