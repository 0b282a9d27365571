package org.unsolvable.lang.tools.lsp;

import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.xtext.ide.server.BuildManager.Buildable;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.util.CancelIndicator;
import org.unsolvable.lang.tools.editor.LoopLanguage;

/**
 * Xtext's server orders reads and writes, and cancels requests. In place of its build of a workspace, the open
 * documents are validated one by one.
 */
final class LoopLanguageServer extends LanguageServerImpl {
    private final LoopLanguage language = new LoopLanguage();
    private final CompletableFuture<Integer> exit = new CompletableFuture<>();
    private volatile boolean shutDown;
    private volatile Client client;
    private volatile Documents documents;

    int awaitExit() {
        int status = exit.join();
        getRequestManager().shutdown();
        if (documents != null) {
            documents.stop();
        }
        return status;
    }

    @Override
    protected ServerCapabilities createServerCapabilities(InitializeParams params) {
        client = Client.of(getLanguageClient(), params);
        documents = new Documents(language, client);
        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        capabilities.setHoverProvider(true);
        capabilities.setCodeActionProvider(true);
        capabilities.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(Actions.GENERATE)));
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of()));
        capabilities.setDocumentFormattingProvider(true);
        capabilities.setRenameProvider(new RenameOptions(true));
        capabilities.setDefinitionProvider(true);
        capabilities.setReferencesProvider(true);
        capabilities.setDocumentHighlightProvider(true);
        capabilities.setDocumentSymbolProvider(true);
        capabilities.setFoldingRangeProvider(true);
        capabilities.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Colours.legend(), true));
        return capabilities;
    }

    /** Otherwise Xtext would need a root folder, which an editor with a single file does not have. */
    @Override
    protected boolean clientSupportsWorkspaceFolders() {
        return true;
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The server sends no traces.
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        exit.complete(shutDown ? 0 : 1);
    }

    @Override
    protected Buildable toBuildable(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        documents.put(item.getUri(), item.getVersion(), item.getText());
        return Buildable.NO_BUILD;
    }

    @Override
    protected Buildable toBuildable(DidChangeTextDocumentParams params) {
        documents.change(params);
        return Buildable.NO_BUILD;
    }

    @Override
    protected Buildable toBuildable(DidCloseTextDocumentParams params) {
        documents.close(params.getTextDocument().getUri());
        return Buildable.NO_BUILD;
    }

    @Override
    protected Buildable toBuildable(DidChangeWatchedFilesParams params) {
        return Buildable.NO_BUILD;
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return read(params.getTextDocument())
                .thenCompose(version ->
                        new Hovers(client).at(version, version.positions().offset(params.getPosition())));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return read(params.getTextDocument())
                .thenCompose(version -> new Actions(language, client).in(version, params.getRange()))
                .thenApply(actions -> actions.stream()
                        .map(Either::<Command, CodeAction>forRight)
                        .toList());
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
        if (!params.getCommand().equals(Actions.GENERATE)
                || arguments.size() != 1
                || !(arguments.get(0) instanceof JsonPrimitive uri)) {
            return CompletableFuture.failedFuture(TextRequests.refusal(
                    "The one command is " + Actions.GENERATE + ", and it takes the URI of an open document."));
        }
        return read(new TextDocumentIdentifier(uri.getAsString())).thenApplyAsync(version -> {
            new Actions(language, client).generate(version, exit::isDone);
            return null;
        });
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return read(params.getTextDocument()).thenCompose(Colours::of);
    }

    @Override
    protected Either<List<CompletionItem>, CompletionList> completion(CancelIndicator cancel, CompletionParams params) {
        Version version = version(params.getTextDocument());
        return Either.forLeft(
                new Proposals(client).at(version, version.positions().offset(params.getPosition())));
    }

    @Override
    protected List<? extends TextEdit> formatting(DocumentFormattingParams params, CancelIndicator cancel) {
        return text(params.getTextDocument()).format(params.getOptions());
    }

    @Override
    protected Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
            PrepareRenameParams params, CancelIndicator cancel) {
        return text(params.getTextDocument())
                .nameAt(params.getPosition())
                .map(Either3::<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forFirst)
                .orElse(null);
    }

    /** Outside Xtext's read, which would log a refusal as if it were a fault. */
    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return read(params.getTextDocument())
                .thenApply(version -> new TextRequests(version).rename(params.getPosition(), params.getNewName()));
    }

    @Override
    protected List<? extends Location> definition(CancelIndicator cancel, DefinitionParams params) {
        return text(params.getTextDocument()).definition(params.getPosition());
    }

    @Override
    protected List<? extends Location> references(ReferenceParams params, CancelIndicator cancel) {
        return text(params.getTextDocument()).references(params.getPosition());
    }

    @Override
    protected List<? extends DocumentHighlight> documentHighlight(
            DocumentHighlightParams params, CancelIndicator cancel) {
        return text(params.getTextDocument()).highlights(params.getPosition());
    }

    @Override
    protected List<DocumentSymbol> documentSymbol(DocumentSymbolParams params, CancelIndicator cancel) {
        return text(params.getTextDocument()).symbols();
    }

    @Override
    protected List<FoldingRange> foldingRange(FoldingRangeRequestParams params, CancelIndicator cancel) {
        return text(params.getTextDocument()).folds();
    }

    /** The version after all the changes that came before this request. What follows on it holds up no later change. */
    private CompletableFuture<Version> read(TextDocumentIdentifier document) {
        return getRequestManager().runRead(cancel -> version(document));
    }

    private TextRequests text(TextDocumentIdentifier document) {
        return new TextRequests(version(document));
    }

    private Version version(TextDocumentIdentifier document) {
        return documents
                .get(document.getUri())
                .orElseThrow(() -> TextRequests.refusal(document.getUri() + " is not open."));
    }
}
