package org.unsolvable.lang.output.smt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unsolvable.lang.output.text.SampleReports.example;
import static org.unsolvable.lang.output.text.SampleReports.loop;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unsolvable.lang.output.text.SampleReports;

/** Needs Z3, and fails without it. */
class SmtScriptTest {
    @TempDir
    Path folder;

    /** What Z3 answers to each check that the invariants found for {@code analysed} hold in {@code checked}. */
    private List<String> answers(String analysed, String checked) throws IOException, InterruptedException {
        String script = SmtScript.of("a.loop", SampleReports.program(checked), SampleReports.report(analysed, 3));
        Path file = Files.writeString(folder.resolve("a.smt2"), script);
        Process z3 = new ProcessBuilder("z3", "-T:120", file.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(z3.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, z3.waitFor(), output);
        return output.lines().filter(line -> !line.contains(" ")).toList();
    }

    private void assertConfirmed(String text) throws IOException, InterruptedException {
        assertEquals(Set.of("unsat"), Set.copyOf(answers(text, text)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "squares",
                "squares-and-cube",
                "fib1",
                "fib2",
                "fib3",
                "nagata",
                "yagzhev11",
                "markov-triples-toggle",
                "markov-triples-any",
                "extended-gcd",
                "pell",
                "circle",
                "fibonacci",
                "claims"
            })
    void z3ConfirmsTheExamples(String name) throws IOException, InterruptedException {
        assertConfirmed(example(name));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x, y = 1, 0; while true:; x, y = k*x, y + x; end",
                "x, y = 1, 0; while true:; x, y = x/k, y + x/k; end",
                "x, y, z = 1, 2, 3; while true:; x, y, z = y, z, 7; end",
                "abs, β, ite = 0, 0.5, 1; while true:; abs, β = abs + ite, β + 2**(3**2 + 2); end",
                "b, x, y = 0, 0, 0; while b < 1:; x, y, b = x + 1, y + 2, 1; end",
                "while true:; t = x + y; x = Sin(t); y = Cos(t); end"
            })
    void z3ConfirmsParametersLateStartsAndOddNames(String line) throws IOException, InterruptedException {
        assertConfirmed(loop(line));
    }

    @Test
    void z3RejectsAnInvariantThatFailsAtTheStart() throws IOException, InterruptedException {
        String pell = example("pell");
        assertEquals(List.of("sat", "unsat"), answers(pell, pell.replace("= 3, 2", "= 4, 2")));
    }

    @Test
    void z3RejectsAnInvariantThatAStepBreaks() throws IOException, InterruptedException {
        String markov = example("markov-triples-any");
        assertEquals(List.of("unsat", "sat"), answers(markov, markov.replace("3*y*z - x", "3*y*z + x")));
    }

    @Test
    void anInvariantWithANamedConstantIsMarkedAsNotChecked() throws IOException, InterruptedException {
        String text = loop("x, y, z = cos(t), 0, 0; while true:; x, y, z = x + 1, y + 1, z + 2; end");
        SampleReports.assertHolds(
                "; NOT CHECKED", SmtScript.of("a.loop", SampleReports.program(text), SampleReports.report(text, 1)));
        assertConfirmed(text);
    }

    @Test
    void callsWithOtherArgumentsAreUnrelated() throws IOException, InterruptedException {
        String circle = example("circle");
        assertTrue(answers(circle, circle.replace("sin(x)", "sin(y)")).contains("sat"));
    }
}
