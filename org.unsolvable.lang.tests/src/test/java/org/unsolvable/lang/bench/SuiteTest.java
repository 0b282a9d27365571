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
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.tools.cli.InProcess;

class SuiteTest {
    @TempDir
    Path folder;

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    private int run(String table, String... more) throws IOException {
        Files.writeString(folder.resolve("verdicts.tsv"), table);
        return new Suite(
                        (task, flags) -> {
                            ByteArrayOutputStream json = new ByteArrayOutputStream();
                            InProcess.run(
                                    Stream.concat(Stream.of("analyze", task.toString(), "--json"), flags.stream())
                                            .toList(),
                                    json,
                                    OutputStream.nullOutputStream());
                            return Optional.of(json.toString(StandardCharsets.UTF_8));
                        },
                        new PrintStream(printed, true, StandardCharsets.UTF_8))
                .print(folder, List.of(more));
    }

    @Test
    void withoutAQuestionTheClaimsAreAskedFor() throws IOException {
        Files.writeString(folder.resolve("a.c"), "int main() { int x = 1; assert(x == 1); }");
        Files.writeString(folder.resolve("b.c"), "int main() { int x; assert(x == 1); }");
        Files.writeString(folder.resolve("c.c"), "int main() { goto end; }");
        assertEquals(1, run("a.c\ttrue\r\n\r\nb.c\tTRUE\r\nc.c\tfalse\r\n"));
        assertEquals(
                List.of(
                        "task expected score seconds answer",
                        "a.c true right true",
                        "b.c true wrong false",
                        "c.c false refused 'goto' is outside the subset of C that can be analysed",
                        "1 right, 0 weaker, 0 missed, 1 refused, 1 wrong, in s"),
                printed.toString(StandardCharsets.UTF_8)
                        .replaceAll(" +\\d+\\.\\d", "")
                        .replaceAll(" +", " ")
                        .lines()
                        .toList());
    }

    @Test
    void theFlagsOfTheFolderAndOfTheCommandBothCount() throws IOException {
        Files.writeString(folder.resolve("a.c"), "void f(int x) { while (x > 0) x++; } void g() {}");
        Files.writeString(folder.resolve("ask.txt"), "ends --function f\n");
        assertEquals(0, run("a.c\topen\n"));
        assertEquals(0, run("a.c\tfalse\n", "--unbounded-ints"));
        String text = printed.toString(StandardCharsets.UTF_8);
        assertTrue(text.matches("(?s).*0 right, 0 weaker, 1 missed.*1 right, 0 weaker, 0 missed.*"), text);
    }

    @Test
    void theDegreeIsThatOfTheOrder() throws IOException {
        Files.writeString(folder.resolve("a.c"), "void f(int n) { while (n > 0) n--; }");
        Files.writeString(folder.resolve("ask.txt"), "degree --after-loop --unbounded-ints\n");
        assertEquals(0, run("a.c\t0\n"));
        String text = printed.toString(StandardCharsets.UTF_8);
        assertTrue(text.matches("(?s).*a.c +0 +weaker .* O\\(n0\\).*"), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            O(1)                      ~ 0    ~ RIGHT
            O(log(n))                 ~ 0    ~ WEAKER
            O(sqrt(n)*log(n))         ~ 1    ~ RIGHT
            O(n*log(n))               ~ 1    ~ WEAKER
            O((n - x)*m + Abs(a - b)) ~ 2    ~ RIGHT
            O(Min(n**3, m)*n**(3/2))  ~ 2    ~ WEAKER
            O(2**n)                   ~ 9    ~ WEAKER
            O(2**n)                   ~ none ~ RIGHT
            """)
    void aBoundIsRightIfItGrowsNoFasterThanTheKnownOne(String order, String known, SuiteQuestion.Score score) {
        assertEquals(score, SuiteQuestion.DEGREE.score(order, known));
    }

    @Test
    void aBadLineIsNamed() throws IOException {
        assertEquals(2, run("\nmissing.c\ttrue\n"));
        assertTrue(printed.toString(StandardCharsets.UTF_8).contains("verdicts.tsv:2: error"));
        Files.writeString(folder.resolve("ask.txt"), "speed");
        assertEquals(2, run(""));
        assertTrue(printed.toString(StandardCharsets.UTF_8).contains("ask.txt: error"));
    }
}
