package org.unsolvable.lang.output.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.unsolvable.lang.output.text.SampleReports.loop;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unsolvable.lang.output.plot.PlotSubject;
import org.unsolvable.lang.output.plot.PlottedLoop;
import org.unsolvable.lang.output.plot.Scenario;
import org.unsolvable.lang.output.plot.Simulation;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.SourceNotation;

/** Has SymPy evaluate the JSON, through the shipped module, and the export. Needs SymPy, and fails without it. */
class SympyTest {
    private static final Path ROOT = Path.of(System.getProperty("unsolvable.root"));
    private static final Path CHECKS =
            ROOT.resolve("org.unsolvable.lang.tests/src/test/resources/org/unsolvable/lang/output/text");
    private static final int ITERATION = 4;

    private static final List<String> NAMES = List.of(
            "sum",
            "S",
            "N",
            "lambda",
            "E",
            "I",
            "pi",
            "oo",
            "π",
            "sin",
            "exp",
            "gamma",
            "c2",
            "n",
            "t",
            "sp",
            "sqrt",
            "RootSum",
            "Lambda",
            "mod",
            "None",
            "__debug__",
            "сумма",
            "数",
            "गति",
            "かず");

    private static final List<String> LOOPS = List.of(
            "x, y, z = 1, 0, 2; while true:; x, y, z = y, z, t*x + u*y; end",
            "x, y, z = 1, 0, 2; while true:; x, y, z = y, z, cos(t)*x + y/3; end",
            "x, y = 1, I; while true:; x, y = -y, x; end",
            "x, y = 1, 0; while true:; x, y = cos(pi/7)*x - sin(pi/7)*y, sin(pi/7)*x + cos(pi/7)*y; end",
            "x, y = 1, 0; while true:; x, y = cos(t)*x - sin(t)*y, sin(t)*x + cos(t)*y; end",
            "sin = cos(cos); while true:; sin = sin + exp(exp); z = z + sin(1); end",
            "x = 0; while true:; u = Uniform(0, pi); g = Normal(0, s); x = x + sin(u) + exp(g); end",
            "x = 0; while true:; g = TruncNormal(0, 1, -1, 2); x = x + g + pi; end",
            "x = 0; while true:; g = TruncNormal(I, 1, -1, 2); x = x + g + cos(g); end",
            "# goals: E(E**2), c2(c2), c3(E); E, c2 = 0, 0; while true:; E = E + 1 {p} E - 1; c2 = c2 + E; end",
            "x = 0; while true:; g = DiscreteUniform(0, N); x = x + g {p} x - 1 {q}; end",
            "types; b : Finite(0, 1); end; x = 0; while true:; if b == 0:; x = x + 1; end; b = 1 - b; end",
            "x = 1; while true:; x = x + 1; g = Normal(0, x); end",
            "x = 10**200; while true:; x = x + 1; end");

    @TempDir
    Path folder;

    private static String python() throws InterruptedException {
        // Debian's package serves only Debian's Python, which need not be the first on the path.
        for (String python : List.of("python3", "/usr/bin/python3")) {
            try {
                if (new ProcessBuilder(python, "-c", "import sympy").start().waitFor() == 0) {
                    return python;
                }
            } catch (IOException absent) {
                continue;
            }
        }
        throw new AssertionError("no Python has SymPy; on Debian, install python3-sympy");
    }

