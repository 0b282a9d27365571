package org.unsolvable.lang.tools.lsp;

import com.google.gson.JsonParseException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/** Reads the editor's messages, and answers a malformed one as JSON-RPC asks, where LSP4J would only log it. */
final class MessageReader extends StreamMessageProducer {
    private final MessageConsumer answers;

    MessageReader(InputStream in, MessageJsonHandler json, MessageConsumer answers) {
        super(in, json, (message, issues) -> refuse(message, issues, answers));
        this.answers = answers;
    }

    @Override
    protected void fireError(Throwable error) {
        if (error instanceof JsonParseException) {
            answers.consume(failure(ResponseErrorCode.ParseError, "The message is no JSON-RPC message."));
        } else {
            super.fireError(error);
        }
    }

    private static void refuse(Message message, List<MessageIssue> issues, MessageConsumer answers) {
        String reason = issues.stream().map(MessageIssue::getText).collect(Collectors.joining(" "));
        if (message instanceof RequestMessage request) {
            ResponseMessage answer = failure(ResponseErrorCode.InvalidParams, reason);
            answer.setRawId(request.getRawId());
            answers.consume(answer);
        } else if (message instanceof NotificationMessage || message instanceof ResponseMessage) {
            System.err.println("A message from the editor was dropped. " + reason);
        } else {
            answers.consume(failure(ResponseErrorCode.ParseError, reason));
        }
    }

    private static ResponseMessage failure(ResponseErrorCode code, String reason) {
        ResponseMessage answer = new ResponseMessage();
        answer.setError(new ResponseError(code, reason, null));
        return answer;
    }
}
