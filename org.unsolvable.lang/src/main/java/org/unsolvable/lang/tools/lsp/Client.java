package org.unsolvable.lang.tools.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.services.LanguageClient;

/** The editor at the other end: what it can show, and how long it lets a search run. */
record Client(LanguageClient remote, boolean markdown, boolean snippets, boolean showsDocuments, Duration timeout) {
    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(20);

    static Client of(LanguageClient remote, InitializeParams params) {
        Optional<ClientCapabilities> all = Optional.ofNullable(params.getCapabilities());
        Optional<TextDocumentClientCapabilities> text = all.map(ClientCapabilities::getTextDocument);
        return new Client(
                remote,
                text.map(can -> can.getHover())
                        .map(can -> can.getContentFormat())
                        .orElse(List.of())
                        .contains(MarkupKind.MARKDOWN),
                text.map(can -> can.getCompletion())
                        .map(can -> can.getCompletionItem())
                        .map(can -> can.getSnippetSupport())
                        .orElse(false),
                all.map(can -> can.getWindow())
                        .map(can -> can.getShowDocument())
                        .map(can -> can.isSupport())
                        .orElse(false),
                timeout(remote, params));
    }

    void show(MessageType type, String message) {
        remote.showMessage(new MessageParams(type, message));
    }

    private static Duration timeout(LanguageClient remote, InitializeParams params) {
        if (!(params.getInitializationOptions() instanceof JsonObject options) || !options.has("timeout")) {
            return DEFAULT_TIMEOUT;
        } else if (options.get("timeout") instanceof JsonPrimitive seconds
                && seconds.isNumber()
                && seconds.getAsDouble() > 0) {
            return Duration.ofMillis((long) Math.ceil(1000 * seconds.getAsDouble()));
        }
        remote.showMessage(new MessageParams(
                MessageType.Warning, "The option timeout is ignored: it takes a number of seconds above 0."));
        return DEFAULT_TIMEOUT;
    }
}
