package org.unsolvable.lang.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unsolvable.lang.output.text.SourceText;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.Span;

class AsciiTest {
    private static final String LOOP = "größe = 1\nwhile true:\n    größe = β*größe + 1\n    y = y² + größe\nend\n";

    @TempDir
    Path folder;

    private record Run(String out, String err) {}

    private Run run(String command) throws IOException {
        Path file = Files.writeString(folder.resolve("a.loop"), LOOP);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] args = Stream.of(command.split(" "))
                .map(arg -> arg.equals("FILE") ? file.toString() : arg)
                .toArray(String[]::new);
        Main.run(Console.of(InputStream.nullInputStream(), out, err, false), args);
        return new Run(out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x + y = 2ⁿ(x₀ + 2) − (−1)ⁿ/2 | x + y = 2^n*(x0 + 2) - (-1)^n/2
            2ⁿx + x²y³ + 3ⁿ2             | 2^n*x + x^2*y^3 + 3^n*2
            2ⁿ⁺¹ + 2²ⁿ + x⁻¹ + x¹²       | 2^(n+1) + 2^(2*n) + x^(-1) + x^12
            x₀y₀ + x₀² + xₙ₊₁ + rᵢⁿ      | x0*y0 + x0^2 + x_(n+1) + r_i^n
            2√5x + √(p + 1) + √2ⁿ        | 2*sqrt(5)*x + sqrt(p + 1) + sqrt(2)^n
            rⁿ·sin(nθ)/sin θ + πn        | r^n*sin(n*theta)/sin theta + pi*n
            sin²(x) + cos²θ              | sin^2(x) + cos^2 theta
            p ≠ 1, 0 ≤ p, n ≥ 2, x ≈ 1   | p != 1, 0 <= p, n >= 2, x ~= 1
            Σ … → ∞                      | sum ... -> oo
            変 é 😀                      | \\u5909 \\u00e9 \\ud83d\\ude00
            """)
    void formulasKeepTheirMeaning(String text, String ascii) {
        assertEquals(ascii, new AsciiText("").of(text));
    }

    @Test
    void theNamesOfAFileStayWholeAndApart() {
        assertEquals(
                "beta_ - beta + beta_0 + dtheta + Sigma",
                new AsciiText("β = beta + dθ + Σ").of("β − beta + β0 + dθ + Σ"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x ← β² − $", "\t変数 = 𝑥 ≥ e\u0301 + $ …", "$", "x = y²$"})
    void aCaretStaysUnderItsColumn(String line) {
        Diagnostic diagnostic = Diagnostic.error("code", "here", new Span(line.indexOf('$'), 1, 1));
        List<String> lines = new AsciiText(line)
                .of(new SourceText("a.loop", line).describe(diagnostic))
                .lines()
                .toList();
        assertEquals(lines.get(1).indexOf('$'), lines.get(2).indexOf('^'), String.join("\n", lines));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "analyze FILE --ascii",
                "--ascii analyze FILE --goals E(β²*größ)",
                "analyze --ascii FILE --json",
                "graph FILE --ascii",
                "generate FILE --ascii",
                "analyze --ascii FILE --degree ²",
                "--ascii --größe"
            })
    void nothingButAsciiIsPrinted(String command) throws IOException {
        Run run = run(command);
        String all = run.out() + run.err();
        assertTrue(all.matches("\\p{ASCII}+"), all);
    }

    @Test
    void outputForProgramsKeepsItsValue() throws IOException {
        assertEquals(
                JsonParser.parseString(run("analyze FILE --json").out()),
                JsonParser.parseString(run("analyze FILE --json --ascii").out()));
        assertEquals(
                run("analyze FILE --smt").out(),
                run("analyze FILE --smt --ascii").out());
        assertTrue(run("graph FILE --ascii").out().contains("gr&#246;&#223;e"));
    }

    @ParameterizedTest
    @CsvSource({
        "true, native.encoding=UTF-8",
        "true, native.encoding=ANSI_X3.4-1968 file.encoding=ANSI_X3.4-1968",
        "true, native.encoding=Cp1252 sun.stdout.encoding=cp65001 sun.stderr.encoding=cp65001",
        "true, native.encoding=Cp1252 stdout.encoding=UTF-8 stderr.encoding=UTF-8",
        "false, native.encoding=Cp1252 file.encoding=UTF-8",
        "false, native.encoding=UTF-8 sun.stdout.encoding=cp437",
        "false, native.encoding=UTF-8 stdout.encoding=US-ASCII",
        "false, native.encoding=MS932 stdout.encoding=UTF-8 stderr.encoding=ms932",
        "false, native.encoding=ISO-8859-1"
    })
    void onlyAConsoleThatMayReadUtf8GetsIt(boolean utf8, String settings) throws IOException {
        Properties system = new Properties();
        system.load(new StringReader(settings.replace(' ', '\n')));
        assertEquals(utf8, ConsoleEncoding.isUtf8(system));
    }
}
