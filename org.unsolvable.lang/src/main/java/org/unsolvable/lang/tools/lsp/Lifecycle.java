package org.unsolvable.lang.tools.lsp;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.unsolvable.lang.tools.editor.LoopLanguage;

/**
 * Holds every message to the protocol's order: initialize, the work, shutdown, exit. The untyped parameters are those of
 * LSP4J's {@link Endpoint}.
 */
final class Lifecycle implements Endpoint {
    private static final String INITIALIZE = "initialize";
    private static final Map<String, JsonRpcMethod> SERVED =
            Map.copyOf(ServiceEndpoints.getSupportedMethods(LoopLanguageServer.class));

    private final CompletableFuture<LanguageClient> remote = new CompletableFuture<>();
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private volatile Optional<Running> running = Optional.empty();
    private volatile boolean shutDown;

    private record Running(LoopLanguageServer server, Endpoint methods) {}

    /** The methods whose parameters must be read. */
    static Map<String, JsonRpcMethod> methods() {
        Map<String, JsonRpcMethod> methods = new HashMap<>(SERVED);
        methods.put(INITIALIZE, JsonRpcMethod.request(INITIALIZE, InitializeResult.class, InitializeParams.class));
        return methods;
    }

    void connect(LanguageClient client) {
        remote.complete(client);
    }

    /** An editor outside a container names a process that can't be seen inside it. Its end still closes our input. */
    void exitWith(long processId) {
        ProcessHandle.of(processId)
                .filter(process -> !process.equals(ProcessHandle.current()))
                .ifPresent(process -> process.onExit().thenRun(this::exit));
    }

    void exit() {
        exitCode.complete(shutDown ? 0 : 1);
    }

    int awaitExit() {
        int code = exitCode.join();
        running.ifPresent(started -> started.server().stop());
        return code;
    }

    @Override
    public CompletableFuture<?> request(String method, Object params) {
        try {
            return answer(method, params);
        } catch (RuntimeException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    private CompletableFuture<?> answer(String method, Object params) {
        if (shutDown) {
            throw Refusals.of(ResponseErrorCode.InvalidRequest, "The server has shut down, and waits for exit.");
        } else if (method.equals(INITIALIZE)) {
            return CompletableFuture.completedFuture(
                    initialize((InitializeParams) Refusals.required(params, "params")));
        } else if (running.isEmpty()) {
            throw Refusals.of(ResponseErrorCode.ServerNotInitialized, "The first request must be initialize.");
        } else if (method.equals("shutdown")) {
            shutDown = true;
            running.get().server().stop();
            return CompletableFuture.completedFuture(null);
        } else if (!SERVED.containsKey(method) || SERVED.get(method).isNotification()) {
            throw Refusals.of(ResponseErrorCode.MethodNotFound, "The server has no request " + method + ".");
        }
        return running.get().methods().request(method, Refusals.required(params, "params"));
    }

    private InitializeResult initialize(InitializeParams params) {
        if (running.isPresent()) {
            throw Refusals.of(ResponseErrorCode.InvalidRequest, "The server is initialized already.");
        }
        Optional.ofNullable(params.getProcessId()).ifPresent(this::exitWith);
        LoopLanguage language = new LoopLanguage();
        // Starts Xtext now, so that the first hover does not spend its patience on that.
        language.parse("start.loop", "while true:\n    x = x + 1\nend\n");
        LoopLanguageServer server = new LoopLanguageServer(language, Client.of(remote.join(), params));
        running = Optional.of(new Running(server, ServiceEndpoints.toEndpoint(server)));
        return new InitializeResult(
                server.capabilities(),
                new ServerInfo("unsolvable", Lifecycle.class.getPackage().getImplementationVersion()));
    }

    /** A notification has no answer, so one that comes out of turn or is unknown is dropped. */
    @Override
    public void notify(String method, Object params) {
        if (method.equals("exit")) {
            exit();
        } else if (!shutDown && SERVED.containsKey(method) && SERVED.get(method).isNotification()) {
            running.ifPresent(started -> started.methods().notify(method, params));
        }
    }
}
