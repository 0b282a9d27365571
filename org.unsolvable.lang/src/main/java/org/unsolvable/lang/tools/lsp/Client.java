package org.unsolvable.lang.tools.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.services.LanguageClient;

/** The editor at the other end: what it can show, and how long it lets a search run. */
record Client(LanguageClient remote, Abilities abilities, Duration timeout) {
    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(20);

    static Client of(LanguageClient remote, InitializeParams params) {
        return new Client(
                remote, new Abilities(Optional.ofNullable(params.getCapabilities())), timeout(remote, params));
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
