package org.unsolvable.lang.tools.lsp;

import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowDocumentResult;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** A client that talks JSON-RPC to a server of its own, over two pipes. */
final class PipedEditor implements LanguageClient {
    final BlockingQueue<String> shown = new LinkedBlockingQueue<>();
    final LanguageServer server;
    final TextDocumentService text;

    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final ExecutorService threads = Executors.newCachedThreadPool(WorkerPools.daemons("test"));
    private final Pipe requests = Pipe.open();
    private final Pipe answers = Pipe.open();
    private final Future<Integer> status;
    private int version;

    /** The parameters of initialize are given as the JSON that an editor sends. */
    PipedEditor(String initialize) throws Exception {
        status = threads.submit(() -> LoopServer.serve(
                Channels.newInputStream(requests.source()),
                Channels.newOutputStream(answers.sink()),
                Optional.empty()));
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                this,
                Channels.newInputStream(answers.source()),
                Channels.newOutputStream(requests.sink()),
                threads,
                null);
        launcher.startListening();
        server = launcher.getRemoteProxy();
        text = server.getTextDocumentService();
        server.initialize(new MessageJsonHandler(Map.of()).getGson().fromJson(initialize, InitializeParams.class))
                .get();
        server.initialized(new InitializedParams());
    }

    TextDocumentIdentifier open(String uri, String content) {
        text.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "loop", ++version, content)));
        return new TextDocumentIdentifier(uri);
    }

    /** As an editor does, from the last edit to the first. */
    void apply(TextDocumentIdentifier document, List<? extends TextEdit> edits) {
        List<TextDocumentContentChangeEvent> changes = new ArrayList<>();
        edits.forEach(edit -> changes.add(0, new TextDocumentContentChangeEvent(edit.getRange(), edit.getNewText())));
        text.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(document.getUri(), ++version), changes));
    }

    /** The next diagnostics of the latest text, as "line:column code", counted from 0. */
    List<String> diagnostics() throws InterruptedException {
        PublishDiagnosticsParams params = published.take();
        while (params.getVersion() != null && params.getVersion() != version) {
            params = published.take();
        }
        return params.getDiagnostics().stream()
                .map(found -> place(found.getRange()) + " " + found.getCode().getLeft())
                .toList();
    }

    static String place(Range range) {
        return range.getStart().getLine() + ":" + range.getStart().getCharacter();
    }

    int awaitExit() throws Exception {
        return status.get();
    }

    int hangUp() throws Exception {
        requests.sink().close();
        int result = awaitExit();
        answers.sink().close();
        threads.shutdown();
        return result;
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.add(diagnostics);
    }

    @Override
    public CompletableFuture<ShowDocumentResult> showDocument(ShowDocumentParams params) {
        shown.add(params.getUri());
        return CompletableFuture.completedFuture(new ShowDocumentResult(true));
    }

    @Override
    public void showMessage(MessageParams message) {
        shown.add(message.getMessage());
    }

    @Override
    public void logMessage(MessageParams message) {
        showMessage(message);
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void telemetryEvent(Object event) {
        throw new UnsupportedOperationException();
    }
}
