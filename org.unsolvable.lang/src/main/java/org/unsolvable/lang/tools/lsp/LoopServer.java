package org.unsolvable.lang.tools.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;

/** Serves one client over a pair of streams. */
public final class LoopServer {
    private LoopServer() {}

    /**
     * Returns when the client exits, hangs up or dies: with 0 if it asked for a shutdown first, and with 1 if not.
     *
     * @param clientProcess the id of the editor's process, if it gave one on the command line
     */
    public static int serve(InputStream in, OutputStream out, Optional<Long> clientProcess) {
        Map<String, JsonRpcMethod> methods = Lifecycle.methods();
        methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
        MessageJsonHandler json = new MessageJsonHandler(methods);
        MessageConsumer answers = new StreamMessageConsumer(out, json);
        Lifecycle lifecycle = new Lifecycle();
        RemoteEndpoint editor = new RemoteEndpoint(answers, lifecycle);
        editor.setJsonHandler(json);
        json.setMethodProvider(editor);
        lifecycle.connect(ServiceEndpoints.toServiceObject(editor, LanguageClient.class));
        clientProcess.ifPresent(lifecycle::exitWith);

        Runnable reading = () -> {
            try {
                new MessageReader(in, json, answers).listen(editor);
            } catch (JsonRpcException e) {
                System.err.println("The connection to the editor broke: " + e.getMessage());
            } finally {
                lifecycle.exit();
            }
        };
        WorkerPools.daemons("reader").newThread(reading).start();
        return lifecycle.awaitExit();
    }
}
