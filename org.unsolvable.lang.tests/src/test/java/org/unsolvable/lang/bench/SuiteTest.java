package org.unsolvable.lang.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unsolvable.lang.tools.cli.InProcess;

class SuiteTest {
    @TempDir
    Path folder;

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    private int run(String table) throws IOException {
        Files.writeString(folder.resolve("verdicts.tsv"), table);
        return new Suite(
                        task -> {
                            ByteArrayOutputStream json = new ByteArrayOutputStream();
                            InProcess.run(
                                    List.of("analyze", task.toString(), "--json"),
                                    json,
                                    OutputStream.nullOutputStream());
                            return json.toString(StandardCharsets.UTF_8);
                        },
                        new PrintStream(printed, true, StandardCharsets.UTF_8))
                .print(folder);
    }

    @Test
    void eachAnswerIsRightUnknownOrWrong() throws IOException {
        Files.writeString(folder.resolve("a.c"), "int main() { int x = 1; assert(x == 1); }");
        Files.writeString(folder.resolve("b.c"), "int main() { int x; assert(x == 1); }");
        Files.writeString(folder.resolve("c.c"), "int main() { goto end; }");
        assertEquals(1, run("a.c\ttrue\r\n\r\nb.c\tTRUE\r\nc.c\tfalse\r\n"));
        assertEquals(
                List.of(
                        "task expected answer score seconds",
                        "a.c true true right",
                        "b.c true false wrong",
                        "c.c false error unknown",
                        "1 right, 1 unknown, 1 wrong, in s"),
                printed.toString(StandardCharsets.UTF_8)
                        .replaceAll(" +\\d+\\.\\d", "")
                        .replaceAll(" +", " ")
                        .lines()
                        .toList());
    }

    @Test
    void aBadLineIsNamed() throws IOException {
        assertEquals(2, run("\nmissing.c\ttrue\n"));
        assertTrue(printed.toString(StandardCharsets.UTF_8).contains("verdicts.tsv:2: error"));
    }
}