    private static String run(Path script, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(python(), "-B", script.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment()
                .put(
                        "PYTHONPATH",
                        ROOT.resolve("org.unsolvable.lang/src/main/cli").toString());
        builder.environment().put("PYTHONUTF8", "1");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output;
    }

    private void assertEvaluated(List<String> texts) throws IOException, InterruptedException {
        JsonArray cases = new JsonArray();
        texts.forEach(text -> cases.add(caseOf(text)));
        Path file = Files.writeString(folder.resolve("cases.json"), cases.toString());
        assertEquals(texts.size() + " agree\n", run(CHECKS.resolve("compare_values.py"), file.toString()));
    }

    /** The JSON and the export of a loop, with the values that the plot's own arithmetic gives its closed forms. */
    private static JsonObject caseOf(String text) {
        LoopReport report = SampleReports.report(text, 2);
        assertFalse(report.structure().hasErrors(), () -> text + report.diagnostics());
        JsonObject symbols = new JsonObject();
        Map<String, BigDecimal> numbers = new HashMap<>();
        // Only the closed forms are wanted, so the loop that is run does nothing.
        Span head = report.structure().head();
        PlottedLoop idle = new PlottedLoop(
                SampleReports.LANGUAGE
                        .parse(text)
                        .value()
                        .orElseThrow()
                        .withStatements(List.of(new Statement.While(
                                head, head, new Condition.Truth(true, head), List.of(), List.of()))),
                Report.of(report),
                report);
        Scenario.suggestions(idle).forEach((symbol, value) -> {
            symbols.addProperty(symbol, value);
            numbers.put(symbol, Scenario.number(value).orElseThrow());
        });
        JsonObject expected = new JsonObject();
        List<Outline.Entry> entries = new ArrayList<>();
        for (Formula form : closedForms(report)) {
            // A form such as v/n has no value at the start.
            PlotSubject subject = new PlotSubject("", Formula.of(0), Optional.of(form), ITERATION, Optional.empty());
            double value = Simulation.plot(idle, subject, new Scenario(ITERATION, 1, numbers), Budget.unlimited())
                    .closedForm()
                    .orElseThrow(() -> new AssertionError("no value for " + text))
                    .get(ITERATION);
            expected.addProperty(SourceNotation.of(form), Double.toString(value));
            entries.add(new Outline.Entry("", "", Optional.of(Equation.of(new Formula.Name("_"), form)), List.of()));
        }
        JsonObject json = new JsonObject();
        json.addProperty("text", text);
        json.add(
                "answer",
                JsonParser.parseString(
                        Json.of(new SourceText("a.loop", text), Report.of(report), OptionalInt.empty())));
        json.add("symbols", symbols);
        json.addProperty("iteration", ITERATION);
        json.add("expected", expected);
        json.addProperty("exportOfClosedForms", Export.SYMPY.of(entries));
        json.addProperty(
                "exportOfAll",
                Export.SYMPY.of(Findings.of(report).sections().stream()
                        .flatMap(section -> section.entries().stream())
                        .toList()));
        return json;
    }

    private static List<Formula> closedForms(LoopReport report) {
        return Stream.concat(
                        report.closedForms().stream().map(ClosedForm::closedForm),
                        report.goals().stream()
                                .filter(GoalAnswer.Solved.class::isInstance)
                                .map(goal -> ((GoalAnswer.Solved) goal).closedForm()))
                .distinct()
                .toList();
    }

    @Test
    void evaluatesEveryExample() throws IOException, InterruptedException {
        assertEvaluated(SampleReports.exampleNames().stream()
                .map(SampleReports::example)
                .toList());
    }

    @Test
    void evaluatesEveryNameAsAVariableAndAsAParameter() throws IOException, InterruptedException {
        assertEvaluated(NAMES.stream()
                .flatMap(name -> Stream.of(
                                "@, y = 1, 0; while true:; @ = @ + 1 {1/3} @; y = y + @; end",
                                "x, y = 1, 0; while true:; x, y = @ - y, x + sin(1); end")
                        .map(line -> loop(line.replace("@", name))))
                .toList());
    }

    @Test
    void evaluatesRootSumsCallsConstantsGoalsAndAssumptions() throws IOException, InterruptedException {
        assertEvaluated(LOOPS.stream().map(SampleReports::loop).toList());
    }

    @Test
    void theModuleReadsEachFormAsDocumented() throws IOException, InterruptedException {
        SampleReports.assertHolds(
                "\nOK\n",
                run(
                        CHECKS.resolve("module_test.py"),
                        ROOT.resolve("docs/json.md").toString()));
    }

    @Test
    void aNameOoIsNotInfinity() throws IOException, InterruptedException {
        String text = loop("x = 1; while x > 0:; x = x + 1 {1/2} x - 1; end; x = oo");
        Report report = SampleReports.LANGUAGE.analyze(text, Options.DEFAULT.withAfterLoop(true), Budget.unlimited());
        Path script = Files.writeString(folder.resolve("infinity.py"), """
                import json, sys
                from unsolvable_json import Answer
                answer = Answer(json.loads(sys.argv[1]))
                time = answer.expression(answer.fields["termination"]["expectedIterations"])
                print(time.is_infinite, answer.expression(answer.fields["variables"][0]["afterLoop"]).is_Symbol)
                """);
        assertEquals("True True\n", run(script, Json.of(new SourceText("a.loop", text), report, OptionalInt.empty())));
    }

    @Test
    void theExportOfALongSumOrALongNumberRuns() throws IOException, InterruptedException {
        Formula sum = new Formula.Sum(IntStream.rangeClosed(1, 20_000)
                .<Formula>mapToObj(i -> new Formula.Product(List.of(Formula.of(i), new Formula.Name("x"))))
                .toList());
        Equation equation = Equation.of(sum, new Formula.Whole(BigInteger.TEN.pow(5000)));
        String script = Export.SYMPY.of(List.of(new Outline.Entry("", "", Optional.of(equation), List.of())))
                + "print(equations[0].lhs, equations[0].rhs == 10**5000)\n";
        assertEquals("200010000*x True\n", run(Files.writeString(folder.resolve("long.py"), script)));
    }
}
