package org.unsolvable.lang.tools.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unsolvable.lang.tools.cli.Main;

/** Runs the server as a process, and fails on any byte of its output that is not part of a well-formed message. */
final class StrictClient implements AutoCloseable {
    private static final Pattern HEADER = Pattern.compile("Content-Length: ([1-9][0-9]*)\r\n\r\n");
    private static final Gson JSON =
            new GsonBuilder().setStrictness(Strictness.STRICT).create();

    /** The requests and notifications that the server has sent, as far as its output has been read. */
    final List<JsonObject> heard = new ArrayList<>();

    private final Process server;
    private int lastId;

    StrictClient(String... flags) throws IOException {
        this(Main.class, flags);
    }

    StrictClient(Class<?> main, String... flags) throws IOException {
        List<String> command = new ArrayList<>(java(main));
        command.add("lsp");
        command.addAll(List.of(flags));
        server = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    static List<String> java(Class<?> main) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return List.of(
                java,
                "-Xlog:disable",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName());
    }

    /** Single quotes stand for double ones, here and in all parameters. */
    static JsonElement json(String text) {
        return JSON.fromJson(text.replace('\'', '"'), JsonElement.class);
    }

    /** Returns the server's capabilities. */
    JsonObject initialize(String capabilities) throws IOException {
        JsonElement result = result("initialize", "{'processId': null, 'capabilities': " + capabilities + "}");
        tell("initialized", "{}");
        return result.getAsJsonObject().getAsJsonObject("capabilities");
    }

    void open(String uri, String text) throws IOException {
        tell(
                "textDocument/didOpen",
                "{'textDocument': {'uri': '%s', 'languageId': 'loop', 'version': 1, 'text': %s}}"
                        .formatted(uri, new JsonPrimitive(text)));
    }

    void tell(String method, String params) throws IOException {
        send("{'jsonrpc': '2.0', 'method': '%s', 'params': %s}".formatted(method, params));
    }

    JsonElement result(String method, String params) throws IOException {
        JsonObject answer = ask(method, params);
        assertTrue(answer.has("result"), answer::toString);
        return answer.get("result");
    }

    int errorCode(String method, String params) throws IOException {
        return errorCode(ask(method, params));
    }

    static int errorCode(JsonObject answer) {
        assertTrue(answer.has("error"), answer::toString);
        return answer.getAsJsonObject("error").get("code").getAsInt();
    }

    private JsonObject ask(String method, String params) throws IOException {
        send("{'jsonrpc': '2.0', 'id': %d, 'method': '%s', 'params': %s}".formatted(++lastId, method, params));
        JsonObject answer = nextAnswer();
        assertEquals(lastId, answer.get("id").getAsInt());
        return answer;
    }

    void send(String message) throws IOException {
        byte[] content = message.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        server.getOutputStream()
                .write(("Content-Length: " + content.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        server.getOutputStream().write(content);
        server.getOutputStream().flush();
    }

    JsonObject nextAnswer() throws IOException {
        return next(message -> !message.has("method"));
    }

    /** The parameters of the first message of this method that the server has sent, or will send. */
    JsonObject awaitCall(String method) throws IOException {
        Predicate<JsonObject> wanted = message -> new JsonPrimitive(method).equals(message.get("method"));
        Optional<JsonObject> known = heard.stream().filter(wanted).findFirst();
        return (known.isPresent() ? known.get() : next(wanted)).getAsJsonObject("params");
    }

    private JsonObject next(Predicate<JsonObject> wanted) throws IOException {
        while (true) {
            JsonObject message = read().orElseThrow(() -> new AssertionError("the server has ended"));
            if (wanted.test(message)) {
                return message;
            }
        }
    }

    private Optional<JsonObject> read() throws IOException {
        InputStream in = server.getInputStream();
        StringBuilder header = new StringBuilder();
        Matcher matcher = HEADER.matcher(header);
        while (!matcher.reset().matches()) {
            assertTrue(matcher.hitEnd(), () -> "stray bytes: " + header);
            int next = in.read();
            if (next < 0) {
                assertEquals("", header.toString());
                return Optional.empty();
            }
            header.append((char) next);
        }
        ByteBuffer content = ByteBuffer.wrap(in.readNBytes(Integer.parseInt(matcher.group(1))));
        JsonObject message = JSON.fromJson(
                StandardCharsets.UTF_8.newDecoder().decode(content).toString(), JsonObject.class);
        assertEquals("2.0", message.get("jsonrpc").getAsString());
        if (message.has("method")) {
            heard.add(message);
        } else {
            assertTrue(message.has("id"), message::toString);
            assertNotEquals(message.has("result"), message.has("error"), message::toString);
        }
        return Optional.of(message);
    }

    /** Reads the output to its end, which must hold no answer to a request that nobody made. */
    int exitCode() throws IOException {
        for (Optional<JsonObject> rest = read(); rest.isPresent(); rest = read()) {
            assertTrue(rest.get().has("method"), rest.get()::toString);
        }
        return server.onExit().join().exitValue();
    }

    void hangUp() throws IOException {
        server.getOutputStream().close();
    }

    @Override
    public void close() throws IOException {
        try {
            hangUp();
            exitCode();
        } finally {
            server.toHandle().destroyForcibly();
        }
    }
}
