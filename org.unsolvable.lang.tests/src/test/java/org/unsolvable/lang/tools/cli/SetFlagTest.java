package org.unsolvable.lang.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.unsolvable.lang.output.text.SampleReports.assertHolds;
import static org.unsolvable.lang.output.text.SampleReports.loop;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code analyze --set}. */
class SetFlagTest {
    private static final String WALK = "x = 0; while true:; x = x + 1 {p} x - 1; end";
    private static final String QUEUE = "q = 0; while true:; q = max(0, q + Bernoulli(p) - Bernoulli(1/2)); end";

    @TempDir
    Path folder;

    private record Run(int status, String out, String err) {
        JsonObject json() {
            return JsonParser.parseString(out).getAsJsonObject();
        }
    }

    private Run analyze(String program, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("a.loop"), loop(program));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = InProcess.run(
                Stream.concat(Stream.of("analyze", file.toString()), Stream.of(options))
                        .toList(),
                out,
                err);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource({"0.75, 3/4, n/2", "1/3, 1/3, −n/3", "1e-1, 1/10, −4n/5", "1.5/2.5, 3/5, n/5"})
    void theValueIsExactAndTheAnswerSaysSo(String typed, String exact, String mean) throws IOException {
        String text = analyze(WALK, "--set", "p=" + typed).out();
        assertHolds("E(x) = " + mean + " · for p = " + exact + "\n", text);
        assertHolds("p = " + exact + "   (given)", text);
    }

    @Test
    void theJsonHasTheValuesOnlyIfThereAreAny() throws IOException {
        String program = "while true:; x = a*x + b; end";
        JsonObject json = analyze(program, "--json", "--set", "x0=-0.5,a=2").json();
        assertEquals(JsonParser.parseString("{x0: '-1/2', a: '2'}"), json.get("set"));
        assertEquals(JsonParser.parseString("['b']"), json.get("parameters"));
        assertHolds("a == 2", json.get("assumptions").toString());
        assertFalse(analyze(program, "--json").json().has("set"));
    }

    @Test
    void aValueBringsTheNumberThatAnOpenParameterWithholds() throws IOException {
        String program = "x = 0; while true:; x = sin(x) + Normal(a, 1); end";
        assertHolds(
                "give one with --set",
                analyze(program, "--goals", "E(x)", "--at", "20").out());
        assertHolds(
                "at iteration 20)",
                analyze(program, "--goals", "E(x)", "--at", "20", "--set", "a=1")
                        .out());
    }

    /** It grows with probability 1/8 and shrinks with 3/8, so after two steps it holds one with 11/64, and two with 1/64. */
    @Test
    void theNumberIsThatForTheValue() throws IOException {
        assertHolds(
                "E(q) = 13/64   (exact",
                analyze(QUEUE, "--goals", "E(q)", "--at", "2", "--set", "p=1/4").out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "while true:; x = x + p; end | q=1 | 1:1: error: 'q' is no parameter or open start value; this program has p, x0",
                "x = 0; while true:; t = x; x = t + 1; end | t0=1 | 't0' is no parameter or open start value; this program has none",
                "types; N : Nat; end; i = 0; while i < N:; i = i + 1; end | N=-1 | 2:1: error: N = -1 lies outside the type of N",
                "types; b : Finite(0, 1); end; while true:; b = 1 - b; end | b0=2 | error: b0 = 2 lies outside the type of b",
                "x = a; assume x < b; while true:; x = x + 1; end | a=2,b=2 | with a = 2, b = 2, the assumption in line 2 cannot hold",
                "assume 0 < a; assume a < b; while true:; x = x + a*b; end | b=0 | with b = 0, the assumption in line 2 cannot hold",
                "x = 0; while true:; x = x + Bernoulli(p); end | p=2 | a probability lies between 0 and 1"
            })
    void aValueThatTheProgramDoesNotAllowIsAnError(String program, String values, String message) throws IOException {
        Run run = analyze(program, "--set", values);
        assertEquals(1, run.status());
        assertEquals("", run.out());
        assertHolds(message, run.err());
    }

    @Test
    void whatAnAssumptionThenSaysOfTheOtherInputsIsListed() throws IOException {
        JsonObject json = analyze("assume a < b; x = a; while x < b:; x = x + 1; end", "--json", "--set", "b=7")
                .json();
        assertEquals(JsonParser.parseString("['b == 7', 'a < 7']"), json.get("assumptions"));
    }

    @Test
    void claimsKeepTheirLinesAndTheirMeaning() throws IOException {
        String text = analyze(
                        "while true:; invariant x >= x(0) && x(0) == 3; invariant x <= 4; x = x + 1; end",
                        "--set",
                        "x0=3")
                .out();
        assertHolds("line 2: proved", text);
        assertHolds("line 3: refuted", text);
    }

    @Test
    void theTypeOfAVariableIsStillChecked() throws IOException {
        String program = "types; x : Nat; end; while x > -5:; x = x - 1; end";
        assertHolds("error", analyze(program, "--set", "x0=3").err());
    }

    @Test
    void aParameterStillStandsBesideAMeanAndAsAThreshold() throws IOException {
        String program = "x = a; while true:; invariant E(x) == a; x = x*Uniform(0, 2); end";
        String text =
                analyze(program, "--set", "a=3", "--goals", "P(x >= 2*a) <= ?").out();
        assertHolds("line 3: proved", text);
        assertHolds("≤ 1/2", text);
    }

    @Test
    void aDerivativeNeedsOnlyItsOwnParameterOpen() throws IOException {
        Run run = analyze(
                "x = 0; while true:; x = x + s {p} x; end", "--set", "s=3", "--goals", "d(E(x), p)", "d(E(x), s)");
        assertHolds("∂E(x)/∂p = 3n", run.out());
        assertHolds("∂E(x)/∂s: no closed form", run.out());
        assertHolds("s has been given a value; leave it open", run.err());
    }

    @Test
    void everyLoopOfAProgramIsForTheValues() throws IOException {
        Run run = analyze("i = 0; while i < N:; i = i + 1; end; while i > 0:; i = i - 1; end", "--set", "N=4");
        assertHolds("for N = 4", run.out().lines().findFirst().orElseThrow());
    }

    @Test
    void aScriptOfConditionsIsOnlyForTheFileAsItIsWritten() throws IOException {
        assertHolds(
                "--set goes neither with --smt",
                analyze(WALK, "--set", "p=1/2", "--smt").err());
    }
}
