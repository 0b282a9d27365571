package org.unsolvable.lang.tools.lsp;

import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The errors with which a request is answered. */
final class Refusals {
    private Refusals() {}

    static ResponseErrorException of(ResponseErrorCode code, String reason) {
        return new ResponseErrorException(new ResponseError(code, reason, null));
    }

    /** For a request that is well formed, but can't be met. */
    static ResponseErrorException failed(String reason) {
        return of(ResponseErrorCode.RequestFailed, reason);
    }

    static ResponseErrorException unreadable(DocumentUri uri) {
        return failed(uri.text() + " is not open, and can't be read.");
    }

    /** LSP4J leaves a field null where the editor left it out. */
    static <T> T required(@Nullable T field, String name) {
        if (field == null) {
            throw of(ResponseErrorCode.InvalidParams, "The message lacks its " + name + ".");
        }
        return field;
    }
}
