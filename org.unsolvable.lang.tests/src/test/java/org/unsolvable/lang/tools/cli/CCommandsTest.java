package org.unsolvable.lang.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CCommandsTest {
    private static final String TEXT = "/* Größe */\r\nvoid f(long n) {\r\n    assert(n <= INT_MAX);\r\n}\r\n";

    @TempDir
    Path folder;

    /** The exit status, and both streams. */
    private String run(String charset, String command, String... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("a.c"), TEXT, Charset.forName(charset));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int status = InProcess.run(
                Stream.concat(Stream.of(command, file.toString()), Stream.of(flags))
                        .toList(),
                out,
                out);
        return status + " " + out.toString(StandardCharsets.UTF_8).replace(file.toString(), "a.c");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
    void everyEncodingReadsAlike(String charset) throws IOException {
        String imported = run(charset, "import");
        assertEquals(run("UTF-8", "import"), imported);
        assertTrue(imported.startsWith("0 ") && imported.endsWith("assert n <= 2147483647\n"), imported);
    }

    @Test
    void aRefutationIsAnErrorAtItsLine() throws IOException {
        assertTrue(run("UTF-8", "analyze").startsWith("1 a.c:3:5: error: this claim is refuted"));
        assertTrue(
                run("UTF-8", "analyze", "--long-bits", "32", "--function", "f").startsWith("0 "));
    }

    @Test
    void whatDoesNotGoWithCIsSaid() throws IOException {
        assertTrue(run("UTF-8", "graph").startsWith("1 a.c:1:1: error: only 'analyze' and 'import' read C"));
        assertTrue(run("UTF-8", "analyze", "--acsl", "--json").startsWith("2 "));
        assertTrue(run("UTF-8", "import", "--long-bits", "16").startsWith("2 "));
        assertTrue(run("UTF-8", "import", "--function", "g")
                .startsWith("1 a.c:1:1: error: this file defines no function g"));
    }
}
