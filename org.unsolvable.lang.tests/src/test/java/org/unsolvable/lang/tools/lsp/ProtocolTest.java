package org.unsolvable.lang.tools.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unsolvable.lang.tools.lsp.StrictClient.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unsolvable.lang.tools.cli.Main;

/** Holds a real server process to LSP 3.17. The time-out only ends a wait for a message that never comes. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProtocolTest {
    private static final int PARSE_ERROR = -32700;
    private static final int INVALID_REQUEST = -32600;
    private static final int METHOD_NOT_FOUND = -32601;
    private static final int INVALID_PARAMS = -32602;
    private static final int NOT_INITIALIZED = -32002;
    private static final int REQUEST_FAILED = -32803;

    private static final String URI = "untitled:a";
    private static final String LOOP = "x, y = 1, 3\nwhile true:\n    x, y = r*x + y**2, 2*y - y**2\nend\n";
    private static final String TYPED = "types\n    s : Finite(0, 1)\nend\nwhile true:\n    s = r\nend\n";
    private static final String MISTAKEN = "while true:\n    x = 2x\nend\n";

    /** Parameters that suit every request about a document. */
    private static String at(String uri, int line, int column) {
        return """
                {'textDocument': {'uri': '%1$s'}, 'position': %2$s, 'range': {'start': %2$s, 'end': %2$s}, 'newName': 'u',
                 'context': {'diagnostics': [], 'includeDeclaration': true}, 'options': {'tabSize': 4, 'insertSpaces': true}}
                """.formatted(uri, "{'line': " + line + ", 'character': " + column + "}");
    }

    private static List<String> each(JsonElement list, String field) {
        return list.getAsJsonArray().asList().stream()
                .map(item -> item.getAsJsonObject().get(field).getAsString())
                .toList();
    }

    @Test
    void requestsOutOfTurnGetTheirErrorsAndNotificationsAreDropped() throws IOException {
        try (StrictClient client = new StrictClient("--stdio")) {
            client.open(URI, LOOP);
            for (String method : List.of("textDocument/hover", "shutdown", "no/such")) {
                assertEquals(NOT_INITIALIZED, client.errorCode(method, at(URI, 0, 0)));
            }
            client.initialize("{}");
            assertEquals(JsonNull.INSTANCE, client.result("textDocument/documentSymbol", at(URI, 0, 0)));
            assertEquals(INVALID_REQUEST, client.errorCode("initialize", "{'capabilities': {}}"));

            assertEquals(JsonNull.INSTANCE, client.result("shutdown", "null"));
            client.open(URI, LOOP);
            for (String method : List.of("textDocument/hover", "shutdown", "initialize", "no/such")) {
                assertEquals(INVALID_REQUEST, client.errorCode(method, at(URI, 0, 0)));
            }
            client.tell("exit", "null");
            assertEquals(0, client.exitCode());
            assertEquals(List.of(), client.heard);
        }
    }

    @Test
    void unknownAndMalformedMessagesLeaveTheServerWorking() throws IOException {
        try (StrictClient client = new StrictClient()) {
            client.initialize("{}");
            client.open(URI, LOOP);
            for (String method : List.of("no/such", "$/such", "textDocument/signatureHelp", "textDocument/didClose")) {
                assertEquals(METHOD_NOT_FOUND, client.errorCode(method, at(URI, 0, 0)), method);
            }
            for (String method : List.of("no/such", "$/setTrace", "textDocument/didSave", "textDocument/didChange")) {
                client.tell(method, "{}");
            }
            client.tell("$/cancelRequest", "{'id': 999}");
            client.tell("textDocument/didOpen", "{'textDocument': 7}");
            for (String params :
                    List.of("null", "{}", "{'textDocument': 7}", "{'textDocument': {'uri': '" + URI + "'}}")) {
                assertEquals(INVALID_PARAMS, client.errorCode("textDocument/hover", params), params);
            }
            assertEquals(INVALID_PARAMS, client.errorCode("workspace/executeCommand", "{'command': 'other'}"));
            client.send("{'jsonrpc': ");
            JsonObject answer = client.nextAnswer();
            assertEquals(PARSE_ERROR, StrictClient.errorCode(answer));
            assertEquals(JsonNull.INSTANCE, answer.get("id"));

            assertEquals(
                    1,
                    client.result("textDocument/definition", at(URI, 0, 0))
                            .getAsJsonArray()
                            .size());
            client.tell("exit", "null");
            assertEquals(1, client.exitCode());
        }
    }

    @Test
    void exitWithoutInitializeGivesOne() throws IOException {
        try (StrictClient client = new StrictClient()) {
            client.tell("exit", "null");
            assertEquals(1, client.exitCode());
        }
    }

    /** The command line, with a library that logs to System.out as it ends. */
    static final class Noisy {
        public static void main(String[] args) throws InterruptedException {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("noise")));
            Main.main(args);
        }
    }

    @Test
    void whatALibraryPrintsStaysOutOfTheStream() throws IOException {
        try (StrictClient client = new StrictClient(Noisy.class)) {
            client.hangUp();
            assertEquals(1, client.exitCode());
        }
    }

    /** Stands for an editor, and lives until its input is closed. */
    static final class Idle {
        public static void main(String[] args) throws IOException {
            System.in.readAllBytes();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theServerEndsWithTheEditorsProcess(boolean byFlag) throws IOException {
        Process editor = new ProcessBuilder(StrictClient.java(Idle.class)).start();
        try (StrictClient client =
                byFlag ? new StrictClient("--clientProcessId=" + editor.pid()) : new StrictClient()) {
            client.result("initialize", "{'capabilities': {}, 'processId': " + (byFlag ? "null" : editor.pid()) + "}");
            editor.getOutputStream().close();
            assertEquals(1, client.exitCode());
        } finally {
            editor.destroy();
        }
    }

    @Test
    void aDocumentThatIsNotOpenIsReadFromDisk(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("my loop.loop"), LOOP);
        String uri = "file://localhost" + file.toUri().getRawPath();
        String missing = folder.resolve("missing.loop").toUri().toString();
        try (StrictClient client = new StrictClient("--clientProcessId", String.valueOf(Integer.MAX_VALUE))) {
            client.initialize("{}");
            for (String method : ("hover codeAction completion formatting prepareRename definition references"
                            + " documentHighlight documentSymbol foldingRange semanticTokens/full")
                    .split(" ")) {
                assertEquals(JsonNull.INSTANCE, client.result("textDocument/" + method, at(missing, 2, 4)), method);
                assertFalse(
                        client.result("textDocument/" + method, at(uri, 2, 4)).isJsonNull(), method);
            }
            assertEquals(REQUEST_FAILED, client.errorCode("textDocument/rename", at(missing, 2, 4)));
            assertEquals(List.of(), client.heard);

            client.result(
                    "workspace/executeCommand",
                    "{'command': '%s', 'arguments': ['%s']}".formatted(ServerCommands.GENERATE, uri));
            assertTrue(Files.exists(folder.resolve("my loop.solvable.loop")));

            Files.writeString(file, "while true:\n    x = 1\nend\n");
            assertEquals(List.of(uri), each(client.result("textDocument/references", at(uri, 1, 4)), "uri"));
            client.open(file.toUri().toString(), "while true:\n    x = x\nend\n");
            assertEquals(List.of(uri, uri), each(client.result("textDocument/references", at(uri, 1, 4)), "uri"));
        }
    }

    @Test
    void anEditorThatStatesNothingGetsTheOldestForms() throws IOException {
        try (StrictClient client = new StrictClient()) {
            JsonObject server = client.initialize("{}");
            assertEquals(json("true"), server.get("renameProvider"));
            assertEquals(json("true"), server.get("codeActionProvider"));

            client.open(URI, TYPED);
            JsonArray symbols =
                    client.result("textDocument/documentSymbol", at(URI, 0, 0)).getAsJsonArray();
            assertEquals(List.of("3", "8", "12", "13"), each(symbols, "kind"));
            JsonObject last = symbols.get(3).getAsJsonObject();
            assertEquals(URI, last.getAsJsonObject("location").get("uri").getAsString());
            assertEquals(symbols.get(2).getAsJsonObject().get("name"), last.get("containerName"));

            client.open(URI, LOOP);
            JsonElement items = client.result("textDocument/completion", at(URI, 2, 11));
            assertTrue(each(items, "label").contains("r"), items::toString);
            assertTrue(each(items, "kind").stream().allMatch(kind -> Integer.parseInt(kind) <= 18));
            assertFalse(items.toString().contains("insertTextMode"));

            client.open("untitled:b", MISTAKEN);
            assertEquals(json("[]"), client.result("textDocument/codeAction", at("untitled:b", 1, 0)));
        }
    }

    @Test
    void withoutLiteralsAFixIsACommandThatSendsItsEditOnlyForTheSameText() throws IOException {
        try (StrictClient client = new StrictClient()) {
            JsonObject server = client.initialize("{'workspace': {'applyEdit': true}}");
            assertTrue(server.get("executeCommandProvider").toString().contains(ServerCommands.APPLY_FIX));
            client.open(URI, MISTAKEN);
            JsonArray commands =
                    client.result("textDocument/codeAction", at(URI, 1, 0)).getAsJsonArray();
            assertEquals(List.of(ServerCommands.APPLY_FIX), each(commands, "command"));
            JsonObject command = commands.get(0).getAsJsonObject();
            command.remove("title");

            client.result("workspace/executeCommand", command.toString());
            JsonObject edit = client.awaitCall("workspace/applyEdit").getAsJsonObject("edit");
            assertEquals(List.of("*"), each(edit.getAsJsonObject("changes").get(URI), "newText"));
            client.open(URI, "\n" + MISTAKEN);
            assertEquals(REQUEST_FAILED, client.errorCode("workspace/executeCommand", command.toString()));
        }
    }

    @Test
    void whatAnEditorStatesIsFollowed() throws IOException {
        try (StrictClient client = new StrictClient()) {
            JsonObject server = client.initialize("""
                    {'textDocument': {
                      'hover': {'contentFormat': ['plaintext', 'markdown']},
                      'rename': {'prepareSupport': true},
                      'foldingRange': {'rangeLimit': 1},
                      'codeAction': {'codeActionLiteralSupport': {'codeActionKind': {'valueSet': ['quickfix']}}},
                      'documentSymbol': {'hierarchicalDocumentSymbolSupport': true, 'symbolKind': {'valueSet': [26]}}}}
                    """);
            assertEquals(json("{'prepareProvider': true}"), server.get("renameProvider"));

            client.open(URI, TYPED);
            JsonArray symbols =
                    client.result("textDocument/documentSymbol", at(URI, 0, 0)).getAsJsonArray();
            assertEquals(List.of("26"), each(symbols.get(0).getAsJsonObject().get("children"), "kind"));
            assertEquals(List.of("0"), each(client.result("textDocument/foldingRange", at(URI, 0, 0)), "startLine"));

            client.open(URI, LOOP);
            JsonObject hover =
                    client.result("textDocument/hover", at(URI, 2, 4)).getAsJsonObject();
            assertEquals(
                    "plaintext", hover.getAsJsonObject("contents").get("kind").getAsString());
            JsonArray places =
                    client.result("textDocument/references", at(URI, 2, 4)).getAsJsonArray();
            assertTrue(places.remove(client.result("textDocument/definition", at(URI, 2, 4))
                    .getAsJsonArray()
                    .get(0)));
            String withoutDeclaration = at(URI, 2, 4).replace("Declaration': true", "Declaration': false");
            assertEquals(places, client.result("textDocument/references", withoutDeclaration));

            client.open(URI, MISTAKEN);
            assertEquals(List.of("quickfix"), each(client.result("textDocument/codeAction", at(URI, 1, 0)), "kind"));
            String onlySource = at(URI, 1, 0).replace("'diagnostics'", "'only': ['source'], 'diagnostics'");
            assertEquals(json("[]"), client.result("textDocument/codeAction", onlySource));
        }
    }
}
